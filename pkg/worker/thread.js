// The worker of `createWorker` in a browser. It has no `await` at the top, which not every bundler allows in a worker.
import load from "../wasm/cofactor.js";
import { jobs } from "./jobs.js";
import { serve } from "./serve.js";
load().then(() => serve(jobs), reportError);
