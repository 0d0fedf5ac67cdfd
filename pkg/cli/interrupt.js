// Ctrl-C during a call into the module.
//
// A signal's listener runs only between calls, and a worker can have none. But a script that
// `node:vm` runs with `breakOnSigint` is ended by the signal on any thread. So a worker sleeps in
// such a script, and raises a flag in shared memory when it is woken. The work stays on the main
// thread, and looks at the flag whenever it polls its budget.
import { runInThisContext } from "node:vm";
import { Worker, isMainThread, workerData } from "node:worker_threads";
/** The places in the shared memory. Each holds 0 or 1. */
const IS_LISTENING = 0;
const IS_RAISED = 1;
/**
 * The longest wait for the worker to start, in milliseconds. Without it, Ctrl-C just ends the
 * process.
 */
const START_PATIENCE = 2000;
/** The exit status that a shell gives to a process that Ctrl-C has ended. */
export const INTERRUPTED = 130;
export class Interrupt {
    #flags;
    /**
     * From now on the first Ctrl-C raises the flag, and one that finds it raised ends the process.
     */
    listen() {
        if (this.#flags)
            return;
        const flags = (this.#flags = new Int32Array(new SharedArrayBuffer(8)));
        try {
            const worker = new Worker(new URL(import.meta.url), { workerData: flags });
            worker.on("error", () => { }).unref();
        }
        catch {
            return; // The host allows no threads.
        }
        Atomics.wait(flags, IS_LISTENING, 0, START_PATIENCE);
    }
    get isRaised() {
        return this.#flags !== undefined && Atomics.load(this.#flags, IS_RAISED) === 1;
    }
    lower() {
        if (this.#flags)
            Atomics.store(this.#flags, IS_RAISED, 0);
    }
}
function relaySignals(flags) {
    const sleep = () => {
        Atomics.store(flags, IS_LISTENING, 1);
        Atomics.notify(flags, IS_LISTENING);
        Atomics.wait(flags, IS_LISTENING, 1);
    };
    Object.assign(globalThis, { sleep });
    for (;;) {
        try {
            runInThisContext("sleep()", { breakOnSigint: true });
        }
        catch {
            // Outside the script the signal has its usual effect.
            if (Atomics.exchange(flags, IS_RAISED, 1) === 1)
                return void process.kill(process.pid, "SIGINT");
        }
    }
}
if (!isMainThread && workerData instanceof Int32Array)
    relaySignals(workerData);
