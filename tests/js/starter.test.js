// The starter against the whole module: it gives the same result, or throws.

import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import ts from "typescript";
import { Core } from "../../pkg/base/core.js";
import { dice, list } from "../designs.js";
import { root } from "../install.js";

/** A first answer may cost 400 KB gzipped, and the page itself needs the rest. */
const MAX_GZIPPED_BYTES = 325_000;

const binary = (name) => readFileSync(join(root, `pkg/wasm/${name}_bg.wasm`));

async function load(name) {
  const core = new Core(await import(`../../pkg/wasm/${name}.js`));
  core.loadSync(binary(name));
  return core;
}

const whole = await load("cofactor");
const starter = await load("starter");

/** What a page asks of any function of a few variables. */
const FIRST_CALLS = [
  ["job.read", { sortVariables: true, tree: false }],
  ["job.table", {}],
  ["job.convert", { to: "logic" }],
  ["job.convert", { to: "csv" }],
  ["job.minimize", { separate: true, sortVariables: true }],
  ["job.minimize", { form: "pos" }],
  ["job.ties", { separate: true }],
  ["job.primes", {}],
  ["job.steps", {}],
  ["job.karnaugh", {}],
  ["job.diagram", { path: ["A", "C"] }],
  ["job.diagram", { complementEdges: true }],
];

const FORMULA_NOTATIONS =
  "textbook logic ascii caret c python verilog vhdl pal latex keywords prefix".split(" ");
const ROW_NOTATIONS = ["minterms", "maxterms", "csv", "markdown"];
const FILE_NOTATIONS = ["pla", "dimacs", "verilog-module", "vhdl-entity", "c-function"];
const NOTATIONS = [...FORMULA_NOTATIONS, ...ROW_NOTATIONS, ...FILE_NOTATIONS, "code"];

const OTHER_CALLS = [
  ...NOTATIONS.map((to) => ["job.convert", { to }]),
  ...NOTATIONS.map((from) => ["job.read", { from, tree: false }]),
  ...["nand", "nor", "factored"].map((form) => ["job.minimize", { form }]),
  ["job.minimize", { mode: "heuristic" }],
  ["job.minimize", { objective: "gate-inputs" }],
  ["job.minimize", { hazardFree: true }],
  ["job.minimize", { invert: "auto" }],
  ["job.minimize", { effort: 0.0001 }],
  ["job.minimize", { nodeLimit: 12 }],
  ["job.minimize", { memoryLimit: 0.005 }],
  ["job.primes", { form: "pos", limit: 2 }],
  ["job.steps", { form: "pos" }],
  ["job.read", {}],
  ["job.minimize", { tree: true }],
  ["job.karnaugh", { form: "pos" }],
  ["job.diagram", { kind: "zdd", path: [] }],
  ["job.diagram", { kind: "add" }],
  ["job.diagram", { order: ["C", "B"], maxNodes: 3 }],
  ["job.diagram", { reorder: "sift" }],
];

/** The result, or `undefined` if the call throws. */
function attempt(core, input, [job, options]) {
  try {
    return core.job(job, input, options);
  } catch {
    return undefined;
  }
}

const describe = (input, call) => `${JSON.stringify(call)} on ${input}`.slice(0, 500);

/** Checks each answer of the starter's, and counts them. */
function countAgreements(inputs, calls) {
  let count = 0;
  for (const input of inputs) {
    for (const call of calls) {
      const result = attempt(starter, input, call);
      if (result === undefined) continue;
      assert.deepEqual(result, attempt(whole, input, call), describe(input, call));
      count++;
    }
  }
  return count;
}

/** The starter must answer wherever the whole module does. */
function assertAnswers(inputs, calls) {
  for (const input of inputs) {
    assert.ok(attempt(whole, input, calls[0]), describe(input, calls[0]));
    for (const call of calls) {
      const expected = attempt(whole, input, call);
      assert.deepEqual(attempt(starter, input, call), expected, describe(input, call));
    }
  }
}

function randomFormula(roll, names, depth) {
  if (depth === 0) return `${["", "¬"][roll(2)]}${names[roll(names.length)]}`;
  const [left, right] = list(2, () => randomFormula(roll, names, depth - 1));
  return `${roll(5) === 0 ? "¬" : ""}(${left} ${"∧∧∧∨∨∨⊕→↔"[roll(9)]} ${right})`;
}

function randomLists(roll, names, outputs) {
  const line = (output) => {
    const marks = list(2 ** names.length, () => "mmmm00000d"[roll(10)]);
    const rows = (mark) => [...marks.keys()].filter((row) => marks[row] === mark).join(", ");
    const dontCares = rows("d") && ` + d(${rows("d")})`;
    return `F${output}(${names.join(", ")}) = Σm(${rows("m")})${dontCares}`;
  };
  return list(outputs, line).join("\n");
}

/** Some random formulas in each of these notations. */
function randomTexts(seed, notations, count) {
  const roll = dice(seed);
  const text = (to) => {
    const formula = randomFormula(roll, [..."ABCDE"].slice(roll(3)), 2 + roll(2));
    return whole.job("job.convert", `F = ${formula}`, { to }).text;
  };
  return notations.flatMap((to) => list(count, () => text(to)));
}

/** The content of each file below a folder, up to a size at which all calls are quick. */
function smallFiles(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name)))
    .filter((content) => content.length <= 2000);
}

test("it is small enough for a first answer", () => {
  const bytes = gzipSync(binary("starter"), { level: 6 }).length;
  assert.ok(bytes <= MAX_GZIPPED_BYTES, `${bytes} bytes`);
});

test("it answers for the site's examples", async () => {
  const source = readFileSync(join(root, "www/gallery.ts"), "utf8");
  const code = ts.transpile(source, { target: ts.ScriptTarget.ESNext });
  const { examples } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const texts = [...examples.minimize, ...examples.diagrams].map(([, { text }]) => text);
  assertAnswers(texts, FIRST_CALLS);
});

test("it answers for formulas in every notation, and for plain tables", () => {
  assertAnswers(randomTexts(1, [...FORMULA_NOTATIONS, ...ROW_NOTATIONS], 6), FIRST_CALLS);
});

test("it answers for tables of T and F, whose rows look like the labels of a map", () => {
  const rows = ["T T", "T F", "F T", "F F"];
  const table = (column) => rows.map((row, at) => `${row} | ${"FT"[(column >> at) & 1]}`);
  const texts = list(16, (column) => ["p q | r", ...table(column)].join("\n"));
  assertAnswers(texts, FIRST_CALLS);
});

test("it answers for lists of minterms", () => {
  const roll = dice(2);
  const texts = list(60, () => randomLists(roll, [..."ABCDE"].slice(roll(4)), 1 + roll(3)));
  assertAnswers(texts, FIRST_CALLS);
});

test("it warns of the other reading of an ambiguous formula", () => {
  const texts = ["a ^ b | c ⊕ d", "F = Σm(1, 2)", "a nand b nand c", "a b | y\n0 0 | 1\n1 1 | 0"];
  for (const text of texts) assert.notDeepEqual(whole.job("job.read", text, {}).warnings, [], text);
  assertAnswers(texts, FIRST_CALLS);
});

test("it throws for what it lacks, and then goes on", () => {
  const circuit = ".model m\n.inputs a\n.outputs b\n.names a b\n1 1\n";
  for (const text of [circuit, ...randomTexts(3, ["pla", "dimacs"], 1)]) {
    assert.ok(whole.job("job.table", text, {}));
    assert.throws(() => starter.job("job.table", text, {}));
    assert.equal(starter.job("job.minimize", "a'b + ab", {}).text, "b");
  }
});

test("it agrees under other options, and on larger functions", () => {
  const roll = dice(4);
  const names = (count) => list(count, (at) => `x${at}`);
  const texts = [
    ...randomTexts(5, NOTATIONS, 2),
    ...list(6, () => randomLists(roll, names(6), 2)),
    ...[12, 20, 80].map((count) => randomFormula(roll, names(count), 4)),
  ];
  assert.ok(countAgreements(texts, [...FIRST_CALLS, ...OTHER_CALLS]) > 20 * texts.length);
});

test("it agrees on texts with a slip in them", () => {
  const roll = dice(6);
  const slips = [..." \n'\"()[].,;:=|&^!-+*<>\\#01xXTvΣÄЖ"];
  const mistyped = (text) => {
    const at = roll(text.length);
    return text.slice(0, at) + slips[roll(slips.length)] + text.slice(at + roll(2));
  };
  const texts = randomTexts(7, NOTATIONS, 100).map(mistyped);
  assert.ok(countAgreements(texts, FIRST_CALLS.slice(0, 2)) > texts.length / 4);
});

test("it agrees on the readers' samples", () => {
  const files = smallFiles(join(root, "tests/inputs"));
  assert.ok(countAgreements(files, FIRST_CALLS) > files.length);
});

const corpus = join(root, "../shared/corpus");

test("it agrees on the corpus", { skip: !existsSync(corpus) }, () => {
  const cases = (file) => JSON.parse(readFileSync(join(corpus, file), "utf8"));
  const texts = [
    ...cases("notations/expected.json").map(({ text }) => text),
    ...cases("cases/reading.json").map(({ args, files }) => files?.[args.at(-1)] ?? args.at(-1)),
  ];
  assert.ok(countAgreements([...texts, ...smallFiles(corpus)], FIRST_CALLS) > texts.length);
});
