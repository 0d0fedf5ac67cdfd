// Does all the computing, so that the page never waits. Each job takes all that it needs as
// arguments, so a new worker can go on where one was lost.

import { serve } from "../worker/serve.js";
import type { ModuleName } from "./engine/modules.js";
import * as circuits from "./jobs/circuits.js";
import { beginJob } from "./jobs/core.js";
import * as functions from "./jobs/functions.js";
import * as models from "./jobs/models.js";
import * as starters from "./jobs/starters.js";

const jobs = { ...starters, ...functions, ...circuits, ...models };

export type JobName = keyof typeof jobs;
export type StarterJobName = keyof typeof starters;
export type ValuesOf<N extends JobName> = Parameters<(typeof jobs)[N]>;
export type ResultOf<N extends JobName> = ReturnType<(typeof jobs)[N]>;

const served = {
  wake: (): void => {},
  run(
    moduleName: ModuleName,
    module: WebAssembly.Module,
    name: JobName,
    values: unknown[],
    ticket: number,
  ) {
    beginJob(moduleName, module, ticket);
    return (jobs[name] as (...values: unknown[]) => unknown)(...values);
  },
};

export type Served = typeof served;

serve(served);
