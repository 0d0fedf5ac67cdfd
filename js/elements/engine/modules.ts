// The WebAssembly modules. The page compiles each once, and hands it to any worker that needs it.

import { CofactorError } from "../../base/error.js";

/** The starter is small, and answers for most functions. Where it fails, the whole one is asked. */
export type ModuleName = "starter" | "whole";

const compiling: Partial<Record<ModuleName, Promise<WebAssembly.Module>>> = {};
const compiled = new Set<ModuleName>();

async function compile(name: ModuleName): Promise<WebAssembly.Module> {
  // Bundlers find a file only where its address is written out like this.
  const address =
    name === "starter"
      ? new URL("../wasm/starter_bg.wasm", import.meta.url)
      : new URL("../wasm/cofactor_bg.wasm", import.meta.url);
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answers with status ${response.status}`);
    const canStream = response.headers.get("content-type") === "application/wasm";
    const module = await (canStream
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
    compiled.add(name);
    return module;
  } catch (cause) {
    delete compiling[name];
    const message = `cannot load the WebAssembly module: ${(cause as Error).message}`;
    throw new CofactorError({ code: "internal", message }, { cause });
  }
}

export function moduleOf(name: ModuleName): Promise<WebAssembly.Module> {
  return (compiling[name] ??= compile(name));
}

export function isCompiled(name: ModuleName): boolean {
  return compiled.has(name);
}

/** Begins to load a module. If that fails, the first job that needs it tries again and says so. */
export function prefetch(name: ModuleName): void {
  if (!isCompiled("whole")) moduleOf(name).catch(() => {});
}
