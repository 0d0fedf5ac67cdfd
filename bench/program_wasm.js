// One program of `programs.js`, in a process of its own: `node bench/program_wasm.js FILE`. Prints
// JSON.

import { readFileSync } from "node:fs";
import { interpret } from "./interpreter.js";

const { seconds, manager, results } = interpret(readFileSync(process.argv[2] ?? "", "utf8"));
const { peakBytes, peakNodes } = manager.statistics();
const nodes = results.reduce((sum, result) => sum + result.nodeCount(), 0);
console.log(
  JSON.stringify({ seconds, nodes, shared: manager.nodeCount(results), peakBytes, peakNodes }),
);
