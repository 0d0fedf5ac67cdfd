// `cofactor/worker` for browsers and bundlers.

import { JobClient } from "./client.js";
import type { jobs } from "./jobs.js";

export * from "./api.js";

/** A client for the package's own whole jobs, such as `minimize` and `check`. */
export function createWorker(): JobClient<typeof jobs> {
  return new JobClient(
    () => new Worker(new URL("./thread.js", import.meta.url), { type: "module" }),
  );
}
