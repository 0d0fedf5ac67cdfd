// One job on one SMV model, in a process of its own:
// `node bench/model_wasm.js bdd|bmc FILE [twice]`. Prints JSON.

import { readFileSync } from "node:fs";
import { Model } from "cofactor";

const [engine, file = "", twice] = process.argv.slice(2);
const bytes = readFileSync(file);

function job() {
  const start = performance.now();
  const model = Model.read(bytes);
  const reachable = engine === "bdd" ? Number(model.reach().reachable) : null;
  const linear = model.properties.flatMap(({ kind }, index) =>
    kind === "ltl" || kind === "invar" ? [index] : [],
  );
  const specs =
    engine === "bdd"
      ? model.checkAll().specs
      : linear.map((index) => model.check(index, { engine: "bmc", bound: 25 }));
  const refuted = specs.filter(({ result }) => result === false).length;
  return { seconds: (performance.now() - start) / 1000, reachable, refuted };
}

console.log(JSON.stringify({ ...job(), again: twice && job().seconds }));
