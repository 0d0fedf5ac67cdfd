/// <reference lib="esnext.disposable" preserve="true" />
import type { Progress } from "../generated/types.js";
import type { Jobs, Thread } from "./protocol.js";
export interface RunOptions {
    /** Aborting it rejects the promise at once, with the code `cancelled`. */
    signal?: AbortSignal;
    /** Called about ten times a second during long work. */
    onProgress?: (progress: Progress) => void;
}
/**
 * The client of a worker that has called `serve`. After a cancel or a crash, the next job gets a
 * new worker.
 */
export declare class JobClient<J extends Jobs> {
    #private;
    /** `spawn` starts the worker. It is first called for the first job. */
    constructor(spawn: () => Thread);
    /** The result of a job. It rejects with a `CofactorError`. */
    run<N extends keyof J & string>(name: N, values: Parameters<J[N]>, options?: RunOptions): Promise<ReturnType<J[N]>>;
    /** Cancels every job and ends the worker. A later job starts another. */
    dispose(): void;
    [Symbol.dispose](): void;
}
