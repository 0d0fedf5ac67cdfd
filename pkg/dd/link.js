// The line between one manager's handles and the WebAssembly module.
import { plain } from "../base/arguments.js";
import { CofactorError, invalidArgument } from "../base/error.js";
import { core } from "../base/whole.js";
import { Session } from "../wasm/cofactor.js";
import { Handle } from "./handle.js";
/** @internal */
export class Link {
    watch;
    #session = core.enter(() => new Session());
    /** For each open scope, the handles made in it. */
    #scopes = [];
    #finalizer = new FinalizationRegistry((id) => this.#session?.release(id));
    constructor(watch) {
        this.watch = watch;
        this.call("manager.limits", watch.core);
    }
    /**
     * Runs something on the session, with the checks and the error handling that every call needs.
     */
    enter(call) {
        const session = this.#session;
        if (!session)
            throw new CofactorError({
                code: "invalid-handle",
                message: "the manager has been disposed of",
            });
        this.#refuseReentry();
        return this.watch.run(() => core.enter(() => call(session)));
    }
    call(name, ...values) {
        const passed = plain(values, this);
        return this.enter((session) => session.call(name, passed));
    }
    /** The slot of a handle that is alive and of this manager. */
    idOf(handle) {
        if (!(handle instanceof Handle))
            throw invalidArgument("this call needs a diagram");
        if (handle.id < 0) {
            const hint = "a scope frees the handles that it does not return";
            throw new CofactorError({
                code: "invalid-handle",
                message: "the handle has been disposed of",
                hint,
            });
        }
        if (handle.link !== this) {
            throw new CofactorError({
                code: "invalid-handle",
                message: "the diagram belongs to another manager",
            });
        }
        return handle.id;
    }
    /** Gives a new handle to the innermost scope or, outside any, to the garbage collector. */
    adopt(handle) {
        const scope = this.#scopes[this.#scopes.length - 1];
        if (scope)
            scope.push(handle);
        else
            this.#finalizer.register(handle, handle.id, handle);
        handle.isWatched = !scope;
    }
    release(handle) {
        if (handle.isWatched)
            this.#finalizer.unregister(handle);
        this.#session?.release(handle.id);
    }
    scope(body) {
        if (typeof body !== "function")
            throw invalidArgument("`scope` needs a function");
        const made = [];
        let kept = new Set();
        let isShort = false;
        this.#scopes.push(made);
        try {
            const result = body();
            if (result instanceof Promise)
                throw invalidArgument("a scope cannot be asynchronous");
            kept = reachable(result);
            return result;
        }
        catch (error) {
            isShort = error instanceof CofactorError && error.code === "memory-limit";
            throw error;
        }
        finally {
            this.#scopes.pop();
            for (const handle of made) {
                if (!kept.has(handle))
                    handle.dispose();
                else if (handle.id >= 0)
                    this.adopt(handle);
            }
            if (isShort && this.#session && !this.watch.busy)
                this.call("manager.collect");
        }
    }
    /** Makes a handle that belongs to no scope. */
    outsideScopes(make) {
        const open = this.#scopes.splice(0);
        try {
            return make();
        }
        finally {
            this.#scopes.push(...open);
        }
    }
    close() {
        this.#refuseReentry();
        const session = this.#session;
        this.#session = null;
        try {
            session?.free();
        }
        catch {
            // A trap has left it in use, and it cannot be freed.
        }
    }
    #refuseReentry() {
        if (!this.watch.busy)
            return;
        throw new CofactorError({
            code: "busy",
            message: "a manager cannot be used from inside its own callback",
        });
    }
}
/** A value and all that it holds in properties, arrays, maps and sets. Handles hold nothing. */
function reachable(root) {
    const seen = new Set([root]);
    for (const value of seen) {
        if (typeof value !== "object" ||
            value === null ||
            value instanceof Handle ||
            ArrayBuffer.isView(value))
            continue;
        const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
        for (const part of parts)
            if (typeof part === "object")
                seen.add(part);
    }
    return seen;
}
