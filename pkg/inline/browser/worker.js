// `cofactor/worker` for pages whose bundler copies no files.
import { JobClient } from "../../worker/client.js";
import { script } from "../thread-script.js";
import { packed } from "../whole-wasm.js";
export * from "../../worker/api.js";
/** One address serves every worker of the page, so it is never revoked. */
let address;
function spawn() {
    const parts = [script, `\nthread.start("`, packed, `", self).catch(reportError);`];
    address ??= URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
    return new Worker(address);
}
/** A client for the package's own whole jobs, such as `minimize` and `check`. */
export function createWorker() {
    return new JobClient(spawn);
}
