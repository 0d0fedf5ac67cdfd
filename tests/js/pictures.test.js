// The steps, the map, the comparison and the diagram, from JavaScript and the command line.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { bdd, compare, diagram, karnaugh, minimize, minimumCovers, steps } from "cofactor";
import { folder, json, run } from "../command.js";

const TIED = "F(A,B,C,D) = Σm(1,3,7,11,15) + d(0,2,5)";
const ADDER = "S = a ⊕ b; C = ab";
const EXERCISE = "F(A,B,C) = Σm(1,2,3,4)";

const saved = (file) => readFileSync(join(folder, file), "utf8");
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("the steps and the map follow the answer, or any tie", () => {
  const ties = [...minimumCovers(TIED)];
  assert.equal(ties.length, 2);
  assert.equal(ties[0].text, minimize(TIED).text);
  assert.equal(steps(TIED).result, ties[0].text);
  for (const { cubes, text } of ties) {
    const cover = cubes.map(({ inputs }) => inputs);
    assert.equal(steps(TIED, { cover }).result, text);
    assert.deepEqual(
      karnaugh(TIED, { cover }).groups.map(({ cube }) => cube),
      cover,
    );
  }
  assert.throws(() => steps(TIED, { cover: ["--11"] }), {
    code: "invalid-argument",
    message: /row 1/,
  });
  assert.throws(() => steps(TIED, { cover: ["0?11"] }), { code: "syntax", column: 2 });
  assert.equal(json("steps", TIED, "--cover", "00xx,xx11").result, "F(A, B, C, D) = A'B' + CD");
  assert.equal(
    json("steps", TIED, "--to", "verilog").result,
    minimize(TIED, { to: "verilog" }).text,
  );
});

test("a map is saved for LaTeX, and its legend takes a notation", () => {
  const { groups, tikz } = json("karnaugh", TIED, "--to", "verilog", "--tikz", "map.tex");
  assert.deepEqual([groups.map(({ text }) => text), tikz], [["~A & D", "C & D"], undefined]);
  assert.equal(saved("map.tex"), karnaugh(TIED).tikz);
  assert.match(saved("map.tex"), /^\\begin\{tikzpicture\}/);
});

test("a comparison takes declared names, one output and a second notation", () => {
  assert.equal(compare("F(x,y,z) = Σm(1,2)", "Σm(1,2)").equivalent, true);
  assert.equal(compare("Σm(1,2)", "x'(y ⊕ z)", { variables: ["x", "y", "z"] }).equivalent, true);
  assert.equal(compare(ADDER, "ba", { output: "C" }).equivalent, true);
  assert.deepEqual(codes(compare(ADDER, "C = ba")), ["assumption"]);
  assert.deepEqual(codes(compare("A + b", "a + b")), ["ambiguous-notation"]);
  assert.equal(compare("a & b", "a ^ b", { from: "verilog" }).equivalent, false);
  assert.equal(
    compare("a & b", "a ^ b", { from: "verilog", secondFrom: "caret" }).equivalent,
    true,
  );
  assert.equal(
    compare("a,b,f\n0,0,0\n0,1,0\n1,0,0\n1,1,1", "ab", { from: "csv", secondFrom: "auto" })
      .equivalent,
    true,
  );
  assert.throws(() => compare("a", "a", { secondFrom: "klingon" }), { code: "invalid-argument" });

  assert.equal(run(["compare", ADDER, "ba", "--output", "C"]).status, 0);
  assert.equal(run(["compare", ADDER, "ba", "--output", "S"]).status, 1);
  assert.equal(run(["compare", "a & b", "a ^ b", "--second-from", "caret"]).status, 0);
  assert.match(run(["compare", "A + b", "a + b"]).stderr, /`A` and `a`/);
});

test("a diagram has the nodes, the values and the trees of its picture", () => {
  const shown = diagram(EXERCISE, { order: ["C", "other"], path: ["A"] });
  assert.deepEqual(shown.order, ["C", "A", "B"]);
  assert.equal(shown.nodes, shown.drawing.nodes.filter(({ role }) => role !== "root").length);
  assert.deepEqual(shown.values, [{ name: "F", value: "1" }]);
  assert.deepEqual(shown.trees, [{ name: "F", leaves: [0, 1, 1, 0, 1, 1, 0, 0] }]);
  assert.match(shown.drawing.svg, /class="path"/);
  assert.deepEqual(diagram(ADDER, { kind: "add" }).trees, [
    { name: "value", leaves: [0, 1, 1, 2] },
  ]);
  assert.deepEqual([codes(diagram(TIED)), codes(bdd(TIED))], [["assumption"], ["assumption"]]);
  assert.throws(() => diagram("a", { reorder: "genetic" }), { code: "invalid-argument" });
});

test("the command draws, reorders, and refuses a name that is no variable", () => {
  const files = ["--svg", "lit.svg", "--dot", "lit.dot", "--tikz", "lit.tex"];
  const best = json("diagram", EXERCISE, "--reorder", "exact", "--path", "A", ...files);
  assert.deepEqual([best.status, best.nodes, best.warnings], [0, 6, []]);
  const { svg, dot, tikz } = diagram(EXERCISE, { order: best.order, path: ["A"] }).drawing;
  assert.deepEqual(["lit.svg", "lit.dot", "lit.tex"].map(saved), [svg, dot, tikz]);
  assert.equal(run(["diagram", EXERCISE, "--path", ""]).stdout, "order: A, B, C\n7 nodes\nF = 0\n");
  assert.equal(run(["diagram", EXERCISE, "--order", "a"]).status, 2);
  assert.deepEqual(codes(json("diagram", EXERCISE, "--kind", "zdd", "--complement-edges")), [
    "irregular",
  ]);
});
