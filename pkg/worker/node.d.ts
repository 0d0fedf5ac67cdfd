import { JobClient } from "./client.js";
import type { jobs } from "./jobs.js";
export * from "./api.js";
/** A client for the package's own whole jobs, such as `minimize` and `check`. */
export declare function createWorker(): JobClient<typeof jobs>;
