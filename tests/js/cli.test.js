// The command line, as a shell sees it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, json, main, run } from "../command.js";
import { COUNTER, HALF, LIGHT } from "../designs.js";

test("minimize prints the form, its cost and what is proven", () => {
  const { status, stdout, stderr } = run(["minimize", "p ⊕ q ⊕ r"]);
  assert.equal(
    stdout,
    "pqr + pq'r' + p'qr' + p'q'r\n4 terms, 12 literals: proven least among sums of products\n",
  );
  assert.deepEqual([status, stderr], [0, "read as: p ⊕ q ⊕ r\n"]);
});

test("a PLA comes from standard input and stays a PLA", () => {
  const { stdout } = run(["minimize", "-f", "-"], ".i 2\r\n.o 1\r\n00 1\r\n01 1\r\n");
  assert.equal(
    run(["table", "-f", "-"], stdout).stdout,
    "x1 x2 | f\n0  0  | 1\n0  1  | 1\n1  0  | 0\n1  1  | 0\n",
  );
});

test("counts are decimal strings", () => {
  const names = Array.from({ length: 70 }, (_, at) => `x${at}`);
  const { nodes, outputs } = json("bdd", names.join(" | "), "--order", "declared");
  assert.deepEqual([nodes, outputs], [71, [{ name: "f", minterms: String(2n ** 70n - 1n) }]]);
});

test("the exit status tells no, bad input and limits apart", () => {
  assert.deepEqual(
    [
      run(["compare", "a", "a + ab"]).status,
      run(["compare", "a", "b"]).status,
      run(["solve", "aa'"]).status,
    ],
    [0, 1, 1],
  );
  writeFileSync(join(folder, "bad.txt"), "y = a +\n(b");
  const { status, error } = json("table", "-f", "bad.txt");
  assert.deepEqual(
    [status, error.code, error.file, error.line, error.column],
    [2, "syntax", "bad.txt", 2, 1],
  );
  assert.equal(
    run(["table", "-f", "bad.txt"]).stderr,
    "bad.txt:2:1: error: this `(` is never closed\n  (b\n  ^\n",
  );
  for (const args of [
    ["nope"],
    ["table"],
    ["table", "a", "--nope"],
    ["table", "-f", "missing"],
    ["minimize", "a", "--exact", "--heuristic"],
    ["table", "a", "--time-limit", "soon"],
  ]) {
    assert.equal(json(...args).status, 2, args.join(" "));
  }
  const side = (name) => Array.from({ length: 40 }, (_, at) => name + at);
  const wide = [
    side("a")
      .map((a, at) => `${a} b${at}`)
      .join(" + "),
    "--order",
    side("a").join(),
  ];
  assert.deepEqual(
    [json("bdd", ...wide, "--memory-limit", "8"), json("bdd", ...wide, "--time-limit", "0.05")].map(
      ({ status, error }) => [status, error.code],
    ),
    [
      [3, "memory-limit"],
      [3, "time-limit"],
    ],
  );
});

test("a formula may start with a dash after --", () => {
  assert.equal(json("table", "--", "-a * b").outputs[0].column, "0100");
});

test("diagrams go to files and come back", () => {
  run([
    "bdd",
    "y = a ⊕ b",
    "--svg",
    "y.svg",
    "--dot",
    "y.dot",
    "--tikz",
    "y.tex",
    "--save",
    "y.dd",
    "--dddmp",
    "y.dddmp",
    "--blif",
    "y.blif",
  ]);
  const starts = {
    "y.svg": "<svg",
    "y.dot": "digraph",
    "y.tex": "\\begin{tikz",
    "y.blif": ".model",
  };
  for (const [file, start] of Object.entries(starts))
    assert.ok(readFileSync(join(folder, file), "utf8").startsWith(start), file);
  for (const file of ["y.dd", "y.dddmp"])
    assert.equal(json("eval", "d.y.primes().count()", "-f", file).result, "2");
  assert.equal(json("eval", "d.y.nope()", "-f", "y.dd").status, 2);
});

test("a circuit's errors are all shown, each in its own file", () => {
  writeFileSync(
    join(folder, "top.blif"),
    `.search part.blif\n${COUNTER.replace("c sum", "c summ")}`,
  );
  writeFileSync(join(folder, "part.blif"), `${HALF}1 1\n`);
  const { status, stderr } = run(["netlist", "top.blif"]);
  assert.deepEqual(
    [status, stderr.match(/^\S+ error/gm)],
    [2, ["top.blif:6:1: error", "part.blif:9:1: error"]],
  );
  assert.deepEqual(
    [json("reach", "top.blif").error.others[0].file, json("validate", "top.blif").errors.length],
    ["part.blif", 2],
  );
});

test("a counterexample is a file of vectors on which the circuits differ", () => {
  writeFileSync(join(folder, "good.blif"), COUNTER + HALF);
  writeFileSync(join(folder, "bad.blif"), COUNTER + HALF.replace("11 1", ""));
  assert.equal(json("equiv", "good.blif", "bad.blif", "--counterexample", "found.txt").status, 1);
  const last = (file) => json("simulate", file, "--vectors", "found.txt").outputs.at(-1);
  assert.deepEqual([last("good.blif"), last("bad.blif")], ["10", "00"]);
  writeFileSync(join(folder, "found.txt"), "1\n11\n");
  const { error } = json("simulate", "good.blif", "--vectors", "found.txt");
  assert.deepEqual([error.file, error.line], ["found.txt", 2]);
});

test("a reader that closes the pipe ends the command quietly, with the answer's status", () => {
  const piped = (line) =>
    spawnSync(
      "bash",
      ["-c", `c() { "${process.execPath}" "${main}" "$@"; echo "status $?" >&2; }; ${line}`],
      {
        encoding: "utf8",
      },
    );
  const wide = Array.from({ length: 16 }, (_, at) => `x${at}`).join(" + ");
  for (const line of [
    `c convert --to csv "${wide}" | head -1`,
    'yes "echo a" | c shell | head -1',
    "c --help | true",
  ]) {
    assert.match(piped(line).stderr, /^(read as: .*\n)?status 0\n$/, line);
  }
  assert.match(piped('c solve --json "a a\'" | true').stderr, /^status 1\n$/);
});

test("standard input may be UTF-16, for a file and for the shell", () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  assert.equal(run(["reach", "-"], utf16(LIGHT)).stdout, run(["reach", "-"], LIGHT).stdout);
  assert.equal(run(["shell"], utf16("echo größe\r\n")).stdout, "größe \n"); // NuSMV puts a blank after each word.
});

test("every example in the help runs", () => {
  const adder = ".i 2\n.o 2\n01 10\n10 10\n11 01\n";
  const files = {
    "adder.pla": adder,
    "original.pla": adder,
    "minimized.pla": adder,
    "table.csv": "a,y\n0,1\n1,0",
    "counter.blif": COUNTER + HALF,
    "optimized.blif": COUNTER + HALF,
    "light.smv": LIGHT,
    "commands.txt": "go\ncheck_ctlspec\nquit\n",
    "steps.txt": "1\n1\n0\n",
    "clauses.cnf": "p cnf 2 1\n1 2 0",
  };
  for (const [file, content] of Object.entries(files)) writeFileSync(join(folder, file), content);
  run(["bdd", "a + b", "--dddmp", "old.dddmp"]);
  const commands = [...run(["--help"]).stdout.matchAll(/^ {2}(\w+) /gm)].map((match) => match[1]);
  const examples = commands.flatMap((command) =>
    [...run([command, "--help"]).stdout.matchAll(/^ {2}cofactor (.*)/gm)].map((match) => match[1]),
  );
  assert.ok(examples.length > commands.length && commands.length > 10);
  for (const example of examples) {
    const { status, stdout, stderr } = run(
      example
        .match(/"[^"]*"|'[^']*'|\S+/g)
        .map((word) => word.replace(/^["']|["']$/g, (quote) => (word[0] === quote ? "" : quote))),
    );
    assert.ok(status === 0 && stdout.length > 0, `${example}: ${stderr}`);
  }
});
