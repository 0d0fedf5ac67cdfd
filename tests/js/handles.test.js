// The life of handles and managers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Bdd, Manager } from "cofactor";

const invalidHandle = { name: "CofactorError", code: "invalid-handle" };

/** A diagram that doubles with each pair. */
function pairs(m, count) {
  const side = (name) => Array.from({ length: count }, (_, at) => m.variable(name + at));
  const [a, b] = [side("a"), side("b")];
  return a.reduce((sum, x, at) => sum.or(x.and(b[at])), m.false);
}

test("an operand is still valid after a call", () => {
  const m = new Manager({ reorder: false });
  const [f, g] = [m.parse("x & !y"), m.variable("z")];
  f.and(g).dispose();
  m.collect();
  assert.deepEqual(
    [f.satCount(), f.nodeCount(), f.or(g).satCount(), f.equals(m.parse("!y & x"))],
    [2n, 3, 5n, true],
  );
});

test("a scope frees all but what it returns", () => {
  const m = new Manager();
  let temporary;
  const kept = m.scope(() => {
    temporary = m.variable("t");
    return { list: [m.scope(() => temporary.not())], map: new Map([["key", m.variable("u")]]) };
  });
  assert.equal(m.statistics().handles, 2);
  assert.throws(() => temporary.not(), invalidHandle);
  assert.deepEqual([kept.list[0].support(), kept.map.get("key").support()], [["t"], ["u"]]);
  assert.throws(() => m.scope(() => m.variable("v").and(null)), { code: "invalid-argument" });
  assert.throws(() => m.scope(async () => 1), { code: "invalid-argument" });
  assert.equal(m.statistics().handles, 2);
});

test("the constants outlive scopes and dispose", () => {
  const m = new Manager();
  const truth = m.scope(() => m.true.isTrue());
  m.false.dispose();
  assert.deepEqual([truth, m.true.isTrue(), m.false.isFalse()], [true, true, true]);
});

test("a million temporaries in scopes take bounded memory", () => {
  const m = new Manager();
  const vars = Array.from({ length: 40 }, (_, at) => m.variable(`x${at}`));
  let state = 1;
  const pick = () => vars[(state = (state * 48271) % 2147483647) % 40];
  for (let round = 0; round < 200_000; round++) {
    m.scope(() => void pick().and(pick()).xor(pick()).or(pick()).xor(pick()).and(pick()));
  }
  const { handles, peakBytes, collections } = m.statistics();
  assert.ok(
    handles === 40 && collections > 0 && peakBytes < 16 << 20,
    `${handles} handles, ${peakBytes} bytes`,
  );
});

test("a handle that becomes garbage is freed", async () => {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--expose-gc");
  const collect = (await import("node:vm")).runInNewContext("gc");
  const m = new Manager();
  pairs(m, 4);
  for (let round = 0; round < 50 && m.statistics().handles > 1; round++) {
    collect();
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
  assert.equal(m.statistics().handles, 1);
});

test("misuse is an error, never an answer", () => {
  const [m, other] = [new Manager(), new Manager()];
  const [f, gone] = [m.variable("x"), m.variable("y")];
  gone[Symbol.dispose]();
  gone.dispose();
  m.variable("reuses the slot");
  assert.throws(() => f.and(gone), invalidHandle);
  assert.throws(() => f.and(other.variable("x")), invalidHandle);
  assert.throws(() => f.exists(["nope"]), { code: "unknown-name" });
  const wrong = [
    () => f.and(1),
    () => f.and(f.toZdd()),
    () => f.equals(f.toAdd()),
    () => f.exists("x"),
    () => f.cofactor({ x: 2 }),
    () => f.evaluate({}),
    () => new Bdd(),
    () => new Manager({ size: 1 }),
    () => m.reorder("best"),
    () => m.variable(1),
  ];
  for (const call of wrong)
    assert.throws(call, { name: "CofactorError", code: "invalid-argument" }, String(call));
  m.check();
  m.dispose();
  assert.throws(() => f.not(), invalidHandle);
  f.dispose();
});

test("limits leave the manager whole", () => {
  for (const [limits, code] of [
    [{ nodeLimit: 1000 }, "node-limit"],
    [{ memoryLimit: 1 }, "memory-limit"],
    [{ timeLimit: 0.001 }, "time-limit"],
    [{ onProgress: () => false }, "cancelled"],
  ]) {
    const m = new Manager(limits);
    const kept = pairs(m, 2);
    assert.throws(() => m.scope(() => pairs(m, 30)), { code });
    m.check();
    m.setLimits({});
    assert.ok(kept.equals(pairs(m, 2)));
  }
});

test("a callback cannot use its own manager", () => {
  const m = new Manager({ onProgress: () => m.variable("inside") });
  assert.throws(
    () => pairs(m, 20),
    (error) => error.cause.code === "busy",
  );
  m.check();
});

test("a lazy list frees itself, and survives reordering", () => {
  const m = new Manager();
  const f = m.scope(() => pairs(m, 3));
  const before = m.statistics().handles;
  let models = 0;
  for (const cube of f.cubes()) {
    models += 2 ** (6 - Object.keys(cube).length);
    m.reorder();
  }
  for (const model of f.models()) if (model) break;
  assert.deepEqual([models, m.statistics().handles], [37, before]);
});

test("any name is safe as a key", () => {
  const m = new Manager();
  const cube = m.variable("__proto__").anyCube();
  assert.deepEqual(Object.entries(cube), [["__proto__", true]]);
  assert.ok(m.cube(cube).evaluate(cube));
});
