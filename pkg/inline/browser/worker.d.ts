import { JobClient } from "../../worker/client.js";
import type { jobs } from "../../worker/jobs.js";
export * from "../../worker/api.js";
/** A client for the package's own whole jobs, such as `minimize` and `check`. */
export declare function createWorker(): JobClient<typeof jobs>;
