// The worker of `createWorker` in a bundle that has no file for it. It is started from its text,
// `thread-script.js`, and is handed the wasm so that a bundle holds only one copy of that.
import { core } from "../base/whole.js";
import { jobs } from "../worker/jobs.js";
import { serve } from "../worker/serve.js";
import { unpack } from "./unpack.js";
/** @internal */
export async function start(packed, port) {
    await core.load(unpack(packed));
    serve(jobs, port);
}
