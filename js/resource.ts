/// <reference lib="esnext.disposable" preserve="true" />

import { CofactorError, invalidArgument } from "./error.js";
import type { Watch } from "./limits.js";
import { job, release } from "./wasm/cofactor.js";

const finalizer = new FinalizationRegistry<number>(release);

/**
 * Something that the WebAssembly module holds for you, outside any manager. It is freed by `dispose()`, by `using`, or
 * some time after it becomes garbage. The limits that it was made with hold for each later call on it.
 */
export abstract class Resource {
  #id: number;
  /** @internal */
  readonly watch: Watch;

  /** @internal */
  constructor(id: number, watch: Watch) {
    if (typeof id !== "number" || !watch) throw invalidArgument(`a ${new.target.name} is not made with \`new\``);
    this.#id = id;
    this.watch = watch;
    finalizer.register(this, id, this);
  }

  /** @internal Its slot. */
  get id(): number {
    if (this.#id >= 0) return this.#id;
    throw new CofactorError({ code: "invalid-handle", message: `the ${this.constructor.name} has been disposed of` });
  }

  /** @internal A method of the module's, with this resource as its first argument. */
  ask<T>(name: string, ...values: unknown[]): T {
    return callCore(this.watch, name, this, ...values);
  }

  /** Frees it now. Doing so again does nothing. */
  dispose(): void {
    if (finalizer.unregister(this)) release(this.#id);
    this.#id = -1;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/** @internal A value as the module takes it. */
export function plain(value: unknown): unknown {
  return value instanceof Resource ? { resource: value.id } : value;
}

/** @internal One call into the module, outside any manager. */
export function callCore<T>(watch: Watch, name: string, ...values: unknown[]): T {
  const passed = values.map(plain);
  return watch.run(() => job(name, passed, watch.core) as T);
}
