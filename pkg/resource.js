/// <reference lib="esnext.disposable" preserve="true" />
import { CofactorError, invalidArgument } from "./error.js";
import { job, release } from "./wasm/cofactor.js";
const finalizer = new FinalizationRegistry(release);
/**
 * Something that the WebAssembly module holds for you, outside any manager. It is freed by `dispose()`, by `using`, or
 * some time after it becomes garbage. The limits that it was made with hold for each later call on it.
 */
export class Resource {
    #id;
    /** @internal */
    watch;
    /** @internal */
    constructor(id, watch) {
        if (typeof id !== "number" || !watch)
            throw invalidArgument(`a ${new.target.name} is not made with \`new\``);
        this.#id = id;
        this.watch = watch;
        finalizer.register(this, id, this);
    }
    /** @internal Its slot. */
    get id() {
        if (this.#id >= 0)
            return this.#id;
        throw new CofactorError({ code: "invalid-handle", message: `the ${this.constructor.name} has been disposed of` });
    }
    /** @internal A method of the module's, with this resource as its first argument. */
    ask(name, ...values) {
        return callCore(this.watch, name, this, ...values);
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
/** @internal A value as the module takes it. */
export function plain(value) {
    return value instanceof Resource ? { resource: value.id } : value;
}
/** @internal One call into the module, outside any manager. */
export function callCore(watch, name, ...values) {
    const passed = values.map(plain);
    return watch.run(() => job(name, passed, watch.core));
}
