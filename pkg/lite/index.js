// The lite entry for browsers and bundlers.
import { core } from "./core.js";
await core.load(new URL("../wasm/lite_bg.wasm", import.meta.url));
export * from "./api.js";
