// Minimization against Espresso, on the PLA files of the folder that `--pla` names.
//
// Cofactor's time is that of a whole `minimize` call in this process, with reading, checking and
// writing. A peer's is that of its minimization alone. Each takes its turn on each file.

import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CofactorError, convert, minimize } from "cofactor";
import { libclang } from "../scripts/setup.js";
import { root } from "../scripts/shell.js";
import { median, nativeProgram, printTable, summary } from "./report.js";

/** @typedef {import("./run.js").Settings} Settings */
/** @typedef {{ seconds: number, terms: number }} Run */

/**
 * Files on which the peer is quicker than this are left out of the mean, and so are those that it
 * does not finish.
 */
const [LEAST_SECONDS, MOST_SECONDS] = [0.02, 10];

/**
 * The files, in a plain form that every peer reads alike.
 * @param {Settings} settings
 */
function files({ pla, only }) {
  if (pla === undefined)
    console.log("\nGive --pla FOLDER to measure minimization on its PLA files.");
  const folder = resolve(process.env.INIT_CWD ?? ".", pla ?? ".");
  const names =
    pla === undefined
      ? []
      : readdirSync(folder).filter((name) => name.endsWith(".pla") && name.includes(only));
  return names.sort().flatMap((name) => {
    try {
      return [{ name, text: `${convert(readFileSync(join(folder, name)), { to: "pla" }).text}\n` }];
    } catch (error) {
      if (error instanceof CofactorError && error.code === "unsupported") return [];
      throw error;
    }
  });
}

/**
 * @param {string} text
 * @param {import("cofactor").MinimizeOptions} options
 */
function timed(text, options) {
  const start = performance.now();
  const result = minimize(text, options);
  return { seconds: (performance.now() - start) / 1000, terms: result.cost.terms, result };
}

/**
 * Prints one comparison.
 * @param {string} title
 * @param {() => string[]} peer Its command, which takes a file and prints a `Run`.
 * @param {import("cofactor").MinimizeOptions} options
 * @param {{ name: string, text: string }[]} inputs
 * @param {Settings} settings
 */
function compare(title, peer, options, inputs, { rounds }) {
  if (!inputs.length) return;
  const [[program = "", ...args], file] = [peer(), join(root, "target/bench/input.pla")];
  const rows = inputs.flatMap(({ name, text }) => {
    writeFileSync(file, text);
    /** @type {[Run, Run][]} */
    const runs = [];
    while (runs.length < rounds && (runs[0]?.[0].seconds ?? 0) < 1) {
      const done = spawnSync(program, [...args, file], {
        encoding: "utf8",
        timeout: 1000 * MOST_SECONDS,
      });
      if (done.error) return [];
      if (done.status !== 0) throw new Error(`the peer failed on ${name}: ${done.stderr}`);
      runs.push([JSON.parse(done.stdout), timed(text, options)]);
    }
    const [theirs = NaN, ours = NaN] = [0, 1].map((who) =>
      median(runs.map((run) => run[who]?.seconds ?? NaN)),
    );
    return [{ name, theirs, ratio: theirs / ours, terms: runs[0]?.map((run) => run.terms) ?? [] }];
  });
  const slow = rows
    .filter(({ theirs }) => theirs >= LEAST_SECONDS)
    .sort((a, b) => a.ratio - b.ratio);
  const total = (/** @type {number} */ who) =>
    rows.reduce((sum, { terms }) => sum + (terms[who] ?? 0), 0);
  const losses = slow
    .filter(({ ratio }) => ratio < 1)
    .map(({ name, ratio }) => `${name} ${ratio.toFixed(2)}`);
  const header = [
    "Files",
    "Peer finishes",
    "Its terms",
    "Our terms",
    "Timed files",
    "Peer / wasm",
    "Slower on",
  ];
  printTable(title, header, [
    [
      inputs.length,
      rows.length,
      total(0),
      total(1),
      slow.length,
      summary(slow.map(({ ratio }) => ratio)),
      losses.join(", "),
    ],
  ]);
  return { ratios: slow.map(({ ratio }) => ratio), terms: [total(0), total(1)] };
}

/** @param {string} mode */
const espresso = (mode) => () => {
  libclang();
  return [nativeProgram("espresso", "--features", "espresso"), mode];
};

/** @param {Settings} settings */
export function heuristic(settings) {
  return compare(
    "Heuristic, against native Espresso",
    espresso("heuristic"),
    { mode: "heuristic" },
    files(settings),
    settings,
  );
}

/**
 * Espresso's exact mode minimizes terms alone, so the objective is the same.
 * @param {Settings} settings
 */
export function exact(settings) {
  return compare(
    "Exact, against native Espresso",
    espresso("exact"),
    { mode: "exact", objective: "terms" },
    files(settings),
    settings,
  );
}

/**
 * That package takes one output, so each file gives the output that has the most rows.
 * @param {Settings} settings
 */
export function iisojs(settings) {
  const inputs = files(settings).map(({ name, text }) => {
    const rows = text
      .split("\n")
      .filter((line) => /^[-01]/.test(line))
      .map((line) => line.split(" "));
    const columns = [...(rows[0]?.[1] ?? "")].map((_, at) =>
      rows
        .filter((row) => "1-".includes(row[1]?.[at] ?? "0"))
        .map((row) => `${row[0]} ${row[1]?.[at]}`),
    );
    const longest = columns.reduce((best, column) => (column.length > best.length ? column : best));
    return { name, text: `.i ${rows[0]?.[0]?.length}\n.o 1\n${longest.join("\n")}\n` };
  });
  const peer = () => [process.execPath, join(root, "bench/iisojs.js")];
  compare(
    "Heuristic on one output, against espresso-iisojs",
    peer,
    { mode: "heuristic" },
    inputs,
    settings,
  );
}

/**
 * The default mode on every file, and the exact mode for a minute on those that take it longest.
 * @param {Settings} settings
 */
export function hard(settings) {
  const runs = files(settings).map(({ name, text }) => ({ name, text, ...timed(text, {}) }));
  if (!runs.length) return;
  const rows = runs
    .filter(({ seconds, result }) => seconds > 1 || !result.optimal.terms)
    .map(({ name, text, seconds, result }) => {
      const long = timed(text, { mode: "exact", objective: "terms", timeLimit: 60 });
      return [
        name,
        result.cost.terms,
        result.lowerBound,
        seconds.toFixed(1),
        long.terms,
        long.result.lowerBound,
        long.seconds.toFixed(1),
      ];
    });
  const proven = (/** @type {"terms" | "literals"} */ cost) =>
    runs.filter(({ result }) => result.optimal[cost]).length;
  const title = `By default, of ${runs.length} files, ${proven("terms")} are proven in terms and ${proven("literals")} also in literals. The hardest:`;
  printTable(
    title,
    ["File", "Default terms", "Bound", "Seconds", "Exact terms", "Bound", "Seconds"],
    rows,
  );
}

/**
 * Functions of six variables: every symmetric one, and random ones of each density with and without
 * don't-cares.
 */
export function classroom() {
  let state = 1;
  const fraction = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const weight = (/** @type {number} */ row) => row.toString(2).replaceAll("0", "").length;
  const column = (/** @type {(row: number) => string} */ cell) =>
    Array.from({ length: 64 }, (_, row) => cell(row)).join("");
  const symmetric = Array.from({ length: 3 ** 7 }, (_, code) =>
    column((row) => "01-".charAt(Math.floor(code / 3 ** weight(row)) % 3)),
  );
  const random = Array.from({ length: 5000 }, () => {
    const [ones, free] = [fraction(), fraction() < 0.5 ? 0 : fraction() / 2];
    return column(() => (fraction() < free ? "-" : fraction() < ones ? "1" : "0"));
  });
  const rows = Object.entries({ symmetric, random }).map(([name, columns]) => {
    const runs = columns.map((cells) => {
      const text = `.i 6\n.o 1\n${[...cells].map((cell, row) => `${row.toString(2).padStart(6, "0")} ${cell}`).join("\n")}`;
      const three = [0, 1, 2].map(() => timed(text, {}));
      return {
        ms: 1000 * median(three.map(({ seconds }) => seconds)),
        proven: three[0]?.result.optimal.literals,
      };
    });
    const times = runs.map(({ ms }) => ms);
    return [
      name,
      runs.length,
      runs.filter(({ proven }) => proven).length,
      median(times).toFixed(2),
      Math.max(...times).toFixed(2),
    ];
  });
  printTable(
    "Six variables, terms and literals",
    ["Functions", "Number", "Proven", "Median, ms", "Slowest, ms"],
    rows,
  );
}
