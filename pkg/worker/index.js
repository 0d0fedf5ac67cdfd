// `cofactor/worker` for browsers and bundlers.
import { JobClient } from "./client.js";
export * from "./api.js";
/** A client for the package's own whole jobs, such as `minimize` and `check`. */
export function createWorker() {
    return new JobClient(() => new Worker(new URL("./thread.js", import.meta.url), { type: "module" }));
}
