// The module that only minimizes and draws.
import { Core } from "../base/core.js";
import * as glue from "../wasm/lite.js";
/** @internal */
export const core = new Core(glue);
