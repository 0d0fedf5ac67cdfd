// The WebAssembly module: loading it, and calling it so that whatever happens there is a `CofactorError`.

import { CofactorError, fromCore, invalidArgument } from "./error.js";
import instantiate, { type InitOutput, hasPanicked, initSync } from "./wasm/cofactor.js";

/** The file `cofactor/cofactor.wasm`: its address, the response that brings it, its bytes, or the compiled module. */
export type WasmSource = string | URL | Request | Response | BufferSource | WebAssembly.Module;

/** The module's own stack, and where it stands between calls. */
let stack: { pointer: WebAssembly.Global; top: unknown } | undefined;
let openCalls = 0;

function adopt(exports: InitOutput): void {
  const pointer = (exports as unknown as { __stack_pointer: WebAssembly.Global }).__stack_pointer;
  stack ??= { pointer, top: pointer.value };
}

function notLoaded(cause: unknown): CofactorError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new CofactorError({ code: "file", message: `cannot load the WebAssembly module: ${reason}` }, { cause });
}

/** Loads the WebAssembly module. Once it is loaded, this does nothing; after a failure it can be tried again. */
export async function load(source: WasmSource | Promise<WasmSource>): Promise<void> {
  if (source == null) throw invalidArgument("`load` needs the address or the bytes of cofactor.wasm");
  try {
    adopt(await instantiate({ module_or_path: source as WebAssembly.Module }));
  } catch (cause) {
    throw notLoaded(cause);
  }
}

/** The same without waiting. A browser may refuse bytes on its main thread, but takes a compiled module. */
export function loadSync(source: BufferSource | WebAssembly.Module): void {
  try {
    adopt(initSync({ module: source }));
  } catch (cause) {
    throw notLoaded(cause);
  }
}

/** @internal Runs a call into the module. */
export function inCore<T>(call: () => T): T {
  if (!stack) {
    const hint = "with `cofactor/manual`, wait for `load` or call `loadSync` first";
    throw new CofactorError({ code: "file", message: "the WebAssembly module is not loaded", hint });
  }
  openCalls++;
  try {
    return call();
  } catch (thrown) {
    if (!(thrown instanceof Error) || thrown instanceof CofactorError) throw fromCore(thrown);
    // An exception that passes through the module's frames leaves their room on its stack taken.
    if (openCalls === 1) stack.pointer.value = stack.top;
    const isMemory = thrown instanceof WebAssembly.RuntimeError && /unreachable/i.test(thrown.message);
    if (!isMemory || hasPanicked()) throw fromCore(thrown);
    const hint = "what this call was working on may be lost";
    throw new CofactorError({ code: "memory-limit", message: "out of memory", hint }, { cause: thrown });
  } finally {
    openCalls--;
  }
}
