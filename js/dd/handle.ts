/// <reference lib="esnext.disposable" preserve="true" />

import { HANDLE, slot } from "../base/arguments.js";
import type {
  AfterFirst,
  ArgumentsOf,
  CallName,
  MadeBy,
  MakingName,
  ResultOf,
} from "../base/calls.js";
import { invalidArgument } from "../base/error.js";
import type { Link } from "./link.js";

/** @internal */
export type HandleClass<T> = new (link: Link, id: number) => T;

/**
 * Something that a manager holds for you. It is freed by `dispose()`, by `using`, at the end of the
 * `manager.scope` that it was made in, or some time after it becomes garbage.
 */
export abstract class Handle {
  readonly #link: Link;
  #id: number;
  #isWatched = false;

  /** @internal */
  constructor(link: Link, id: number) {
    if (typeof id !== "number" || typeof link?.adopt !== "function")
      throw invalidArgument("diagrams are made by a Manager, not with `new`");
    this.#link = link;
    this.#id = id;
    link.adopt(this);
  }

  /** @internal */
  get link(): Link {
    return this.#link;
  }

  /** @internal Its slot in the manager's table, or -1 once it is freed. */
  get id(): number {
    return this.#id;
  }

  /** @internal Whether a finalizer waits for it. */
  get isWatched(): boolean {
    return this.#isWatched;
  }

  /** @internal */
  set isWatched(value: boolean) {
    this.#isWatched = value;
  }

  /** @internal */
  [slot](owner: unknown): object {
    if (!owner) throw invalidArgument("this call takes nothing that belongs to a manager");
    return { [HANDLE]: (owner as Link).idOf(this) };
  }

  /** Which kind this is. */
  abstract get kind(): string;

  /** @internal */
  protected ask<K extends CallName>(name: K, ...values: AfterFirst<K>): ResultOf<K> {
    return this.#link.call(name, ...([this, ...values] as unknown as ArgumentsOf<K>));
  }

  /** @internal */
  protected make<K extends MakingName>(
    type: HandleClass<MadeBy<K>>,
    name: K,
    ...values: AfterFirst<K>
  ): MadeBy<K> {
    return new type(this.#link, this.ask(name, ...values));
  }

  /** @internal Another of the same class. */
  protected derive<K extends MakingName>(name: K, ...values: AfterFirst<K>): this {
    return new (this.constructor as HandleClass<this>)(this.#link, this.ask(name, ...values));
  }

  /** Frees it now. Doing so again does nothing. */
  dispose(): void {
    if (this.#id >= 0) this.#link.release(this);
    this.#id = -1;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/**
 * A list that is computed as it is read. It frees itself at its end, and when a loop over it is
 * left.
 */
export class Lazy<T> extends Handle implements IterableIterator<T> {
  #isDone = false;

  get kind(): "lazy" {
    return "lazy";
  }

  next(): IteratorResult<T, undefined> {
    // As an argument, it stands for its items.
    const itself = { [slot]: (owner: unknown) => this[slot](owner) };
    const value = this.#isDone ? undefined : (this.link.call("lazy.next", itself) as T | undefined);
    return value === undefined ? this.return() : { done: false, value };
  }

  return(): IteratorReturnResult<undefined> {
    this.#isDone = true;
    this.dispose();
    return { done: true, value: undefined };
  }

  /** The next items, at most `count`. The rest can still be read. */
  take(count: number): T[] {
    if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
      throw invalidArgument("`take` needs a whole number that is not negative");
    }
    const items: T[] = [];
    while (items.length < count) {
      const next = this.next();
      if (next.done) break;
      items.push(next.value);
    }
    return items;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
