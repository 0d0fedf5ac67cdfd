// The module that only minimizes and draws.
import { Core } from "../core.js";
import * as glue from "../wasm/lite.js";
/** @internal */
export const core = new Core(glue);
