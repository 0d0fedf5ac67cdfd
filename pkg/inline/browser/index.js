// The entry for pages whose bundler copies no files. `scripts/inline.js` says which bundlers get
// the entries of this folder, and why.
import { core } from "../../base/whole.js";
import { unpack } from "../unpack.js";
import { packed } from "../whole-wasm.js";
await core.load(unpack(packed));
export * from "../../api.js";
