// The worker's side.

import { fromCore } from "../base/error.js";
import type { Progress } from "../generated/types.js";
import type { Jobs, Message, Request } from "./protocol.js";

/** A browser worker's `self`, or Node's `parentPort`. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: object) => void): void;
}

const REPORT_MS = 100;

let send: (message: Message) => void = () => {};
let nextReport = 0;

/** An `onProgress` for the calls that a job makes. It passes the progress on to the client. */
export function reportProgress(progress: Progress): void {
  if (performance.now() < nextReport) return;
  nextReport = performance.now() + REPORT_MS;
  send({ kind: "progress", progress });
}

/** Makes this worker run jobs for a `JobClient`. */
export function serve(jobs: Jobs, port: Port = self): void {
  send = (message) => port.postMessage(message);
  port.addEventListener("message", (event) => {
    const { name, values } = (event as { data: Request }).data;
    const job = Object.hasOwn(jobs, name) ? jobs[name] : undefined;
    if (!job)
      return send({
        kind: "error",
        error: { code: "invalid-argument", message: `unknown job \`${name}\`` },
      });
    nextReport = performance.now() + REPORT_MS;
    try {
      send({ kind: "value", value: job(...(values as never[])) });
    } catch (thrown) {
      send({ kind: "error", error: fromCore(thrown).toJSON() });
    }
  });
  send({ kind: "ready" });
}
