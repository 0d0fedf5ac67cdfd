import type { Progress } from "../generated/types.js";
import type { Jobs } from "./protocol.js";
/** A browser worker's `self`, or Node's `parentPort`. */
export interface Port {
    postMessage(message: unknown): void;
    addEventListener(type: "message", listener: (event: object) => void): void;
}
/** An `onProgress` for the calls that a job makes. It passes the progress on to the client. */
export declare function reportProgress(progress: Progress): void;
/** Makes this worker run jobs for a `JobClient`. */
export declare function serve(jobs: Jobs, port?: Port): void;
