// One timed job on a BLIF file, in a process of its own: `node bench/netlist_wasm.js read|bdd FILE`.

import { readFileSync } from "node:fs";
import { Manager, Netlist } from "cofactor";
import load from "../pkg/wasm/cofactor.js";

const [, , job, file = ""] = process.argv;
const bytes = readFileSync(file);

async function read() {
  const { memory } = await load();
  const before = memory.buffer.byteLength;
  const start = performance.now();
  const { gates } = Netlist.read(bytes).flatten().summary();
  return { seconds: (performance.now() - start) / 1000, gates, grown: memory.buffer.byteLength - before };
}

/** The outputs and next states in declared order. A short job is repeated until the engine has compiled its code. */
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
    if (end - first > 1000) return { seconds: (end - start) / 1000, shared: manager.nodeCount(roots) };
    manager.dispose();
  }
}

console.log(JSON.stringify(job === "read" ? await read() : bdd()));
