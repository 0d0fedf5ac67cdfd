// `cofactor/worker` for bundled servers.
import { Worker } from "node:worker_threads";
import { JobClient } from "../../worker/client.js";
import { script } from "../thread-script.js";
import { packed } from "../whole-wasm.js";
export * from "../../worker/api.js";
const START = `const { parentPort, workerData } = require("node:worker_threads");
thread.start(workerData, parentPort);`;
/** A client for the package's own whole jobs, such as `minimize` and `check`. */
export function createWorker() {
    return new JobClient(() => new Worker(`${script}\n${START}`, { eval: true, workerData: packed, execArgv: [] }));
}
