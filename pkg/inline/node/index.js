// The entry for bundled servers. It loads synchronously, since a CommonJS bundle cannot `await`.
// `scripts/inline.js` says which bundlers get the entries of this folder, and why.
import { inflateSync } from "node:zlib";
import { core } from "../../base/whole.js";
import { packed } from "../whole-wasm.js";
core.loadSync(inflateSync(Buffer.from(packed, "base64")));
export * from "../../api.js";
