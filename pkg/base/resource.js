/// <reference lib="esnext.disposable" preserve="true" />
import { release } from "../wasm/cofactor.js";
import { RESOURCE, slot } from "./arguments.js";
import { CofactorError, invalidArgument } from "./error.js";
import { Watch, watchOf } from "./limits.js";
import { core } from "./whole.js";
const finalizer = new FinalizationRegistry(release);
/**
 * Something that the WebAssembly module holds for you, outside any manager. It is freed by
 * `dispose()`, by `using`, or some time after it becomes garbage. The limits that it was made with
 * hold for each later call on it.
 */
export class Resource {
    #id;
    /** @internal */
    watch;
    /** @internal */
    constructor(id, watch) {
        if (typeof id !== "number" || !(watch instanceof Watch))
            throw invalidArgument(`a ${new.target.name} is not made with \`new\``);
        this.#id = id;
        this.watch = watch;
        finalizer.register(this, id, this);
    }
    /** @internal Its slot. */
    get id() {
        if (this.#id >= 0)
            return this.#id;
        throw new CofactorError({
            code: "invalid-handle",
            message: `the ${this.constructor.name} has been disposed of`,
        });
    }
    /** @internal */
    [slot]() {
        return { [RESOURCE]: this.id };
    }
    /** @internal A call with this resource as its first argument. */
    ask(name, ...values) {
        return core.call(this.watch, name, ...[this, ...values]);
    }
    /** Replaces all limits. */
    setLimits(limits) {
        const watch = watchOf(limits);
        this.watch = this.watch.run(() => watch);
    }
    /** Frees it now. Doing so again does nothing. */
    dispose() {
        if (finalizer.unregister(this))
            release(this.#id);
        this.#id = -1;
    }
    [Symbol.dispose]() {
        this.dispose();
    }
}
