// No flag is dropped in silence, and an error names the input that is to blame.

import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, json, run, save } from "../command.js";
import { COUNTER, HALF, LIGHT } from "../designs.js";

const FREE = "MODULE main\nVAR p : boolean;\n";
save({
  "free.smv": FREE,
  "three.smv": "MODULE main\nVAR a : boolean; b : boolean; c : boolean;\n",
  "count.smv":
    "MODULE main\nVAR n : 0..100;\nASSIGN init(n) := 0; next(n) := n < 100 ? n + 1 : n;\nINVARSPEC n < 50\n",
  "light.smv": LIGHT,
  "counter.blif": COUNTER + HALF,
  "half.blif": HALF,
  "light.ord": "light\n",
});

const results = ({ specs }) => specs.map(({ result }) => result);

test("every property that a flag gives is checked, in order", () => {
  assert.deepEqual(results(json("check", "free.smv", "--ctl", "AG p", "--ctl", "AG EF p")), [
    false,
    true,
  ]);
  const mixed = ["--invar", "p | !p", "--ltl", "G p", "--invar", "p", "--ltl", "F p | G !p"];
  assert.deepEqual(results(json("check", "free.smv", ...mixed)), [false, true, true, false]);
});

test("an error is shown in the one of several texts that has it", () => {
  const quoted = (...args) => run(args).stderr.split("\n")[1];
  assert.equal(quoted("check", "free.smv", "--ctl", "AG q", "--ctl", "AG p"), "  AG q");
  assert.equal(
    quoted("check", "free.smv", "--ctl", "AG p", "--ctl", "EF q", "--ltl", "G p"),
    "  EF q",
  );
  assert.equal(
    quoted("walk", "free.smv", "--state", "p & q", "--transition", "next(p)"),
    "  p & q",
  );
  assert.equal(quoted("walk", "free.smv", "--start", "p", "--start", "!q", "--state", "p"), "  !q");
});

test("repeated conditions all hold, repeated lists are joined, and repeated scripts run in turn", () => {
  const conditions = ["--start", "a | b", "--start", "!b -- why", "--state", "b", "--state", "c;"];
  assert.deepEqual(json("walk", "three.smv", "--steps", "1", ...conditions).trace.states, [
    { a: true, b: false, c: false },
    { a: false, b: true, c: true },
  ]);
  assert.deepEqual(json("table", "a + b + c", "--variables", "c,a", "--variables", "b").variables, [
    "c",
    "a",
    "b",
  ]);
  assert.deepEqual(json("bdd", "a + b + c", "--order", "c", "--order", "b").order, ["c", "b", "a"]);
  save({ "one.txt": "echo one\n", "two.txt": "echo two\n" });
  assert.equal(
    run(["shell", "--source", "one.txt", "--source", "two.txt"], "").stdout,
    "one \ntwo \n",
  );
});

test("any other flag may be repeated only with the same value", () => {
  for (const [flag, ...args] of [
    ["--to", "convert", "a", "--to", "c", "--to", "vhdl"],
    ["--time-limit", "table", "a", "--time-limit", "5", "--time-limit=6"],
    ["--output", "netlist", "half.blif", "-o", "a.v", "--output", "b.v"],
    ["--order", "bdd", "a + b", "--order", "dfs", "--order", "b,a"],
    ["--density", "reach", "light.smv", "--density", "threshold=1", "--density", "threshold=2"],
  ]) {
    const { status, error } = json(...args);
    assert.deepEqual(
      [status, error.code, error.message.split(" ")[0]],
      [2, "invalid-argument", flag],
    );
  }
  assert.equal(
    json("convert", "a b", "--to", "c", "--to", "c", "--variables", "a,b", "--variables", "a,b")
      .status,
    0,
  );
});

/** The flags that a command line is warned of. */
function idle(line) {
  const { status, warnings = [] } = json(...line.split(" "));
  assert.ok(status <= 1, line);
  return warnings
    .flatMap(({ message }) => /^(--\S+) has no effect/.exec(message)?.[1] ?? [])
    .join(" ");
}

test("a flag that has no effect gets a warning that names it", () => {
  for (const [line, flags] of Object.entries({
    "minimize a+b --all 2 --effort 3": "--effort",
    "minimize a+b --heuristic --hazard-free": "--heuristic",
    "table -f half.blif --variables x,y": "--variables",
    "compare -f half.blif -f half.blif --variables a,b": "--variables",
    "bdd a+b --converge --seed 1 --max-nodes 3 --complement-edges":
      "--converge --seed --max-nodes --complement-edges",
    "bdd a+b --reorder sift --seed 1 --model top": "--seed --model",
    "eval 1 --max-nodes 3": "--max-nodes",
    "netlist half.blif --encode gray": "--encode",
    "equiv half.blif half.blif --counterexample none.txt": "--counterexample",
    "reach light.smv --max-states 5 --model main": "--max-states --model",
    "model light.smv --order light.ord --reorder none": "--order --reorder",
    "check count.smv --bound 5 --loops none": "--bound --loops",
    "check light.smv --strategy both --trace-file none.txt": "--strategy --trace-file",
    "check count.smv --engine bmc --strategy both --reorder none --loops all":
      "--strategy --reorder --loops",
    "check free.smv --dimacs a.cnf --invar p --invar !p --require-verdict":
      "--invar --require-verdict",
    "walk light.smv --sat --trace csv": "--sat --trace",
  })) {
    assert.equal(idle(line), flags, line);
  }
  assert.match(
    run(["check", "count.smv", "--bound", "5"]).stderr,
    /^warning: --bound has no effect on the BDD engine/,
  );
  assert.match(run(["shell", "--json"], "").stderr, /^warning: --json has no effect/);
});

test("a flag that has an effect gets none", () => {
  for (const line of [
    "minimize a+b --exact --effort 3 --pos --objective terms --phase auto --to c --variables a,b --from textbook",
    "table -f half.blif --from blif",
    "bdd -f counter.blif --model half --reorder genetic --seed 1 --converge --svg a.svg --max-nodes 3 --statistics",
    "netlist counter.blif --flatten --sweep --minimize --to verilog -o a.txt",
    "reach counter.blif --high-density --density threshold=5 --dot a.dot --max-states 5 --model counter",
    "model light.smv --deadlocks --order light.ord --reorder none",
    "check count.smv --strategy both --whole-model --trace csv --trace-file a.csv --require-verdict",
    "check free.smv --engine bmc --bound 3 --loops all --ltl p",
    "walk light.smv --sat --seed 1 --steps 2",
    "cube star 0x1 11x --time-limit 5 --memory-limit 50",
  ]) {
    assert.equal(idle(line), "", line);
  }
});

test("a circuit that --from keeps from being read says so", () => {
  assert.match(
    json("table", "-f", "half.blif", "--from", "c").error.hint,
    /a circuit, which --from c/,
  );
});

test("a diagram that hides one of an earlier file gets a warning", () => {
  save({ "and.txt": "a & b", "or.txt": "a | b" });
  const { warnings } = json("eval", "d.f", "-f", "and.txt", "-f", "or.txt");
  assert.deepEqual(
    [warnings.length, warnings[0].code, warnings[0].file],
    [1, "conflict", "or.txt"],
  );
});

test("with --require-verdict, an undecided property or none at all is no pass", () => {
  const undecided = json("check", "count.smv", "--engine", "bmc", "--require-verdict");
  assert.deepEqual(
    [undecided.status, undecided.error.code, results(undecided)],
    [3, "step-limit", [null]],
  );
  const status = (...args) => run(["check", ...args]).status;
  assert.equal(status("count.smv", "--engine", "bmc"), 0);
  assert.equal(status("free.smv", "--require-verdict"), 3);
  assert.equal(status("light.smv", "--require-verdict"), 0);
  assert.equal(
    status(
      "count.smv",
      "--engine",
      "bmc",
      "--invar",
      "n < 50",
      "--invar",
      "n < 2",
      "--require-verdict",
    ),
    1,
  );
});

test("an error names the file that is to blame, whatever the files are called", () => {
  const blamed = (...args) => json(...args).error.file;
  for (const name of ["second", "orderFile", "vectors", "property", "condition", "model"]) {
    save({ [name]: "a & b\n", other: "a & (b\n" });
    assert.match(run(["compare", "-f", name, "-f", "other"]).stderr, /^other:/);
    assert.equal(blamed("compare", "-f", name, "a & (b"), null);
    save({ other: "{ a\n" });
    assert.equal(blamed("bdd", "-f", name, "--order-file", "other"), "other");
    save({ [name]: HALF, other: "1\n" });
    assert.equal(blamed("simulate", name, "--vectors", "other"), "other");
    save({ [name]: `${HALF}1 1\n`, other: "11\n" });
    assert.equal(blamed("simulate", name, "--vectors", "other"), name);
    assert.equal(blamed("equiv", "half.blif", name), name);
    assert.equal(blamed("compare", "-f", name, "-f", "half.blif"), name);
    save({ [name]: FREE });
    assert.equal(blamed("check", name, "--ctl", "AG q"), null);
    assert.equal(blamed("walk", name, "--state", "q"), null);
    save({ [name]: "p\n", other: `${FREE}DEFINE d := case p : p; esac;` });
    assert.equal(blamed("check", "other", "--order", name, "--ctl", "AG d"), "other");
  }
});

test("each of two compared circuits searches beside its own file, and is blamed for its own errors", () => {
  mkdirSync(join(folder, "inner"));
  save({ "inner/top.blif": `.search part.blif\n${COUNTER}`, "inner/part.blif": HALF });
  assert.equal(json("compare", "-f", "counter.blif", "-f", "inner/top.blif").equivalent, true);
  save({ "inner/part.blif": `${HALF}1 1\n` });
  assert.equal(
    json("compare", "-f", "counter.blif", "-f", "inner/top.blif").error.file,
    "inner/part.blif",
  );
});
