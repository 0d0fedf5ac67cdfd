// The lite entry for pages whose bundler copies no files.
import { core } from "../../lite/core.js";
import { packed } from "../lite-wasm.js";
import { unpack } from "../unpack.js";
await core.load(unpack(packed));
export * from "../../lite/api.js";
