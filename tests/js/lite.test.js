// `cofactor/lite` against the whole package.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import * as whole from "cofactor";
import * as lite from "cofactor/lite";

const inputs = ["expression", "table", "pla", "dimacs"].flatMap((reader) => {
  const folder = new URL(`../inputs/${reader}/`, import.meta.url);
  return readdirSync(folder).map((name) => readFileSync(new URL(name, folder)));
});

function outcome(job, input, options) {
  try {
    return { ...job(input, options), statistics: null, exported: null };
  } catch (error) {
    assert.ok(error instanceof lite.CofactorError);
    return { code: error.code, message: error.message };
  }
}

for (const [name, options] of Object.entries({
  minimize: { form: "pos" },
  karnaugh: {},
  bdd: { draw: true },
})) {
  test(`${name} gives the same results and errors`, () => {
    const outcomes = (entry) => inputs.map((input) => outcome(entry[name], input, options));
    assert.ok(outcomes(whole).filter(({ code }) => !code).length > 5);
    assert.deepEqual(outcomes(lite), outcomes(whole));
  });
}

test("what it lacks is refused by name", () => {
  const circuit = ".model m\n.inputs a\n.outputs b\n.names a b\n1 1\n";
  assert.throws(() => lite.minimize(circuit), { code: "unsupported", hint: /import `cofactor`/ });
  assert.throws(() => lite.bdd("a", { export: "dddmp" }), {
    code: "invalid-argument",
    message: /export/,
  });
});
