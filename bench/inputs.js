// Inputs of any size for each reader, with the job of reading them. The tests of the limits use
// them too.

import { Manager, Model, Netlist, Shell, read } from "cofactor";

/** @typedef {string | Uint8Array} File */

/** @type {(count: number, item: (at: number) => unknown, between?: string) => string} */
export const each = (count, item, between = "\n") =>
  Array.from({ length: count }, (_, at) => item(at)).join(between);

/** @type {(number: number, width: number) => string} */
const bits = (number, width) => number.toString(2).padStart(width, "0").slice(-width);
/** @type {(at: number) => number} */
const scrambled = (at) => Math.imul(at + 1, 0x9e3779b1) >>> 8;
/** @type {(at: number) => string} */
const term = (at) =>
  each(4, (bit) => `x${(at + 5 * bit) % 24}${(scrambled(at) >> bit) & 1 ? "" : "'"}`, " ");

/** @type {<R extends { dispose(): void }, T>(resource: R, use: (resource: R) => T) => T} */
export function lent(resource, use) {
  try {
    return use(resource);
  } finally {
    resource.dispose();
  }
}

/** @param {import("cofactor").Reply} reply */
export function thrown({ error, text }) {
  if (error) throw error;
  return text;
}

/** @param {number} count */
export const inverters = (count) =>
  `.model chain\n.inputs n0\n.outputs n${count}\n${each(count, (at) => `.names n${at} n${at + 1}\n0 1`)}\n`;

/**
 * Each AND reads the one before it and one of eight inputs.
 * @param {number} count
 */
export const ands = (count) =>
  `aag ${count + 8} 8 0 1 ${count}\n${each(8, (at) => 2 * at + 2)}\n${2 * count + 16}\n` +
  each(count, (at) => `${2 * at + 18} ${2 * at + 17} ${2 * (at % 7) + 2}`);

/**
 * Each is written before the one that it reads.
 * @param {number} count
 */
export const definitions = (count) =>
  `MODULE main VAR d0 : boolean; DEFINE\n${each(count, (at) => `d${count - at} := !d${count - at - 1};`)}
  INVARSPEC d${count} = d0`;

/** @type {(count: number) => string} */
const instances = (count) =>
  inverters(count / 100).replace(/\.names (\w+) (\w+)\n0 1/g, ".subckt part n0=$1 n100=$2") +
  inverters(100).replace("chain", "part");

/** @type {(format: "aig" | "bblif") => (count: number) => File} */
const binary = (format) => (count) =>
  lent(Netlist.read(ands(count)), (netlist) => netlist.write(format));

/**
 * The sum of so many random minterms over 40 variables.
 * @type {(format: "save" | "toDddmp") => (count: number) => File}
 */
const stored = (format) => (count) => {
  const rows = each(count, (at) => `${bits(scrambled(at), 16)}${bits(scrambled(at * at), 24)} 1`);
  return lent(new Manager(), (m) => m[format]([m.parse(`.i 40\n.o 1\n${rows}`)]));
};

/** @param {File} file */
export const gates = (file) => lent(Netlist.read(file), (netlist) => netlist.summary().gates);

/** @param {File} file */
const loaded = (file) => lent(new Manager(), (m) => m.load(file));

/**
 * By reader: what it counts, how many of those a large file has, a file of so many, and the job.
 * @type {Record<string, { unit: string, size: number, make(count: number): File, job(file: File):
 *   unknown }>}
 */
export const readers = {
  Formula: { unit: "terms", size: 10_000, make: (n) => each(n, term, " + "), job: read },
  "Row numbers": {
    unit: "rows",
    size: 20_000,
    make: (n) => `F(${each(24, (at) => `x${at}`, ", ")}) = Σm(${each(n, (at) => 3 * at, ", ")})`,
    job: read,
  },
  "Truth table": {
    unit: "rows",
    size: 6000,
    make: (n) => each(n, (at) => [...bits(at, 18), "", scrambled(at) & 1].join()),
    job: read,
  },
  PLA: {
    unit: "rows",
    size: 50_000,
    make: (n) => `.i 24\n.o 8\n${each(n, (at) => `${bits(scrambled(at), 24)} ${bits(at, 8)}`)}`,
    job: read,
  },
  DIMACS: {
    unit: "clauses",
    size: 50_000,
    make: (n) =>
      `p cnf 999 ${n}\n${each(n, (at) => `${1 + (at % 999)} -${1 + (scrambled(at) % 999)} 7 0`)}`,
    job: read,
  },
  BLIF: { unit: "gates", size: 100_000, make: inverters, job: gates },
  "BLIF in instances": { unit: "gates", size: 100_000, make: instances, job: gates },
  "AIGER text": { unit: "gates", size: 50_000, make: ands, job: gates },
  "AIGER binary": { unit: "gates", size: 50_000, make: binary("aig"), job: gates },
  "AIGER binary, as a model": {
    unit: "gates",
    size: 50_000,
    make: binary("aig"),
    job: (file) => Model.read(file).dispose(),
  },
  "Binary BLIF": { unit: "gates", size: 50_000, make: binary("bblif"), job: gates },
  "State table": {
    unit: "states",
    size: 5000,
    make: (n) =>
      `.i 1\n.o 1\n.r s0\n${each(n, (at) => `0 s${at} s${at} 0\n1 s${at} s${(at + 1) % n} 1`)}`,
    job: gates,
  },
  Vectors: {
    unit: "steps",
    size: 50_000,
    make: (n) => each(n, (at) => at & 1),
    job: (file) =>
      lent(Netlist.read(inverters(2)), (netlist) =>
        lent(netlist.simulator(), (simulator) => simulator.run(file)),
      ),
  },
  DDDMP: { unit: "minterms", size: 5000, make: stored("toDddmp"), job: loaded },
  "Saved diagrams": { unit: "minterms", size: 5000, make: stored("save"), job: loaded },
  SMV: {
    unit: "definitions",
    size: 20_000,
    make: definitions,
    job: (file) => Model.read(file).dispose(),
  },
  "Shell script": {
    unit: "lines",
    size: 20_000,
    make: (n) => each(n, (at) => `set name${at} ${at}`),
    job: (file) =>
      lent(new Shell({ files: { file } }), (shell) => thrown(shell.run("source file"))),
  },
};
