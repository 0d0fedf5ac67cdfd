/// <reference lib="esnext.disposable" preserve="true" />
import { HANDLE, slot } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
/**
 * Something that a manager holds for you. It is freed by `dispose()`, by `using`, at the end of the
 * `manager.scope` that it was made in, or some time after it becomes garbage.
 */
export class Handle {
    #link;
    #id;
    #isWatched = false;
    /** @internal */
    constructor(link, id) {
        if (typeof id !== "number" || typeof link?.adopt !== "function")
            throw invalidArgument("diagrams are made by a Manager, not with `new`");
        this.#link = link;
        this.#id = id;
        link.adopt(this);
    }
    /** @internal */
    get link() {
        return this.#link;
    }
    /** @internal Its slot in the manager's table, or -1 once it is freed. */
    get id() {
        return this.#id;
    }
    /** @internal Whether a finalizer waits for it. */
    get isWatched() {
        return this.#isWatched;
    }
    /** @internal */
    set isWatched(value) {
        this.#isWatched = value;
    }
    /** @internal */
    [slot](owner) {
        if (!owner)
            throw invalidArgument("this call takes nothing that belongs to a manager");
        return { [HANDLE]: owner.idOf(this) };
    }
    /** @internal */
    ask(name, ...values) {
        return this.#link.call(name, ...[this, ...values]);
    }
    /** @internal */
    make(type, name, ...values) {
        return new type(this.#link, this.ask(name, ...values));
    }
    /** @internal Another of the same class. */
    derive(name, ...values) {
        return new this.constructor(this.#link, this.ask(name, ...values));
    }
    /** Frees it now. Doing so again does nothing. */
    dispose() {
        if (this.#id >= 0)
            this.#link.release(this);
        this.#id = -1;
    }
    [Symbol.dispose]() {
        this.dispose();
    }
}
/**
 * A list that is computed as it is read. It frees itself at its end, and when a loop over it is
 * left.
 */
export class Lazy extends Handle {
    #isDone = false;
    get kind() {
        return "lazy";
    }
    next() {
        // As an argument, it stands for its items.
        const itself = { [slot]: (owner) => this[slot](owner) };
        const value = this.#isDone ? undefined : this.link.call("lazy.next", itself);
        return value === undefined ? this.return() : { done: false, value };
    }
    return() {
        this.#isDone = true;
        this.dispose();
        return { done: true, value: undefined };
    }
    /** The next items, at most `count`. The rest can still be read. */
    take(count) {
        if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
            throw invalidArgument("`take` needs a whole number that is not negative");
        }
        const items = [];
        while (items.length < count) {
            const next = this.next();
            if (next.done)
                break;
            items.push(next.value);
        }
        return items;
    }
    [Symbol.iterator]() {
        return this;
    }
}
