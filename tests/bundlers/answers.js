import { minimize } from "cofactor";
import * as lite from "cofactor/lite";
import * as manual from "cofactor/manual";
import { createWorker } from "cofactor/worker";

/** An answer from each entry. `cofactor/manual` has one only if it shares `cofactor`'s instance. */
export async function answers() {
  const worker = createWorker();
  const results = [
    minimize("a'b + ab"),
    lite.minimize("a'c + ac"),
    manual.minimize("a'd + ad"),
    await worker.run("minimize", ["a'e + ae"]),
  ];
  worker.dispose();
  return results.map(({ text }) => text).join(" ");
}
