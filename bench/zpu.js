// The ZPU processor's test bench on the package: `node bench/zpu.js BLIF IMAGE [interpret]`.

import { readFileSync } from "node:fs";
import { Netlist } from "cofactor";

const WORDS = 8192;
const RUNS = 9;

const [, , blif = "", image = "", interpret] = process.argv;
const program = readFileSync(image);
const cpu = Netlist.read(readFileSync(blif)).simulator({ compile: !interpret });

function run() {
  const memory = new Uint32Array(WORDS);
  for (let word = 0; 4 * word < program.length; word++)
    memory[word] = program.readUInt32BE(4 * word);
  let text = "";
  const start = performance.now();
  cpu.reset();
  while (!cpu.get("BREAKPOINT")) {
    if (cpu.get("CYC_O")) {
      const address = Number(cpu.get("ADR_O"));
      if (!cpu.get("WE_O")) cpu.set("DAT_I", memory[address] ?? 0);
      else if (address < WORDS) memory[address] = Number(cpu.get("DAT_O"));
      else text += String.fromCharCode(Number(cpu.get("DAT_O") & 255n));
      cpu.set("ACK_I", 1n);
      cpu.clock();
      cpu.set("ACK_I", 0n);
    } else {
      cpu.clock();
    }
  }
  return { seconds: (performance.now() - start) / 1000, cycles: cpu.cycle, text };
}

for (let count = 0; count < RUNS; count++) {
  const { seconds, cycles, text } = run();
  console.log(`${seconds} ${cycles} ${Buffer.from(text).toString("hex")}`);
}
