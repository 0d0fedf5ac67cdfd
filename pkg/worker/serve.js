// The worker's side.
import { fromCore } from "../base/error.js";
const REPORT_MS = 100;
let send = () => { };
let nextReport = 0;
/** An `onProgress` for the calls that a job makes. It passes the progress on to the client. */
export function reportProgress(progress) {
    if (performance.now() < nextReport)
        return;
    nextReport = performance.now() + REPORT_MS;
    send({ kind: "progress", progress });
}
/** Makes this worker run jobs for a `JobClient`. */
export function serve(jobs, port = self) {
    send = (message) => port.postMessage(message);
    port.addEventListener("message", (event) => {
        const { name, values } = event.data;
        const job = Object.hasOwn(jobs, name) ? jobs[name] : undefined;
        if (!job)
            return send({
                kind: "error",
                error: { code: "invalid-argument", message: `unknown job \`${name}\`` },
            });
        nextReport = performance.now() + REPORT_MS;
        try {
            send({ kind: "value", value: job(...values) });
        }
        catch (thrown) {
            send({ kind: "error", error: fromCore(thrown).toJSON() });
        }
    });
    send({ kind: "ready" });
}
