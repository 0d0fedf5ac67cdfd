// Does all the computing, so that the page never waits.

import { serve } from "cofactor/worker";
import * as circuits from "./jobs/circuits.js";
import * as diagrams from "./jobs/diagrams.js";
import * as functions from "./jobs/functions.js";
import * as models from "./jobs/models.js";

const jobs = { ...functions, ...diagrams, ...circuits, ...models };

export type SiteJobs = typeof jobs;

serve(jobs);
