// The entry for browsers and bundlers. Importing it loads the WebAssembly module.
import load from "./wasm/cofactor.js";
await load();
export * from "./api.js";
