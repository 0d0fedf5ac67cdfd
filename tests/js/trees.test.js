// Formulas as typed data, in and out of every function.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as cofactor from "cofactor";
import * as lite from "cofactor/lite";

const {
  Manager,
  anf,
  canonical,
  compare,
  karnaugh,
  minimize,
  minimumCovers,
  primes,
  read,
  steps,
  table,
} = cofactor;
const main = fileURLToPath(new URL("../../pkg/cli/main.js", import.meta.url));
const run = (args, input) =>
  execFileSync(process.execPath, [main, ...args], { input, encoding: "utf8", stdio: "pipe" });

const [a, b, c] = ["a", "b", "c"].map((name) => ({ type: "variable", name }));
const not = (operand) => ({ type: "not", operand });
const gate = (type, ...operands) => ({ type, operands });
const mux = gate("ite", a, b, not(c));
const MUX = "10100011";

function valueOf(tree, values) {
  if (tree.type === "function") return valueOf(tree.outputs[0].value, values);
  if (tree.type === "constant") return tree.value;
  if (tree.type === "variable") return values[tree.name];
  if (tree.type === "not") return !valueOf(tree.operand, values);
  const ones = tree.operands.filter((operand) => valueOf(operand, values)).length;
  const all = tree.operands.length;
  return {
    and: ones === all,
    or: ones > 0,
    xor: ones % 2 === 1,
    nand: ones < all,
    nor: ones === 0,
  }[tree.type];
}

const columnOf = (tree) =>
  Array.from({ length: 8 }, (_, row) =>
    Number(valueOf(tree, { a: row >= 4, b: (row & 2) > 0, c: row % 2 === 1 })),
  ).join("");

test("a span slices the input, whatever its characters", () => {
  const text = "// 😀\r\nif (name !== '😀' && !(size > 3))";
  const { operands } = read(text).tree.outputs[0].value;
  const slice = ({ span }) => text.slice(span.start, span.end);
  assert.deepEqual([...operands, operands[1].operand].map(slice), [
    "name !== '😀'",
    "!(size > 3)",
    "size > 3",
  ]);
  assert.deepEqual(
    [operands[0].operand.name, operands[0].span.line, operands[0].span.column],
    ["name === '😀'", 2, 5],
  );
});

test("every function takes a tree", () => {
  assert.equal(table(mux).outputs[0].column, MUX);
  assert.equal(
    compare(mux, "a ? b : !c").equivalent && compare("a ? b : !c", mux).equivalent,
    true,
  );
  for (const name of [
    "read",
    "canonical",
    "anf",
    "solve",
    "minimize",
    "primes",
    "steps",
    "karnaugh",
    "bdd",
  ]) {
    assert.deepEqual(cofactor[name](mux).variables, ["a", "b", "c"], name);
  }
  for (const job of [lite.minimize, lite.karnaugh, lite.bdd])
    assert.deepEqual(job(mux).variables, ["a", "b", "c"]);
  assert.equal(cofactor.convert(mux, { to: "c" }).text, "a ? b : !c");
  const manager = new Manager();
  assert.ok(manager.parse(mux).equals(manager.parse("a & b | !a & !c")));
  const outputs = [
    { name: "y", value: not({ type: "output", name: "t" }) },
    { name: "t", value: mux },
  ];
  const { y, t } = manager.parseAll({ type: "function", outputs });
  assert.ok(y.not().equals(t));
});

test("every result can be had as a tree", () => {
  const options = { tree: true };
  const { sumOfMinterms, productOfMaxterms } = canonical(mux, options).tree;
  const trees = [
    ...["sop", "pos", "nand", "nor", "factored"].map(
      (form) => minimize(mux, { ...options, form }).tree,
    ),
    ...["sop", "pos"].flatMap((form) =>
      [steps, karnaugh].map((job) => job(mux, { ...options, form }).tree),
    ),
    minimumCovers(mux, options).take(1)[0].tree,
    gate("or", ...primes(mux, options).primes.map(({ tree }) => tree)),
    anf(mux, options).tree,
    cofactor.bdd(mux, options).tree,
    sumOfMinterms,
    productOfMaxterms,
    new Manager().parse(mux).toTree(),
    read("f(a,b,c) = Σm(0,2,6,7)").tree,
    read(MUX, { ...options, variables: ["a", "b", "c"] }).tree,
  ];
  assert.deepEqual(
    trees.map(columnOf),
    trees.map(() => MUX),
  );
  assert.equal(minimize(mux).tree, undefined);
  assert.equal(read(MUX).tree, null);
});

test("a tree may be deep, and share its parts", () => {
  let [deep, shared] = [a, a];
  for (let level = 0; level < 100_001; level++) deep = not(deep);
  for (let level = 0; level < 12; level++) shared = gate("and", shared, shared, b);
  assert.equal(table(deep).outputs[0].column, "10");
  assert.equal(table(shared).outputs[0].column, "0001");
  assert.equal(read(`${"!".repeat(5000)}a`).tree, null);
  assert.throws(() => read(deep, { tree: true }), { code: "too-large" });
});

test("a faulty tree is refused with its cause", () => {
  const loop = not(a);
  loop.operand = gate("and", a, loop);
  const cases = [
    [loop, "cycle", /holds itself/],
    [gate("nimply", a, b), "invalid-argument", /unknown gate `nimply`/],
    [gate("implies", a), "invalid-argument", /2 operands/],
    [gate("and", a, "b"), "invalid-argument", /needs a `type`/],
    [{ type: "function", outputs: [{ value: a, dontcare: b }] }, "invalid-argument", /`dontcare`/],
    [{ type: "and" }, "invalid-argument", /`operands`/],
    [{ type: "variable" }, "invalid-argument", /`name` needs a string/],
    [{ type: "output", name: "y" }, "unknown-name", /no output `y`/],
  ];
  for (const [tree, code, message] of cases) assert.throws(() => table(tree), { code, message });
});

test("the command line reads and prints trees", () => {
  const answer = run(["read", "--json", "x > 3 && ok || x > 3 && !ok"]);
  assert.equal(run(["minimize", "-f", "-"], answer).split("\n")[0], "x > 3");
  assert.equal(
    columnOf(JSON.parse(run(["minimize", "--json", "--tree", JSON.stringify(mux)])).tree),
    MUX,
  );
});

test("`eval` tells of the guesses made in its files", () => {
  const { warnings } = JSON.parse(run(["eval", "d.f.satCount()", "--json", "-f", "-"], "j ^ k"));
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ["ambiguous-notation"],
  );
});

test("undeclared variables can be sorted", () => {
  const { variables, outputs } = JSON.parse(
    run(["table", "--json", "--sort-variables", "F = C + AB'"]),
  );
  assert.deepEqual([variables, outputs[0].column], [["A", "B", "C"], "01011101"]);
  assert.deepEqual(read(gate("or", c, a), { sortVariables: true }).variables, ["a", "c"]);
});
