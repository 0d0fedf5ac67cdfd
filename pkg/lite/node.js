// The lite entry for Node.
import { readFileSync } from "node:fs";
import { core } from "./core.js";
core.loadSync(readFileSync(new URL("../wasm/lite_bg.wasm", import.meta.url)));
export * from "./api.js";
