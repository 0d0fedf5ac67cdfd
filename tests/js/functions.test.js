// The jobs on a function given as text.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as cofactor from "cofactor";

const {
  CofactorError,
  anf,
  bdd,
  canonical,
  compare,
  convert,
  cubes,
  karnaugh,
  minimize,
  minimumCovers,
  primes,
  read,
  solve,
  steps,
  table,
} = cofactor;

/** A function of ten inputs that no mode proves quickly. */
function hardPla() {
  let state = 1;
  const cell = () => "01--"[(state = (state * 48271) % 2147483647) % 4];
  const rows = Array.from(
    { length: 1024 },
    (_, row) => `${row.toString(2).padStart(10, "0")} ${Array.from({ length: 8 }, cell).join("")}`,
  );
  return `.i 10\n.o 8\n${rows.join("\n")}`;
}

test("minimize gives a proven cover in the user's notation", () => {
  const answer = minimize("a'b + ab + ab'");
  assert.equal(answer.text, "a + b");
  assert.deepEqual(answer.cubes, [
    { inputs: "1-", outputs: "1" },
    { inputs: "-1", outputs: "1" },
  ]);
  assert.deepEqual(
    [answer.cost, answer.optimal, answer.lowerBound],
    [{ terms: 2, literals: 2 }, { terms: true, literals: true }, 2],
  );
  assert.deepEqual(
    [answer.reading, answer.notation, answer.warnings],
    ["(a'·b) + (a·b) + (a·b')", "textbook", []],
  );
});

test("each option of minimize takes effect", () => {
  assert.equal(minimize("r + q'p'", { form: "pos" }).text, "(r + q')(r + p')");
  assert.equal(minimize("ab + c", { form: "nand" }).text, "nand(nand(a, b), nand(c, c))");
  assert.equal(minimize("ab + ac", { form: "factored", to: "c" }).text, "a && (b || c)");
  assert.equal(minimize("ps' + qs", { hazardFree: true }).cost.terms, 3);
  assert.deepEqual(minimize("a + b + c", { invert: "auto" }).inverted, [true]);
  assert.equal(minimize("y = a + b", { invert: [true] }).text, "y = (a'b')'");
  assert.equal(
    minimize("a ^ b", {
      from: "caret",
      variables: ["b", "a"],
      mode: "heuristic",
      objective: "gate-inputs",
      effort: 2,
    }).text,
    "b ^ a",
  );
});

test("the other answers", () => {
  const cyclic = "f(a,b,c) = m(0,1,3,4,6,7)";
  assert.deepEqual([...minimumCovers(cyclic)].map(({ text }) => text).sort(), [
    "f(a, b, c) = ab + a'c + b'c'",
    "f(a, b, c) = ac' + a'b' + bc",
  ]);
  const listed = primes("ab + a'c", { limit: 2 });
  assert.deepEqual(
    [listed.count, listed.primes.length, listed.essential.map(({ text }) => text)],
    [3n, 2, ["ab", "a'c"]],
  );
  assert.equal(anf("a + b").text, "a ⊕ b ⊕ ab");
  assert.deepEqual(steps(cyclic).petrick.products[0].length, 3);
  assert.deepEqual(
    [cubes.star("0x1", "11x"), cubes.sharp("1xx", "110"), cubes.intersection("0x", "1x")],
    ["-11", ["10-", "1-1"], null],
  );
  assert.deepEqual(
    [cubes.contains("1x", "10"), cubes.minterms("x1"), cubes.cost("1x0")],
    [true, ["01", "11"], 2],
  );
});

test("a map's corners are one group that wraps round", () => {
  const map = karnaugh("F(A,B,C,D) = Σm(0,2,8,10)");
  assert.deepEqual(
    map.groups.map(({ text, rows, columns }) => [text, rows, columns]),
    [["B'D'", [0, 3], [0, 3]]],
  );
  assert.deepEqual(map.columns, { variables: ["C", "D"], labels: ["00", "01", "11", "10"] });
  assert.deepEqual(karnaugh("a + b", { form: "pos", rows: ["b"] }).groups[0].text, "a + b");
  assert.doesNotMatch(karnaugh('"<img>" + "<script>"').svg, /<img|<script/);
});

test("tables, canonical forms, verdicts and comparisons", () => {
  assert.deepEqual(table("f(a,b) = Σm(1) + d(3)").outputs, [{ name: "f", column: "010-" }]);
  assert.equal(canonical("a ⊕ b").productOfMaxterms, "(a + b)(a' + b')");
  assert.equal(convert("y = a'b", { to: "verilog" }).text, "assign y = ~a & b;");
  assert.deepEqual(read("s = a ⊕ b; c = ab").outputs, ["s", "c"]);
  const [verdict] = solve("p -> q").outputs;
  assert.deepEqual(
    [verdict.tautology, verdict.minterms, verdict.falseAt],
    [false, 3n, { p: true, q: false }],
  );
  assert.equal(compare("(a + b)'", "!a && !b").equivalent, true);
  assert.deepEqual(compare("a + b", "a ⊕ b").counterexample, {
    output: "f",
    inputs: { a: true, b: true },
    first: true,
    second: false,
  });
});

test("bdd follows the order that it is given", () => {
  const text = "a1 b1 + a2 b2 + a3 b3";
  const order = ["a1", "a2", "a3", "b1", "b2", "b3"];
  assert.deepEqual(
    [bdd(text).nodes, bdd(text, { order }).nodes, bdd(text, { order, reorder: "exact" }).nodes],
    [7, 15, 7],
  );
  const { outputs, drawing, exported } = bdd(text, { draw: true, export: ["factored"] });
  assert.deepEqual([outputs, drawing.rows.length], [[{ name: "f", minterms: 37n }], 6]);
  assert.equal(compare(exported.factored, text).equivalent, true);
});

test("every notation that the package lists is known to the reader and the writer", () => {
  for (const to of cofactor.targets) assert.ok(convert("y = a'b", { to }).text.length > 0);
  for (const from of cofactor.notations)
    assert.equal(table(convert("y = a'b", { to: from }).text, { from }).outputs[0].column, "0100");
  const offered = ({ message }) => message.split("choose from ")[1].split(", ").sort();
  assert.throws(
    () => read("a", { from: "?" }),
    (error) => offered(error).join() === cofactor.targets.toSorted().join(),
  );
});

test("bytes are decoded", () => {
  assert.equal(minimize(Buffer.from("\ufeffa·b + a·b’\r\n", "utf16le")).text, "a");
});

test("errors are typed and located", () => {
  assert.throws(
    () => minimize("a +\n(b"),
    (error) =>
      error instanceof CofactorError &&
      error.code === "syntax" &&
      error.line === 2 &&
      error.column === 1,
  );
  for (const call of [
    () => minimize(3),
    () => minimize("a", { exact: true }),
    () => minimize("a", { effort: "much" }),
    () => minimize("a", 1),
    () => table("a", { timeLimit: -1 }),
    () => convert("a"),
  ]) {
    assert.throws(call, { name: "CofactorError", code: "invalid-argument" });
  }
  assert.throws(() => compare("a", "a +"), { file: "second" });
});

test("a search that meets a limit gives its best cover, and the instance lives on", () => {
  const text = hardPla();
  const timed = minimize(text, { mode: "exact", timeLimit: 0.05 });
  assert.deepEqual(
    [timed.warnings.map(({ code }) => code), timed.optimal.terms],
    [["time-limit"], false],
  );
  assert.equal(compare(timed.text, text).equivalent, true);
  let polls = 0;
  assert.equal(
    minimize(text, { mode: "exact", onProgress: () => ++polls < 5 }).warnings[0].code,
    "cancelled",
  );
  const cause = new Error("mine");
  assert.throws(
    () =>
      minimize(text, {
        onProgress: () => {
          throw cause;
        },
      }),
    { code: "cancelled", cause },
  );
  assert.throws(() => bdd(text, { nodeLimit: 50 }), { code: "node-limit", isLimit: true });
  assert.equal(minimize("p & q").text, "p & q");
});
