// A WebAssembly module: loading it, and calling it so that whatever happens there is a
// `CofactorError`.

import type { Input } from "../expr/input.js";
import { type TreeInput, flat } from "../expr/tree.js";
import type { Netlist } from "../netlist/netlist.js";
import { plain } from "./arguments.js";
import type { AfterSecond, ArgumentsOf, CallName, JobName, ResultOf } from "./calls.js";
import { CofactorError, fromCore, invalidArgument } from "./error.js";
import { type FileOptions, withFiles } from "./files.js";
import { type Limits, type Watch, takeLimits } from "./limits.js";

/**
 * The file `cofactor/cofactor.wasm`: its address, the response that brings it, its bytes, or the
 * compiled module.
 */
export type WasmSource = string | URL | Request | Response | BufferSource | WebAssembly.Module;

/** What wasm-bindgen generates for each module. */
interface Glue {
  default: (options: { module_or_path: WasmSource | Promise<WasmSource> }) => Promise<unknown>;
  initSync: (options: { module: BufferSource | WebAssembly.Module }) => unknown;
  hasPanicked: () => boolean;
  call: (name: string, values: unknown, limits: unknown) => unknown;
}

function notLoaded(cause: unknown): CofactorError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new CofactorError(
    { code: "file", message: `cannot load the WebAssembly module: ${reason}` },
    { cause },
  );
}

/** @internal */
export class Core {
  readonly #glue: Glue;
  /** The module's own stack, and where it stands between calls. */
  #stack: { pointer: WebAssembly.Global; top: unknown } | undefined;
  #openCalls = 0;

  constructor(glue: Glue) {
    this.#glue = glue;
  }

  #adopt(exports: unknown): void {
    const pointer = (exports as { __stack_pointer: WebAssembly.Global }).__stack_pointer;
    this.#stack ??= { pointer, top: pointer.value };
  }

  async load(source: WasmSource | Promise<WasmSource>): Promise<void> {
    if (source == null)
      throw invalidArgument("`load` needs the address or the bytes of cofactor.wasm");
    try {
      this.#adopt(await this.#glue.default({ module_or_path: source }));
    } catch (cause) {
      throw notLoaded(cause);
    }
  }

  loadSync(source: BufferSource | WebAssembly.Module): void {
    try {
      this.#adopt(this.#glue.initSync({ module: source }));
    } catch (cause) {
      throw notLoaded(cause);
    }
  }

  /** Runs a call into the module. */
  enter<T>(call: () => T): T {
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
    } catch (thrown) {
      if (!(thrown instanceof Error) || thrown instanceof CofactorError) throw fromCore(thrown);
      // An exception that passes through the module's frames leaves their room on its stack taken.
      if (this.#openCalls === 1) stack.pointer.value = stack.top;
      const isMemory =
        thrown instanceof WebAssembly.RuntimeError && /unreachable/i.test(thrown.message);
      if (!isMemory || this.#glue.hasPanicked()) throw fromCore(thrown);
      const hint = "what this call was working on may be lost";
      throw new CofactorError(
        { code: "memory-limit", message: "out of memory", hint },
        { cause: thrown },
      );
    } finally {
      this.#openCalls--;
    }
  }

  /** One call outside any manager. */
  call<K extends CallName>(watch: Watch, name: K, ...values: ArgumentsOf<K>): ResultOf<K> {
    const passed = plain(values);
    const call = (): unknown => this.#glue.call(name, passed, watch.core);
    return watch.run(() => this.enter(call)) as ResultOf<K>;
  }

  /** A whole job, under the limits among its options. */
  job<K extends JobName>(
    name: K,
    input: Input | TreeInput | Netlist,
    options: (ArgumentsOf<K>[1] & Limits) | undefined,
    ...others: AfterSecond<K>
  ): ResultOf<K> {
    return withOptions(options as (FileOptions & Limits) | undefined, (watch, rest) => {
      const values = [flat(input), rest, ...others] as unknown as ArgumentsOf<K>;
      return this.call(watch, name, ...values);
    });
  }
}

/** @internal Runs a call that reads an input: with its limits, and its other options. */
export function withOptions<O extends FileOptions & Limits, T>(
  options: O | undefined,
  call: (watch: Watch, rest: Omit<O, keyof Limits>) => T,
): T {
  const [watch, rest] = takeLimits(options);
  return withFiles(rest, (chosen) => call(watch, chosen));
}
