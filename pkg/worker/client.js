/// <reference lib="esnext.disposable" preserve="true" />
// Runs jobs in a worker, one at a time, and replaces the worker when it has to.
import { checkOptions } from "../base/arguments.js";
import { CofactorError, invalidArgument } from "../base/error.js";
/** How long a cancelled job may take to end by itself. That is cheaper than a new worker. */
const PATIENCE_MS = 200;
/**
 * The client of a worker that has called `serve`. After a cancel or a crash, the next job gets a
 * new worker.
 */
export class JobClient {
    #spawn;
    #thread = null;
    #isReady = false;
    #running = null;
    #waiting = [];
    #timer;
    /** `spawn` starts the worker. It is first called for the first job. */
    constructor(spawn) {
        if (typeof spawn !== "function")
            throw invalidArgument("a JobClient needs a function that starts a worker");
        this.#spawn = spawn;
    }
    /** The result of a job. It rejects with a `CofactorError`. */
    async run(name, values, options) {
        const { signal, onProgress, ...rest } = checkOptions(options);
        const [unknown] = Object.keys(rest);
        if (unknown !== undefined)
            throw invalidArgument(`unknown option \`${unknown}\`; a job's own are among its values`);
        if (typeof name !== "string" || !Array.isArray(values))
            throw invalidArgument("`run` needs a name and an array");
        if (signal !== undefined && !(signal instanceof AbortSignal))
            throw invalidArgument("`signal` needs an AbortSignal");
        if (onProgress !== undefined && typeof onProgress !== "function")
            throw invalidArgument("`onProgress` needs a function");
        let cancel = () => { };
        const result = new Promise((resolve, reject) => {
            const call = { name, values, signal, onProgress, resolve, reject };
            cancel = () => this.#cancel(call);
            if (signal?.aborted)
                return cancel();
            signal?.addEventListener("abort", cancel);
            this.#waiting.push(call);
            this.#next();
        });
        return result.finally(() => signal?.removeEventListener("abort", cancel));
    }
    /** Cancels every job and ends the worker. A later job starts another. */
    dispose() {
        for (const call of this.#waiting)
            this.#cancel(call);
        this.#replace({ code: "cancelled", message: "the job was cancelled" });
    }
    [Symbol.dispose]() {
        this.dispose();
    }
    #cancel(call, message = "the job was cancelled", cause = call.signal?.reason) {
        const fields = { code: "cancelled", message };
        call.onProgress = undefined;
        call.reject(new CofactorError(fields, { cause }));
        this.#waiting = this.#waiting.filter((other) => other !== call);
        if (call === this.#running)
            this.#timer ??= setTimeout(() => this.#replace(fields), PATIENCE_MS);
    }
    /**
     * Ends the worker. The job that fails with it is the running one or, if it never started, the
     * first.
     */
    #replace(reason) {
        const thread = this.#thread;
        const failed = this.#running ?? (this.#isReady ? undefined : this.#waiting.shift());
        [this.#thread, this.#isReady] = [null, false];
        thread?.terminate();
        failed?.reject(new CofactorError(reason));
        this.#finish();
    }
    #finish() {
        clearTimeout(this.#timer);
        this.#timer = undefined;
        this.#running = null;
        this.#next();
    }
    #next() {
        if (!this.#thread && this.#waiting.length)
            return this.#start();
        const [thread, call] = [
            this.#thread,
            this.#isReady && !this.#running ? this.#waiting.shift() : undefined,
        ];
        this.#running ??= call ?? null;
        // An idle worker does not keep Node from ending.
        if (thread && "unref" in thread)
            thread[this.#running || this.#waiting.length ? "ref" : "unref"]();
        try {
            if (call)
                thread?.postMessage({ name: call.name, values: call.values });
        }
        catch (cause) {
            call?.reject(new CofactorError({ code: "invalid-argument", message: "a job takes plain data alone" }, { cause }));
            this.#finish();
        }
    }
    #start() {
        let thread = null;
        const receive = (message) => thread === this.#thread ? this.#receive(message) : undefined;
        const fail = (cause) => {
            const reason = cause?.message;
            const message = `the worker failed${reason ? `: ${reason}` : ""}`;
            if (thread === this.#thread)
                this.#replace({ code: "internal", message });
        };
        try {
            this.#thread = thread = this.#spawn();
        }
        catch (cause) {
            return fail(cause);
        }
        if ("on" in thread) {
            thread.on("message", receive);
            thread.on("error", fail);
            thread.on("exit", fail);
        }
        else {
            thread.addEventListener("message", (event) => receive(event.data));
            thread.addEventListener("error", fail);
        }
    }
    #report(call, progress) {
        try {
            call.onProgress?.(progress);
        }
        catch (cause) {
            this.#cancel(call, "`onProgress` threw", cause);
        }
    }
    #receive(message) {
        const call = this.#running;
        if (message.kind === "progress")
            return call ? this.#report(call, message.progress) : undefined;
        // After an internal failure the instance cannot be trusted.
        if (message.kind === "error" && message.error.code === "internal")
            return this.#replace(message.error);
        if (message.kind === "error")
            call?.reject(new CofactorError(message.error));
        if (message.kind === "value")
            call?.resolve(message.value);
        this.#isReady = true;
        this.#finish();
    }
}
