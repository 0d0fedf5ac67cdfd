// The entry for those who load the WebAssembly module themselves. It has no `await` at the top, and reads no file.

export * from "./api.js";
export { type WasmSource, load, loadSync } from "./core.js";
