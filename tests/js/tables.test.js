// Tables and maps through the command line, and outputs that are minimized alone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { minimize, minimumCovers, table } from "cofactor";
import { json, run } from "../command.js";

const FLIP_FLOPS = "J = x; K = x'; T = 1";

test("the verdict says that outputs share terms, and how to part them", () => {
  assert.match(
    run(["minimize", FLIP_FLOPS]).stdout,
    /T = x \+ x'\n2 terms.*\noutputs share terms.*--separate/,
  );
  assert.doesNotMatch(run(["minimize", "y = a; z = b"]).stdout, /share/);
  const { stdout } = run(["minimize", FLIP_FLOPS, "--to", "pla"]);
  assert.match(stdout, /^# outputs share terms/m);
});

test("--separate minimizes each output alone", () => {
  const verdict = "3 terms, 2 literals: proven least among sums of products, each output alone";
  assert.equal(
    run(["minimize", "--separate", FLIP_FLOPS]).stdout,
    `J = x\nK = x'\nT = 1\n${verdict}\n`,
  );
  const { cost, lowerBound, separate } = json(
    "minimize",
    "--separate",
    "--pos",
    "y = a + b; z = a + b",
  );
  assert.deepEqual([cost, lowerBound, separate], [{ terms: 2, literals: 4 }, 2, true]);
  assert.equal(minimize(FLIP_FLOPS).separate, false);
});

test("the ties of separate outputs are all combinations", () => {
  const cyclic = "f(a,b,c) = m(0,1,3,4,6,7); g(a,b,c) = m(0,1,2,5,6,7)";
  assert.equal([...minimumCovers(cyclic, { separate: true })].length, 4);
  assert.equal(json("minimize", cyclic, "--separate", "--all", "9").covers.length, 4);
});

test("the maps and tables that the command line prints read back", () => {
  const inputs = [
    "f(a,b) = m(1)",
    "f(x2,x1,x0) = m(1,2) + d(7)",
    "f(up,down,left,right,go,stop) = m(5-9,33,60) + d(2)",
  ];
  for (const input of inputs) {
    const { variables, outputs } = table(input);
    for (const command of ["karnaugh", "table"]) {
      const again = table(run([command, input]).stdout);
      assert.deepEqual([again.variables, again.outputs, again.warnings], [variables, outputs, []]);
    }
  }
});

test("the verdict after minimized clauses names no variable", () => {
  const { stdout } = run(["minimize", "y = rain & !wet", "--to", "dimacs"]);
  assert.deepEqual(table(stdout).variables, ["rain", "wet"]);
});
