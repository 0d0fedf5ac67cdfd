// Inputs at and past the limits, and a host that runs out of memory.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { Manager, minimize } from "cofactor";
import { root } from "../install.js";
import { excessive, ordinary } from "../large.js";

const m = new Manager();
const kept = m.parse("a & b | c");

for (const [name, [job, answer]] of Object.entries(ordinary))
  test(name, () => assert.equal(job(), answer));

for (const [name, [job, code]] of Object.entries(excessive)) {
  test(`${name}: refused`, () => {
    assert.throws(job, { name: "CofactorError", code });
    assert.deepEqual([kept.satCount(), minimize("ab + ab'").text], [5n, "a"]);
  });
}

test("with 48 MB in all, every job ends or is refused, none traps, and what was held still works", () => {
  const flags = [`--wasm-max-mem-pages=${48 * 16}`, "tests/capped.js"];
  const lines = execFileSync(process.execPath, flags, { cwd: root, encoding: "utf8" })
    .trim()
    .split("\n");
  const outcomes = lines.map((line) => JSON.parse(line));
  assert.deepEqual(
    outcomes.filter(
      ({ code, trap }) => trap || !["done", "memory-limit", "too-large"].includes(code),
    ),
    [],
  );
  assert.ok(outcomes.filter(({ message }) => message === "out of memory").length > 40);
});
