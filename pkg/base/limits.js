import { checkOptions } from "./arguments.js";
import { Clock } from "./clock.js";
import { CofactorError, fromCore, invalidArgument } from "./error.js";
function checkLimits({ timeLimit, memoryLimit, nodeLimit, onProgress, clock }) {
    for (const [name, limit] of Object.entries({ timeLimit, memoryLimit })) {
        if (limit !== undefined && (typeof limit !== "number" || !(limit > 0))) {
            throw invalidArgument(`\`${name}\` needs a number above 0`);
        }
    }
    const isCount = nodeLimit === Infinity || (Number.isInteger(nodeLimit) && Number(nodeLimit) >= 0);
    if (nodeLimit !== undefined && !isCount) {
        throw invalidArgument("`nodeLimit` needs a whole number that is not negative");
    }
    if (onProgress !== undefined && typeof onProgress !== "function") {
        throw invalidArgument("`onProgress` needs a function");
    }
    if (clock !== undefined && !(clock instanceof Clock)) {
        throw invalidArgument("unknown option `clock`");
    }
}
/** @internal Runs calls under some limits, and keeps the user's callback from throwing into them. */
export class Watch {
    core;
    /** Whether the user's callback is running. */
    busy = false;
    /** The clock that each call restarts, unless there is no time limit or a shared clock. */
    #clockOfCall;
    #thrown = null;
    constructor(limits) {
        checkLimits(limits);
        const { timeLimit = Infinity, memoryLimit, nodeLimit, onProgress } = limits;
        this.core = { timeLimit, memoryLimit, nodeLimit };
        if (onProgress) {
            this.core.keepGoing = (progress) => this.askToGoOn("onProgress", () => onProgress(progress) !== false);
        }
        if (timeLimit < Infinity) {
            const clock = limits.clock ?? (this.#clockOfCall = new Clock());
            this.core.elapsed = () => clock.elapsed();
        }
    }
    /** Runs the user's callback of this name. If it throws, the answer is no and the call fails. */
    askToGoOn(name, ask) {
        if (this.#thrown)
            return false;
        this.busy = true;
        try {
            return ask();
        }
        catch (cause) {
            this.#thrown = { name, cause };
            return false;
        }
        finally {
            this.busy = false;
        }
    }
    /** Runs one call into the module. */
    run(call) {
        if (this.busy) {
            const message = "it cannot be used from inside its own callback";
            throw new CofactorError({ code: "busy", message });
        }
        this.#clockOfCall?.restart();
        this.#thrown = null;
        let result;
        try {
            result = call();
        }
        catch (thrown) {
            throw this.#failure() ?? fromCore(thrown);
        }
        const failure = this.#failure();
        if (failure)
            throw failure;
        return result;
    }
    #failure() {
        if (!this.#thrown)
            return null;
        const { name, cause } = this.#thrown;
        return new CofactorError({ code: "cancelled", message: `\`${name}\` threw` }, { cause });
    }
}
/** @internal Parts the limits from the other options. */
export function takeLimits(options) {
    const { timeLimit, memoryLimit, nodeLimit, onProgress, clock, ...rest } = checkOptions(options);
    return [new Watch({ timeLimit, memoryLimit, nodeLimit, onProgress, clock }), rest];
}
/** @internal For options that are all limits. */
export function watchOf(limits) {
    const [watch, rest] = takeLimits(limits);
    const [unknown] = Object.keys(rest);
    if (unknown !== undefined)
        throw invalidArgument(`unknown option \`${unknown}\``);
    return watch;
}
