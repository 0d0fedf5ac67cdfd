// Models and the shell, from JavaScript and the command line.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Model, Shell, check, reach } from "cofactor";
import { COUNTER, HALF, LIGHT, blif, dice, randomDesign } from "../designs.js";
import { root, scratch } from "../install.js";

const folder = scratch();
const save = (file, content) => writeFileSync(join(folder, file), content);
const run = (args, input) =>
  spawnSync(process.execPath, [join(root, "pkg/cli/main.js"), ...args], {
    cwd: folder,
    input,
    encoding: "utf8",
  });

const MULTIPLIER = `MODULE main IVAR y : word[32]; VAR x : word[32];
ASSIGN init(x) := 0ud32_3; next(x) := x * y; INVARSPEC x != 0ud32_77`;

test("a trace has each kind of value, and comes back from JSON", () => {
  const model =
    Model.read(`MODULE main VAR w : signed word[70]; e : {a, 1}; constructor : -2..-1; IVAR i : boolean;
    DEFINE s := {e, 5}; ASSIGN init(w) := -0sd70_1; next(w) := w << 65; INIT e = a`);
  const trace = model.step(model.pickState(), 1, { state: "e = 1" });
  assert.deepEqual(trace.states, [
    { w: -1n, e: "a", constructor: -2, s: ["a", 5] },
    { w: -(2n ** 65n), e: 1, constructor: -2, s: [1, 5] },
  ]);
  const stored = JSON.parse(
    JSON.stringify(trace, (_, value) => (typeof value === "bigint" ? String(value) : value)),
  );
  assert.deepEqual(model.rewind(stored, 1), trace);
  stored.states[1].w = 0;
  assert.throws(() => model.step(stored), { code: "conflict" });
  for (const wrong of [null, {}, { states: [] }, { states: [{}] }])
    assert.throws(() => model.step(wrong), { name: "CofactorError" });
});

test("an error names its text, and the model goes on", () => {
  assert.throws(() => check("MODULE main\nVAR n : 0..3;\nINIT m", { file: "a.smv" }), {
    file: "a.smv",
    line: 3,
    column: 6,
  });
  const model = Model.read(LIGHT, { file: "light.smv" });
  assert.throws(() => model.addProperty("ltl", "G ligth = red"), {
    code: "unknown-name",
    file: "property",
    column: 3,
  });
  assert.deepEqual(
    model.checkAll().specs.map(({ result }) => result),
    [true],
  );
});

test("a limit gives an error or a marked lower bound, and BMC goes where BDDs cannot", () => {
  assert.throws(() => check(MULTIPLIER, { memoryLimit: 8, reorder: false }), {
    code: "memory-limit",
  });
  assert.equal(check(MULTIPLIER, { engine: "bmc" }).specs[0].trace.states.length, 2);
  const counter =
    "MODULE main VAR n : word[40]; ASSIGN init(n) := 0ud40_0; next(n) := n + 0ud40_1;";
  assert.throws(() => reach(counter, { timeLimit: 0.05 }), { code: "time-limit" });
  for (const options of [{ lowerBound: true }, { highDensity: true }]) {
    const { reachable, complete, depth, warnings } = reach(counter, { timeLimit: 0.1, ...options });
    assert.deepEqual(
      [reachable > 1n, complete, depth, warnings[0].code],
      [true, false, null, "time-limit"],
    );
  }
});

test("MiniSat agrees with the bounded search on its DIMACS files", () => {
  const seen = new Set();
  for (let seed = 1; seed <= 12; seed++) {
    const model = Model.read(
      blif(randomDesign(dice(seed), { inputs: 2, outputs: 2, latches: 5, tables: 20 })),
    );
    const added = [
      model.addProperty("invar", "!(n2 & n3 & !n4)"),
      model.addProperty("ltl", "G (n2 -> F n3 S n4)"),
    ];
    for (const index of added) {
      const options = { engine: "bmc", bound: seed % 5, onlyBound: true };
      save("problem.cnf", model.toCnf(index, options).dimacs);
      const { status } = spawnSync("minisat", ["problem.cnf"], { cwd: folder });
      assert.equal(status, model.check(index, options).result === false ? 10 : 20, `seed ${seed}`);
      seen.add(status);
    }
  }
  assert.equal(seen.size, 2);
});

test("check has the contract's fields and statuses", () => {
  save(
    "dead.smv",
    "MODULE main\nVAR n:0..2; INIT n=0 TRANS next(n)=n+1\nINVARSPEC n<2\nLTLSPEC G n=0",
  );
  const { status, stdout } = run(["check", "dead.smv", "--json"]);
  const { specs, warnings } = JSON.parse(stdout);
  assert.deepEqual(
    [
      status,
      warnings[0].code,
      specs.map(({ kind, text, line, result }) => [kind, text, line, result]),
    ],
    [
      1,
      "vacuous",
      [
        ["ltl", "G n=0", 4, true],
        ["invar", "n<2", 3, false],
      ],
    ],
  );
  assert.deepEqual(specs[1].trace, {
    states: [{ n: 0 }, { n: 1 }, { n: 2 }],
    inputs: [{}, {}],
    loop: null,
  });
  const open = run(["check", "dead.smv", "--engine", "bmc", "--bound", "1"]);
  assert.deepEqual(
    [open.status, /is true/.test(open.stdout), /n<2 {2}is undecided/.test(open.stdout)],
    [0, false, true],
  );
  assert.equal(run(["check", "dead.smv", "--ctl", "AG m"]).stderr.split("\n")[1], "  AG m");
  assert.equal(run(["model", "dead.smv", "--deadlocks"]).status, 1);
});

test("the shell runs a script, then standard input, on real files", () => {
  save("counter.blif", COUNTER + HALF);
  save("script", "go\r\nprint_reachable_states -o states.txt\r\n");
  const lines = "gen_invar_bmc -p '!\"count[1]\"' -o step\nnope\necho on\nquit\necho off\n";
  const { status, stdout, stderr } = run(["shell", "counter.blif", "--source", "script"], lines);
  assert.deepEqual(
    [status, stdout, stderr.split("\n")[0]],
    [2, "on \n", "error: unknown command `nope`"],
  );
  assert.match(
    readFileSync(join(folder, "states.txt"), "utf8"),
    /reachable states: 4 \(2\^2\) out of 4/,
  );
  assert.equal(spawnSync("minisat", ["step.dimacs"], { cwd: folder }).status, 10);
});

test("a shell survives callbacks that throw or call back in", () => {
  const shell = new Shell({
    files: (path) => (path === "a" ? LIGHT : shell.run("help")),
    write: () => assert.fail("full"),
  });
  assert.match(shell.run("read_model -i b").error.message, /own callback/);
  assert.equal(
    shell.run("read_model -i a; write_order").error.message,
    "cannot write `temp.ord`: full",
  );
  assert.match(shell.run("check_ctlspec").text, /is true/);
});

test("each verdict is reported with its index, and a callback may throw", () => {
  const model = Model.read("MODULE main VAR x : boolean; INVARSPEC x INVARSPEC x | !x");
  const told = [];
  const { specs } = model.checkAll({ onVerdict: (spec, index) => (told[index] = spec) });
  assert.deepEqual(told, specs);
  const kinds = [];
  check(LIGHT, { onVerdict: ({ kind }, index) => (kinds[index] = kind) });
  assert.deepEqual(
    kinds,
    Model.read(LIGHT).properties.map(({ kind }) => kind),
  );
  const indices = [];
  model.checkSome([1], { onVerdict: (_, index) => indices.push(index) });
  assert.deepEqual(indices, [1]);
  const cause = new Error("full");
  const fail = () => {
    throw cause;
  };
  assert.throws(() => model.checkAll({ onVerdict: fail }), { code: "cancelled", cause });
  assert.throws(
    () => model.checkAll({ onVerdict: () => model.reach() }),
    (error) => error.cause.code === "busy",
  );
  assert.throws(() => model.checkAll({ onVerdict: 1 }), { code: "invalid-argument" });
  assert.equal(model.checkAll().specs[1].result, true);
});

test("long work shows the verdicts so far on standard error", () => {
  save("mixed.smv", `${MULTIPLIER} VAR b : boolean; INVARSPEC b | !b`);
  const args = ["check", "mixed.smv", "--time-limit", "4"];
  assert.match(run(args).stderr, /^-- invariant b \| !b {2}is true$/m);
  assert.doesNotMatch(run([...args, "--json"]).stderr, /is true/);
});

test("a counterexample names its failing state", () => {
  const text = `MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := min(n + 1, 3);
    LTLSPEC G (n = 2 -> F n = 0) LTLSPEC F G n = 0`;
  assert.deepEqual(
    check(text).specs.map(({ failsAt }) => failsAt),
    [2, null],
  );
  save("stuck.smv", text);
  assert.deepEqual(run(["check", "stuck.smv"]).stdout.match(/^-- it fails.*/gm), [
    "-- it fails in state 3",
  ]);
});

test("a stored trace is replayed on an edited model", () => {
  const counter = (top, rest) =>
    Model.read(`MODULE main IVAR by : word[2]; VAR n : 0..3; ${rest}
      ASSIGN init(n) := 0; next(n) := min(n + toint(by), ${top});`);
  const old = counter(3, "DEFINE d := n; s := {1, 2};");
  const transition = `by = ${old.variables[0].values[1]}`;
  const stored = JSON.parse(
    JSON.stringify(old.step(old.pickState(), 3, { transition }), (_, value) =>
      typeof value === "bigint" ? String(value) : value,
    ),
  );
  assert.equal(old.replay(stored).problem, null);
  const { trace, problem } = counter(1, "s : boolean; toString : 4..5; DEFINE d := n + 7;").replay(
    stored,
  );
  assert.deepEqual(trace, {
    states: [0, 1].map((n) => ({ n, s: false, toString: 4, d: n + 7 })),
    inputs: [{ by: 1n }],
    loop: null,
  });
  assert.match(problem, /after 2 states.*`n` cannot be 2/);
  assert.equal(counter(3, "INIT n = 1").replay(stored).trace, null);
  for (const wrong of [null, { states: [7] }, { states: [{ n: {} }] }])
    assert.throws(() => old.replay(wrong), { code: "invalid-argument" });
});

test("a model's warnings include what it has assumed, once", () => {
  for (const method of ["assumeProperties", "checkAll"]) {
    const model = Model.read("aag 1 1 0 1 0\n2\n2\n");
    assert.deepEqual(model.warnings, []);
    model[method]();
    assert.deepEqual(
      model.warnings.map(({ code }) => code),
      ["assumption"],
    );
    assert.deepEqual(model.checkAll().warnings, model.warnings);
  }
});
