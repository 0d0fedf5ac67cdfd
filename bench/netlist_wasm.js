// The BDDs of a BLIF file, in a process of its own: `node bench/netlist_wasm.js FILE`.

import { readFileSync } from "node:fs";
import { Manager, Netlist } from "cofactor";

const [, , file = ""] = process.argv;
const bytes = readFileSync(file);

/**
 * The outputs and next states in declared order. A short job is repeated until the engine has
 * compiled its code.
 */
function bdd() {
  const netlist = Netlist.read(bytes);
  const latches = [...bytes.toString().matchAll(/^\.latch (\S+)/gm)].map((match) => match[1] ?? "");
  const first = performance.now();
  for (;;) {
    const manager = new Manager();
    for (const name of [...netlist.inputs, ...netlist.latches]) manager.variable(name);
    const start = performance.now();
    const roots = netlist.globalBdds([...netlist.outputs, ...latches], manager);
    const end = performance.now();
    if (end - first > 1000)
      return { seconds: (end - start) / 1000, shared: manager.nodeCount(roots) };
    manager.dispose();
  }
}

console.log(JSON.stringify(bdd()));
