// The entry for Node. It loads synchronously, so that `require` works too.
import { readFileSync } from "node:fs";
import { core } from "./base/whole.js";
core.loadSync(readFileSync(new URL("wasm/cofactor_bg.wasm", import.meta.url)));
export * from "./api.js";
