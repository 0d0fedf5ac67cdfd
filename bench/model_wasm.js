// One job on one SMV model, in a process of its own: `node bench/model_wasm.js bdd|bmc FILE`. Prints JSON.

import { readFileSync } from "node:fs";
import { Model } from "cofactor";

const [engine, file = ""] = process.argv.slice(2);
const bytes = readFileSync(file);
const start = performance.now();
const model = Model.read(bytes);
const reachable = engine === "bdd" ? Number(model.reach().reachable) : null;
const linear = model.properties.flatMap(({ kind }, index) => (kind === "ltl" || kind === "invar" ? [index] : []));
const specs =
  engine === "bdd" ? model.checkAll().specs : linear.map((index) => model.check(index, { engine: "bmc", bound: 25 }));
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ seconds, reachable, refuted: specs.filter(({ result }) => result === false).length }));
