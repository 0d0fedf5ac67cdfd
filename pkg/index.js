// The entry for browsers and bundlers. Importing it loads the WebAssembly module.
import { core } from "./base/whole.js";
await core.load(new URL("./wasm/cofactor_bg.wasm", import.meta.url));
export * from "./api.js";
