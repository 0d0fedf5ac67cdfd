import type { WasmSource } from "./base/core.js";
export * from "./api.js";
export type { WasmSource };
/**
 * Loads the WebAssembly module. Once it is loaded, this does nothing; after a failure it can be
 * tried again.
 */
export declare function load(source: WasmSource | Promise<WasmSource>): Promise<void>;
/**
 * The same without waiting. A browser may refuse bytes on its main thread, but takes a compiled
 * module.
 */
export declare function loadSync(source: BufferSource | WebAssembly.Module): void;
