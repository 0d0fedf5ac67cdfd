// SMV models against NuSMV, with BDDs and with bounded search; and high density against plain
// search.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Netlist } from "cofactor";
import { fail, output } from "../scripts/shell.js";
import { median, printTable, summary } from "./report.js";

/** @typedef {import("./run.js").Settings} Settings */
/** @typedef {{ name: string, file: string, flags: string, cpu_seconds: number, specs: { kind: string }[] }} Entry */

/** A bounded search of NuSMV's is stopped after this long, and counts as having taken it. */
const PATIENCE_SECONDS = 20;

/**
 * The models that NuSMV accepts.
 * @param {Settings} settings
 * @returns {Entry[]}
 */
function entries({ smv = "", only }) {
  /** @type {Record<string, Entry>} */
  const known = JSON.parse(readFileSync(join(smv, "expected.json"), "utf8"));
  const all = Object.entries(known).map(([name, entry]) => ({
    ...entry,
    name,
    file: join(smv, name),
  }));
  return all.filter(({ name, specs }) => specs && name.includes(only));
}

/**
 * @param {string} engine
 * @param {string} file
 * @param {string[]} more
 * @returns {{ seconds: number, again: number, reachable: number | null, refuted: number }}
 */
function ours(engine, file, ...more) {
  return JSON.parse(
    output([process.execPath, "bench/model_wasm.js", engine, file, ...more]) ??
      fail(`failed on ${file}`),
  );
}

/**
 * @param {string} nusmv
 * @param {string} file
 * @param {string[]} flags
 * @param {string} [input] commands for its shell
 */
function theirs(nusmv, file, flags, input) {
  const start = performance.now();
  const { stdout, signal } = spawnSync(resolve(nusmv), [...flags, basename(file)], {
    cwd: dirname(file),
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: input ? 1000 * PATIENCE_SECONDS : undefined,
    killSignal: "SIGKILL",
  });
  const seconds = (performance.now() - start) / 1000;
  const reachable = Number(/^reachable states: (\S+)/m.exec(stdout)?.[1]);
  return {
    seconds,
    reachable,
    refuted: stdout.match(/ is false$/gm)?.length ?? 0,
    isStopped: signal !== null,
  };
}

/**
 * @param {string} title
 * @param {{ name: string, cofactor: number, peer: number }[]} results
 * @param {number} least the rows of a peer that is quicker than this are not listed
 */
function compared(title, results, least) {
  const ratios = (/** @type {typeof results} */ some) =>
    summary(some.map(({ cofactor, peer }) => peer / cofactor));
  const long = results.filter(({ peer }) => peer >= least);
  const rows = long.map(({ name, cofactor, peer }) => [
    name,
    cofactor.toFixed(3),
    (peer / cofactor).toFixed(2),
  ]);
  rows.push([`Geometric mean of these ${long.length}`, "", ratios(long)]);
  if (long.length < results.length)
    rows.push([`Geometric mean of all ${results.length}`, "", ratios(results)]);
  printTable(title, ["Model", "wasm, s", "NuSMV / wasm"], rows);
}

/** @param {Settings} settings */
export function models(settings) {
  const { smv, nusmv, rounds } = settings;
  if (!smv || !nusmv)
    return console.log("\nThe suite of models needs --smv FOLDER and --nusmv FILE.");
  const heavy = entries(settings).filter((entry) => entry.cpu_seconds > 0.5);
  const results = heavy.map(({ name, file, flags }) => {
    console.error(`${name} ...`);
    const runs = Array.from({ length: rounds }, () => {
      const [cofactor, peer] = [ours("bdd", file), theirs(nusmv, file, flags.split(" "))];
      const agree =
        cofactor.refuted === peer.refuted &&
        Math.abs(Number(cofactor.reachable) / peer.reachable - 1) < 1e-5;
      return agree ? { cofactor, peer } : fail(`${name}: the answers differ`);
    });
    return {
      name,
      cofactor: median(runs.map(({ cofactor }) => cofactor.seconds)),
      peer: median(runs.map(({ peer }) => peer.seconds)),
    };
  });
  compared("Reachable states and all properties, with BDDs", results, 0);
  return results.map(({ cofactor, peer }) => peer / cofactor);
}

/** @param {Settings} settings */
export function smallModels(settings) {
  if (!settings.smv) return console.log("\nThe suite of small models needs --smv FOLDER.");
  const small = entries(settings).filter((entry) => entry.cpu_seconds <= 0.1);
  const runs = small.map(({ file }) =>
    Array.from({ length: settings.rounds }, () => ours("bdd", file, "twice")),
  );
  const rows = /** @type {const} */ (["seconds", "again"]).map((key) => {
    const times = runs.map((rounds) => 1000 * median(rounds.map((run) => run[key])));
    const slowest = Math.max(...times);
    const over = times.filter((time) => time > 100).length;
    const call = key === "again" ? "Second" : "First after import";
    return [
      call,
      median(times).toFixed(0),
      `${slowest.toFixed(0)} (${small[times.indexOf(slowest)]?.name})`,
      over,
    ];
  });
  printTable(
    `${small.length} small models`,
    ["Call", "Median, ms", "Slowest, ms", "Over 100 ms"],
    rows,
  );
}

/** @param {Settings} settings */
export function bounded(settings) {
  const { smv, nusmv, rounds } = settings;
  if (!smv || !nusmv)
    return console.log("\nThe suite of bounded searches needs --smv FOLDER and --nusmv FILE.");
  const script =
    "go_bmc\ncheck_ltlspec_sbmc_inc -k 25\ncheck_invar_bmc_inc -a falsification -k 25\nquit\n";
  const linear = entries(settings).filter(({ specs }) =>
    specs.some(({ kind }) => kind === "ltl" || kind === "invar"),
  );
  const results = linear.map(({ name, file }) => {
    console.error(`${name} ...`);
    const runs = Array.from({ length: rounds }, () => ({
      cofactor: ours("bmc", file),
      peer: theirs(nusmv, file, ["-int"], script),
    }));
    const differ = runs.some(
      ({ cofactor, peer }) => !peer.isStopped && cofactor.refuted !== peer.refuted,
    );
    const mark = runs.some(({ peer }) => peer.isStopped)
      ? " (NuSMV stopped)"
      : differ
        ? " (answers differ)"
        : "";
    const [cofactor, peer] = [
      runs.map((run) => run.cofactor.seconds),
      runs.map((run) => run.peer.seconds),
    ];
    return { name: name + mark, cofactor: median(cofactor), peer: median(peer) };
  });
  compared("Bounded search to 25 steps", results, 0.5);
}

/** @param {Settings} settings */
export function density({ blif }) {
  if (!blif) return console.log("\nThe suite of high density needs --blif FOLDER.");
  /** @type {Record<string, import("cofactor").ReachOptions>} */
  const searches = {
    "Breadth first": { lowerBound: true },
    "High density": { highDensity: true },
    "With partial images": { highDensity: { partialImage: "approximate", imageThreshold: 5000 } },
  };
  const names = Object.keys(JSON.parse(readFileSync(join(blif, "expected.json"), "utf8")));
  const rows = ["s1423", "s5378"].map((circuit) => {
    const file = join(
      blif,
      names.find((name) => name.endsWith(`/${circuit}.blif`)) ?? fail(`no ${circuit}`),
    );
    const netlist = Netlist.read(readFileSync(file), { timeLimit: 10, memoryLimit: 256 });
    return [
      circuit,
      ...Object.values(searches).map((options) =>
        Number(netlist.reach(options).reachable).toExponential(2),
      ),
    ];
  });
  printTable("States reached within 10 s and 256 MB", ["Circuit", ...Object.keys(searches)], rows);
}
