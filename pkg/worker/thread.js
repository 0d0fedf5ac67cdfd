// The worker of `createWorker` in a browser. It has no `await` at the top, which not every bundler
// allows in a worker.
import { core } from "../base/whole.js";
import { jobs } from "./jobs.js";
import { serve } from "./serve.js";
core
    .load(new URL("../wasm/cofactor_bg.wasm", import.meta.url))
    .then(() => serve(jobs), reportError);
