// The lite entry for bundled servers.
import { inflateSync } from "node:zlib";
import { core } from "../../lite/core.js";
import { packed } from "../lite-wasm.js";
core.loadSync(inflateSync(Buffer.from(packed, "base64")));
export * from "../../lite/api.js";
