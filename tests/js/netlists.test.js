// Circuits through the JavaScript API.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  Circuit,
  Manager,
  Netlist,
  NetlistBuilder,
  bdd,
  equiv,
  minimize,
  netlist,
  reach,
  simulate,
} from "cofactor";
import { COUNTER, HALF, blif, dice, evaluate, list, randomDesign, vectors } from "../designs.js";

const SEARCHING = `${COUNTER}.search lib/half.blif`;

test("compiled code and the interpreter both follow the tables", () => {
  for (let seed = 1; seed <= 24; seed++) {
    const below = dice(seed);
    const design = randomDesign(below, {
      inputs: 5,
      latches: seed % 3 && 30,
      tables: 5 * seed * seed,
      outputs: 5,
    });
    const steps = vectors(below, 5, 70);
    const circuit = Netlist.read(blif(design));
    const [compiled, interpreted] = [circuit.simulator(), circuit.simulator({ compile: false })];
    assert.deepEqual([compiled.compiled, interpreted.compiled], [true, false]);
    const patterns = list(64, () => below(2));
    const observed = [compiled, interpreted].map((simulator) => {
      assert.deepEqual(simulator.run(steps), evaluate(design, steps));
      simulator.setPatterns("n0", patterns);
      simulator.propagate();
      simulator.clock();
      return simulator.getPatterns("n");
    });
    assert.deepEqual(observed[0], observed[1]);
  }
});

test("where compilation is forbidden the interpreter takes over", (context) => {
  context.mock.method(WebAssembly, "Module", function () {
    throw new WebAssembly.CompileError("refused");
  });
  const simulator = Netlist.read(COUNTER + HALF).simulator();
  assert.deepEqual(
    [simulator.compiled, simulator.run(["1", "1", "0"])],
    [false, ["00", "01", "10"]],
  );
});

test("files come as an object, a map or a function", () => {
  const bytes = new TextEncoder().encode(HALF);
  for (const files of [
    { "a/lib/half.blif": HALF },
    new Map([["half.blif", bytes]]),
    (path) => (path === "a/lib/half.blif" ? HALF : null),
  ]) {
    assert.equal(netlist(SEARCHING, { file: "a/counter.blif", files }).gates, 4);
  }
  assert.throws(
    () => netlist(SEARCHING),
    (error) => error.code === "file" && error.others[0].line === 4,
  );
  assert.throws(
    () => netlist(SEARCHING, { files: () => assert.fail("mine") }),
    (error) => error.cause.message === "mine",
  );
  assert.throws(() => netlist(SEARCHING, { files: () => 3 }), { code: "invalid-argument" });
  const { valid, errors } = Netlist.validate(SEARCHING, { files: { "half.blif": `${HALF}1 1` } });
  assert.deepEqual(
    [valid, errors.map(({ file, line }) => [file, line])],
    [false, [["lib/half.blif", 9]]],
  );
});

test("each command has a function", () => {
  const text = COUNTER + HALF;
  assert.deepEqual(reach(text), { reachable: 4n, depth: 3, complete: true, warnings: [] });
  assert.deepEqual(simulate(text, "1\n1\n1\n", { record: ["count"] }).waveform.signals, [
    { name: "count", width: 2, values: [0n, 1n, 2n] },
  ]);
  assert.deepEqual(
    bdd(text).nextStates.map(({ minterms }) => minterms),
    [4n, 4n],
  );
  assert.equal(minimize(HALF).cost.terms, 3);
  assert.equal(equiv(text, Netlist.read(text).write("aig")).equivalent, true);
  assert.equal(equiv(text, COUNTER + HALF.replace("11 1", "")).counterexample.vectors.length, 3);
  assert.throws(() => equiv(text, COUNTER), { file: "second", line: 4 });
});

test("a built design holds a read one", () => {
  const pins = { a: "x", b: "y", carry: "both" };
  const built = new NetlistBuilder("top")
    .inputs(["x", "y"])
    .outputs(["z"])
    .instance(Netlist.read(HALF), pins)
    .gate("not", ["both"], "z")
    .build();
  const m = new Manager();
  assert.ok(built.globalBdds(["z"], m)[0].equals(m.parse("!(x & y)")));
  assert.ok(built.localBdd("z", m).equals(m.variable("both").not()));
  const circuit = new Circuit();
  assert.deepEqual(built.wires(circuit).z.not().solve(), { x: true, y: true });
  assert.throws(() => new NetlistBuilder("top").inputs("x").build(), { code: "invalid-argument" });
});

test("wires are substituted, shifted and converted", () => {
  const circuit = new Circuit();
  const [a, b] = [circuit.variable("a"), circuit.variable("b")];
  const f = a.xor(b).substitute([[b, a.shift(1)]]);
  assert.deepEqual(
    [f.variables(), f.evaluate({ a: 1, "a@1": false }), f.gateCount()],
    [["a", "a@1"], true, 1],
  );
  assert.deepEqual(
    [
      f.toCnf().clauses.length,
      f.toCnf({ conversion: "tseitin" }).variables,
      f.toBdd(new Manager()).satCount(),
    ],
    [2, 3, 2n],
  );
  assert.ok(a.or(b).isSame(b.not().and(a.not()).not()));
  assert.throws(() => a.and(new Circuit().true), { code: "invalid-handle" });
  assert.throws(() => f.evaluate({ a: 1 }), { message: "no value is given for `a@1`" });
});

test("wrong values and disposed resources give errors, and the rest survives", () => {
  const circuit = Netlist.read(COUNTER + HALF);
  const simulator = circuit.simulator();
  for (const value of [4, -1n, 0.5, "1", undefined, 1n << 64n]) {
    assert.throws(() => simulator.set("count", value), { code: "invalid-argument" });
  }
  assert.throws(() => simulator.set("d0", 1), { code: "invalid-argument" });
  assert.throws(() => simulator.get("cuont"), { code: "unknown-name" });
  assert.throws(() => circuit.equivalent(simulator), { code: "invalid-argument" });
  assert.throws(() => new Netlist(), { code: "invalid-argument" });
  circuit.dispose();
  assert.throws(() => circuit.summary(), { code: "invalid-handle" });
  simulator.set("count", 2);
  simulator.set("enable", true);
  simulator.clock();
  assert.deepEqual([simulator.get("count"), simulator.cycle], [3n, 1]);
  simulator.dispose();
  assert.throws(() => simulator.clock(), { code: "invalid-handle" });
});
