// Runs a program of `programs.js` on the package: `node bench/wasm.js FILE`.

import { readFileSync } from "node:fs";
import { Manager } from "cofactor";

/** @typedef {import("cofactor").Diagram} Diagram */
/** A register, of whichever kind its program uses. @typedef {any} Value */

const [[, variables = 0] = [], ...program] = readFileSync(process.argv[2] ?? "", "utf8")
  .split("\n")
  .map((line) => /** @type {[string, ...number[]]} */ (line.split(" ").map((word, at) => (at ? Number(word) : word))));

const manager = new Manager();
for (let at = 0; at < variables; at++) manager.variable(`x${at}`).dispose();

/** @type {Record<string, (variable: number, f: Value, g: Value, h: Value) => Diagram>} */
const operations = {
  var: (variable) => manager.variable(`x${variable}`),
  true: () => manager.true.clone(),
  false: () => manager.false.clone(),
  not: (_, f) => f.not(),
  and: (_, f, g) => f.and(g),
  or: (_, f, g) => f.or(g),
  xor: (_, f, g) => f.xor(g),
  ite: (_, f, g, h) => f.ite(g, h),
  unit: () => manager.family([[]]),
  subset0: (variable, f) => f.subset0(`x${variable}`),
  change: (variable, f) => f.change(`x${variable}`),
  union: (_, f, g) => f.union(g),
};

/** @type {Diagram[]} */
const registers = [];
const value = (register = 0) => /** @type {Diagram} */ (registers[register]);
const before = process.memoryUsage.rss();
let start = performance.now();
for (const [operation, ...numbers] of program) {
  const [target = 0, variable = 0, f, g, h] = numbers;
  if (operation === "free") {
    value(target).dispose();
  } else if (operation === "sift") {
    start = performance.now();
    manager.reorder();
  } else if (operation === "result") {
    const seconds = (performance.now() - start) / 1000;
    const grown = process.memoryUsage.rss() - before;
    const { peakBytes, peakNodes } = manager.statistics();
    const results = numbers.map((register) => value(register));
    const nodes = results.reduce((sum, result) => sum + result.nodeCount(), 0);
    console.log(JSON.stringify({ seconds, nodes, shared: manager.nodeCount(results), peakBytes, peakNodes, grown }));
  } else {
    registers[target] = /** @type {Diagram} */ (operations[operation]?.(variable, value(f), value(g), value(h)));
  }
}
