// A WebAssembly module: loading it, and calling it so that whatever happens there is a
// `CofactorError`.
import { flat } from "../expr/tree.js";
import { plain } from "./arguments.js";
import { CofactorError, fromCore, invalidArgument } from "./error.js";
import { withFiles } from "./files.js";
import { takeLimits } from "./limits.js";
function notLoaded(cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    return new CofactorError({ code: "file", message: `cannot load the WebAssembly module: ${reason}` }, { cause });
}
/** @internal */
export class Core {
    #glue;
    /** The module's own stack, and where it stands between calls. */
    #stack;
    #openCalls = 0;
    constructor(glue) {
        this.#glue = glue;
    }
    #adopt(exports) {
        const pointer = exports.__stack_pointer;
        this.#stack ??= { pointer, top: pointer.value };
    }
    async load(source) {
        if (source == null)
            throw invalidArgument("`load` needs the address or the bytes of cofactor.wasm");
        try {
            this.#adopt(await this.#glue.default({ module_or_path: source }));
        }
        catch (cause) {
            throw notLoaded(cause);
        }
    }
    loadSync(source) {
        try {
            this.#adopt(this.#glue.initSync({ module: source }));
        }
        catch (cause) {
            throw notLoaded(cause);
        }
    }
    /** Runs a call into the module. */
    enter(call) {
        const stack = this.#stack;
        if (!stack) {
            const hint = "with `cofactor/manual`, wait for `load` or call `loadSync` first";
            throw new CofactorError({
                code: "file",
                message: "the WebAssembly module is not loaded",
                hint,
            });
        }
        this.#openCalls++;
        try {
            return call();
        }
        catch (thrown) {
            if (!(thrown instanceof Error) || thrown instanceof CofactorError)
                throw fromCore(thrown);
            // An exception that passes through the module's frames leaves their room on its stack taken.
            if (this.#openCalls === 1)
                stack.pointer.value = stack.top;
            const isMemory = thrown instanceof WebAssembly.RuntimeError && /unreachable/i.test(thrown.message);
            if (!isMemory || this.#glue.hasPanicked())
                throw fromCore(thrown);
            const hint = "what this call was working on may be lost";
            throw new CofactorError({ code: "memory-limit", message: "out of memory", hint }, { cause: thrown });
        }
        finally {
            this.#openCalls--;
        }
    }
    /** One call outside any manager. */
    call(watch, name, ...values) {
        const passed = plain(values);
        const call = () => this.#glue.call(name, passed, watch.core);
        return watch.run(() => this.enter(call));
    }
    /** A whole job, under the limits among its options. */
    job(name, input, options, ...others) {
        return withOptions(options, (watch, rest) => {
            const values = [flat(input), rest, ...others];
            return this.call(watch, name, ...values);
        });
    }
}
/** @internal Runs a call that reads an input: with its limits, and its other options. */
export function withOptions(options, call) {
    const [watch, rest] = takeLimits(options);
    return withFiles(rest, (chosen) => call(watch, chosen));
}
