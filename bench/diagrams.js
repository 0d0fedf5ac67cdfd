// Decision diagrams against CUDD and OxiDD. Each run is a fresh process, and the packages take
// turns.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root } from "../scripts/shell.js";
import {
  adder,
  hiddenWeightedBit,
  multiplier,
  queens,
  queensFamily,
  randomClauses,
} from "./programs.js";
import { cuddCommand, median, nativeProgram, printTable, summary } from "./report.js";

/** @typedef {{ seconds: number, nodes: number, shared: number, peakBytes: number, peakNodes: number }} Run */
/** @typedef {"wasm" | "native" | "CUDD" | "OxiDD"} Package */
/** @typedef {import("./run.js").Settings} Settings */

/**
 * For each workload, a way to look up each package's run with its median time.
 * @param {Record<string, string>} workloads
 * @param {Package[]} packages
 * @param {Settings} settings
 */
function measure(workloads, packages, { rounds, only }) {
  const native = nativeProgram("diagrams");
  const commands = {
    wasm: [process.execPath, "bench/program_wasm.js"],
    native: [native, "cofactor"],
    CUDD: cuddCommand(),
    OxiDD: [native, "oxidd"],
  };
  const folder = join(root, "target/bench/programs");
  mkdirSync(folder, { recursive: true });
  const chosen = Object.entries(workloads).filter(([name]) => name.includes(only));
  return chosen.map(([name, program]) => {
    console.error(`${name} ...`);
    const file = join(folder, name.replaceAll(" ", "-"));
    writeFileSync(file, program);
    /** @type {(who: Package) => Run} */
    const once = (who) =>
      JSON.parse(output([...commands[who], file]) ?? fail(`${who} failed on ${name}`));
    const runs = Array.from({ length: rounds }, () => packages.map(once));
    const of = (/** @type {Package} */ who) => {
      const rounds = runs.map((round) => /** @type {Run} */ (round[packages.indexOf(who)]));
      return {
        .../** @type {Run} */ (rounds[0]),
        seconds: median(rounds.map((run) => run.seconds)),
      };
    };
    return { name, of };
  });
}

/**
 * Prints the times of building some diagrams, and fails unless all packages agree on their sizes.
 * @param {string} title
 * @param {Record<string, string>} workloads
 * @param {Package[]} others
 * @param {Settings} settings
 */
function compare(title, workloads, others, settings) {
  const results = measure(workloads, ["wasm", ...others], settings);
  const ratios = (/** @type {Package} */ who) =>
    results.map(({ of }) => of(who).seconds / of("wasm").seconds);
  const rows = results.map(({ name, of }, at) => {
    const { nodes, seconds, peakBytes, peakNodes } = of("wasm");
    const odd = others.find((who) => of(who).nodes !== nodes);
    if (odd) fail(`${name}: ${odd} has ${of(odd).nodes} nodes, and wasm has ${nodes}`);
    return [
      name,
      nodes,
      seconds.toFixed(2),
      ...others.map((who) => ratios(who)[at]?.toFixed(2) ?? ""),
      peakNodes,
      (peakBytes / peakNodes).toFixed(1),
    ];
  });
  const header = [
    "Workload",
    "Nodes",
    "wasm, s",
    ...others.map((who) => `${who} / wasm`),
    "Peak nodes",
    "Bytes a node",
  ];
  printTable(title, header, [
    ...rows,
    ["Geometric mean", "", "", ...others.map((who) => summary(ratios(who))), "", ""],
  ]);
  return ratios;
}

/** @param {Settings} settings */
export function construction(settings) {
  const workloads = {
    "10 queens": queens(10),
    "11 queens": queens(11),
    "12 queens": queens(12),
    "11-bit multiplier": multiplier(11),
    "hidden weighted bit of 40": hiddenWeightedBit(40),
  };
  return compare("Building BDDs", workloads, ["native", "CUDD", "OxiDD"], settings);
}

/** @param {Settings} settings */
export function sifting(settings) {
  const workloads = {
    "sift 9 queens": queens(9, true),
    "sift 10 queens": queens(10, true),
    "sift 9-bit multiplier": multiplier(9, true),
    "sift 16-bit adder": adder(16, true),
    "sift hidden weighted bit of 32": hiddenWeightedBit(32, true),
    "sift random clauses": randomClauses(100, true),
  };
  const results = measure(workloads, ["wasm", "CUDD"], settings);
  const ratios = (/** @type {"seconds" | "shared"} */ field) =>
    results.map(({ of }) => of("CUDD")[field] / of("wasm")[field]);
  const rows = results.map(({ name, of }, at) => [
    name,
    of("wasm").seconds.toFixed(2),
    ratios("seconds")[at]?.toFixed(2) ?? "",
    of("wasm").shared,
    ratios("shared")[at]?.toFixed(2) ?? "",
  ]);
  const header = ["Workload", "wasm, s", "CUDD / wasm, time", "Nodes after", "CUDD / wasm, nodes"];
  printTable("One pass of sifting", header, [
    ...rows,
    ["Geometric mean", "", summary(ratios("seconds")), "", summary(ratios("shared"))],
  ]);
  return ratios;
}

/** @param {Settings} settings */
export function families(settings) {
  const workloads = Object.fromEntries(
    [11, 12, 13].map((size) => [`${size} queens as a ZDD`, queensFamily(size)]),
  );
  compare("Building ZDDs", workloads, ["native", "OxiDD"], settings);
}
