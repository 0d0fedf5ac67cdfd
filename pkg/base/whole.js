// The module that has everything.
import { Core } from "./core.js";
import * as glue from "../wasm/cofactor.js";
/** @internal */
export const core = new Core(glue);
