// Circuits: simulation against Verilator, and BDDs against CUDD.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Netlist } from "cofactor";
import { verilator } from "../scripts/setup.js";
import { fail, output, root } from "../scripts/shell.js";
import { tables } from "./programs.js";
import { cuddCommand, median, printTable, summary } from "./report.js";

/** @typedef {import("./run.js").Settings} Settings */

const folder = join(root, "target/bench/circuits");

/**
 * Writes a file for a peer, and returns its path.
 * @param {string} name
 * @param {string} text
 */
function written(name, text) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** @param {string[]} command */
function answer(command) {
  return output(command) ?? fail(`failed: ${command.join(" ")}`);
}

/** @param {Settings} settings */
export function simulation({ blif, image, rounds }) {
  if (!blif || !image)
    return console.log("\nThe simulation suite needs --blif FOLDER and --image FILE.");
  const source = join(blif, "blifutils/zpu/zpu_mem16.blif");
  const zpu = Netlist.read(readFileSync(source));
  const bench = join(root, "bench/zpu.cpp");
  written("zpu.h", zpu.write("cpp"));
  answer(["g++", "-O3", "-I", folder, bench, "-o", join(folder, "exported")]);
  const flags =
    "--cc --exe --build -O3 --x-assign fast --x-initial fast -Wno-fatal --prefix Vzpu -CFLAGS -DVERILATED";
  const optimized = [
    "-MAKEFLAGS",
    "OPT_FAST=-O3 OPT_GLOBAL=-O3",
    "--Mdir",
    join(folder, "verilated"),
  ];
  answer([
    verilator(),
    ...flags.split(" "),
    ...optimized,
    written("zpu.v", zpu.write("verilog")),
    bench,
  ]);
  const commands = {
    "wasm, compiled": [process.execPath, "bench/zpu.js", source, image],
    "wasm, interpreted": [process.execPath, "bench/zpu.js", source, image, "interpret"],
    "Verilator -O3": [join(folder, "verilated/Vzpu"), image],
    "C++ export, g++ -O3": [join(folder, "exported"), image],
  };
  const runs = Array.from({ length: rounds }, () =>
    Object.values(commands).map((command) =>
      answer(command)
        .split("\n")
        .map((line) => line.split(" ")),
    ),
  );
  const [outcome = "", other] = new Set(
    runs.flat(2).map(([, cycles, text]) => `${cycles} ${text}`),
  );
  if (other) fail(`the simulators disagree: ${outcome} and ${other}`);
  const seconds = (/** @type {number} */ at, count = Infinity) =>
    median(runs.flatMap((round) => round[at]?.slice(0, count).map(([time]) => Number(time)) ?? []));
  const rows = Object.keys(commands).map((name, at) => [
    name,
    seconds(at).toFixed(3),
    (seconds(at) / seconds(0)).toFixed(2),
    (seconds(at, 1) / seconds(0, 1)).toFixed(2),
  ]);
  const [cycles, text = ""] = outcome.split(" ");
  const title = `The ZPU prints ${JSON.stringify(Buffer.from(text, "hex").toString())} in ${cycles} cycles`;
  printTable(title, ["Simulator", "Seconds", "Time / compiled wasm", "The same, first run"], rows);
  return runs.map(([ours = [], , peer = []]) => {
    const middle = (/** @type {string[][]} */ lines) => median(lines.map(([time]) => Number(time)));
    return middle(peer) / middle(ours);
  });
}

/** Circuits whose BDDs take CUDD less than this are mostly overhead, and are left out. */
const LEAST_SECONDS = 0.005;

/** @param {Settings} settings */
export function netlistBdds({ blif, rounds, only }) {
  if (!blif) return console.log("\nThe suite of circuits' BDDs needs --blif FOLDER.");
  /** @type {Record<string, { bdd?: { nodes_declared_order: number | null } }>} */
  const known = JSON.parse(readFileSync(join(blif, "expected.json"), "utf8"));
  // Those whose BDDs can be built in declared order at all.
  const files = Object.keys(known).filter(
    (name) => /^(iscas|mcnc)/.test(name) && known[name]?.bdd?.nodes_declared_order,
  );
  const cudd = cuddCommand();
  const results = files.flatMap((name) => {
    if (!name.includes(only)) return [];
    const netlist = Netlist.read(readFileSync(join(blif, name))).flatten();
    console.error(`${name} ...`);
    const text = netlist.write("blif");
    const theirs = [...cudd, written("program.txt", tables(text))];
    const command = [process.execPath, "bench/netlist_wasm.js", written("flat.blif", text)];
    if (JSON.parse(answer(theirs)).seconds < LEAST_SECONDS) return [];
    /** @type {{ seconds: number, shared: number }[][]} */
    const runs = Array.from({ length: rounds }, () =>
      [command, theirs].map((program) => JSON.parse(answer(program))),
    );
    const [nodes, other] = new Set(runs.flat().map(({ shared }) => shared));
    if (other) fail(`${name}: ${nodes} nodes, and ${other}`);
    const [ours = 0, peer = 0] = [0, 1].map((at) =>
      median(runs.map((round) => round[at]?.seconds ?? NaN)),
    );
    return [
      { row: [name, nodes ?? 0, ours.toFixed(3), (peer / ours).toFixed(2)], ratio: peer / ours },
    ];
  });
  const mean = ["Geometric mean", "", "", summary(results.map(({ ratio }) => ratio))];
  printTable(
    "Circuits' BDDs in declared order",
    ["Circuit", "Nodes", "wasm, s", "CUDD / wasm"],
    [...results.map(({ row }) => row), mean],
  );
}
