// The worker of `createWorker` in Node.
import { parentPort } from "node:worker_threads";
import "../node.js";
import { jobs } from "./jobs.js";
import { serve } from "./serve.js";
if (parentPort)
    serve(jobs, parentPort);
