// What all jobs share: one recogniser of files, one clock, and plain results.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as api from "cofactor";
import { json, run, save } from "../command.js";

const { Manager, Model, Netlist, NetlistBuilder, check, minimize, reach, recognize, solve } = api;

const WIRE = ".model MODULE\n.inputs a\n.outputs y\n.names a y\n1 1\n";

test("every part of the package takes a file for the same kind", () => {
  const m = new Manager();
  const files = [
    [WIRE, "circuit"],
    ["aag 1 1 0 1 0\n2\n2\n", "circuit"],
    [".i 1\n.o 1\n.s 1\n- a a 1\n", "circuit"],
    [m.save({ MODULE: m.parse("a") }), "diagrams"],
    [m.toDddmp([m.parse("a")]), "diagrams"],
    ["-- a comment\nMODULE main", "model"],
    [".i 1\n.o 1\n1 1\n", "function"],
    ["A'B + AB'", "function"],
  ];
  for (const [text, kind] of files) {
    for (const input of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
      assert.equal(recognize(input), kind, text);
      assert.deepEqual(
        [Netlist, Manager, Model].map((type) => type.recognize(input)),
        ["circuit", "diagrams", "model"].map((other) => other === kind),
      );
    }
  }
});

test("a name decides only where the content shows nothing", () => {
  assert.equal(recognize(WIRE, "wire.smv"), "circuit");
  assert.equal(recognize("VAR p : boolean;", "draft.smv"), "model");
  assert.throws(() => reach("VAR p : boolean;", { file: "draft.smv" }), /MODULE/);
  assert.equal(minimize(WIRE, { from: "blif" }).text, minimize(WIRE).text);
});

/** The invariant is false, but only after 2^40 steps. */
const ENDLESS = `MODULE main VAR n : unsigned word[40]; DEFINE stopped := n = 0uh40_ffffffffff;
ASSIGN init(n) := 0ud40_0; next(n) := n + 0ud40_1;
INVARSPEC TRUE
INVARSPEC !stopped`;

test("a time limit is named, and a user's words stay as they are", () => {
  save({ "endless.smv": ENDLESS });
  const answers = [
    check(ENDLESS, { timeLimit: 1 }),
    json("check", "endless.smv", "--time-limit", "1"),
    json("check", "endless.smv", "--time-limit", "1", "--invar", "TRUE", "--invar", "!stopped"),
  ];
  for (const { specs, warnings } of answers) {
    assert.deepEqual([specs[0].result, specs[1].result], [true, null]);
    assert.equal(warnings.length, 1);
    assert.equal(warnings[0].code, "time-limit");
    assert.match(
      warnings[0].message,
      /^`!stopped` is undecided: the time limit of 1 s was reached/,
    );
  }
  const { status, error } = json("reach", "endless.smv", "--time-limit", "0.25");
  assert.deepEqual([status, error.code], [3, "time-limit"]);
  assert.match(error.message, /^the time limit of 0.25 s was reached/);
});

test("a callback that stops the work within the time limit has cancelled it", () => {
  assert.throws(() => reach(ENDLESS, { timeLimit: 600, onProgress: () => false }), {
    code: "cancelled",
  });
});

test("an option of the wrong shape is named, also inside another", () => {
  const faults = [
    [() => minimize("a", { effort: "much" }), /^`effort` needs a number, but got a string/],
    [() => minimize("a", { invert: 5 }), /^`invert` needs an array, but got 5/],
    [() => minimize("a", { invert: ["x"] }), /^`invert` needs true or false/],
    [() => api.bdd("a", { draw: { maxNodes: -1 } }), /^`maxNodes` needs a whole number/],
    [() => api.bdd("a", { draw: { nodes: 1 } }), /^unknown option `nodes`.*maxNodes/],
    [() => api.bdd("a", { reorder: "shuffle" }), /^unknown reordering method `shuffle`/],
    [() => api.convert("a", {}), /^`to` needs a string, but got nothing/],
    [() => check(ENDLESS, { loops: 1.5 }), /^`loops` needs the number of a state/],
    [() => check(ENDLESS, { from: "c" }), /^unknown option `from`/],
    [() => check(ENDLESS, { clock: {} }), /^unknown option `clock`/],
    [() => api.minimumCovers("a", { mode: "exact" }), /^unknown option `mode`/],
  ];
  for (const [call, message] of faults) assert.throws(call, { code: "invalid-argument", message });
  assert.throws(() => api.karnaugh("a + b", { groups: ["1?"] }), { code: "syntax", column: 2 });
  assert.equal(api.primes("a + b", { limit: Infinity, form: null }).primes.length, 2);
});

test("any name is a key of a result", () => {
  const { trueAt } = solve('"__proto__" & !"constructor"').outputs[0];
  const expected = [
    ["__proto__", true],
    ["constructor", false],
  ];
  assert.deepEqual(Object.entries(trueAt), expected);
  const { trace } = check("MODULE main VAR __proto__ : boolean; INVARSPEC !__proto__").specs[0];
  assert.deepEqual(Object.entries(trace.states[0]), [["__proto__", true]]);
});

test("plain data cannot pass for a handle or a resource", () => {
  const m = new Manager();
  const f = m.parse("a");
  const netlist = Netlist.read(WIRE);
  const forged = { [Symbol.for("cofactor.handle")]: 0, [Symbol.for("cofactor.resource")]: 0 };
  assert.throws(() => f.iff(forged), { code: "invalid-argument" });
  assert.throws(() => netlist.equivalent(forged), { code: "invalid-argument" });
  assert.throws(() => f.iff(netlist), /needs a Bdd, but got a handle of another kind/);
});

/** Two latches follow their inputs, and must never both be 1. */
function pair() {
  const builder = new NetlistBuilder("pair")
    .inputs(["a", "b"])
    .latch("a", "p", 0)
    .latch("b", "q", 0);
  return builder.gate("and", ["p", "q"], "clash").gate("nand", ["a", "b"], "apart");
}

const results = ({ specs }) => specs.map(({ result }) => result);

test("a circuit's properties are built, written, read and checked", () => {
  const free = pair().badStates(["clash"]).justice("busy", ["p", "q"]).build();
  assert.deepEqual(results(check(free.write("aig"))), [false, false]);

  const bound = pair().badStates(["clash"]).justice("busy", ["clash"]).constraints(["apart"]);
  const file = bound.fairness(["p"]).build().write("aag");
  const names = { bad: ["clash"], constraints: ["apart"], justice: ["busy"], fairness: ["p"] };
  assert.deepEqual(Netlist.read(file).properties, names);
  assert.deepEqual(api.netlist(file).properties, names);
  const checked = check(file);
  assert.deepEqual([results(checked), checked.warnings], [[true, true], []]);
  assert.deepEqual(reach(file), { reachable: 3n, depth: 1, complete: true, warnings: [] });

  save({ "pair.aag": file });
  assert.match(run(["netlist", "pair.aag"]).stdout, /bad states +1: clash\nconstraints +1: apart/);
});

test("outputs are bad states only where nobody gives a property", () => {
  const file = pair().outputs(["clash"]).build().write("blif");
  const assumed = check(file);
  assert.deepEqual([results(assumed), assumed.warnings[0].code], [[false], "assumption"]);

  const model = Model.read(file);
  assert.deepEqual(model.properties, []);
  model.addProperty("ctl", "AG EF !clash");
  assert.equal(model.assumeProperties(), null);
  assert.deepEqual(results(model.checkAll()), [true]);

  save({ "pair.blif": file });
  const byOutputs = json("check", "pair.blif");
  assert.deepEqual([byOutputs.status, byOutputs.warnings[0].code], [1, "assumption"]);
  const byFlag = json("check", "pair.blif", "--invar", "clash -> p");
  assert.deepEqual([byFlag.status, results(byFlag), byFlag.warnings], [0, [true], []]);
});
