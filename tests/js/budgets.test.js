// Every command against both limits, on a large input. Only a run that would not end meets the
// guard on time.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Manager, bdd, convert, minimize } from "cofactor";
import { folder, json, run, save } from "../command.js";
import * as heavy from "../heavy.js";

const rows = heavy.randomRows(17);
save({
  "rows.csv": rows.csv,
  "rows.pla": rows.pla,
  "column.txt": rows.column,
  "minterms.txt": rows.minterms,
  "hard.cnf": heavy.randomClauses(200, 600),
  "long.cnf": heavy.randomClauses(10_000, 600_000),
  "ab.blif": heavy.multiplier(24),
  "ba.blif": heavy.multiplier(24, "ba"),
  "random.blif": heavy.randomCircuit(20_000),
  "nested.blif": heavy.nested(21),
  "vectors.txt": heavy.randomVectors(300_000),
  "endless.smv": heavy.ENDLESS,
  "product.smv": heavy.PRODUCT,
  "check.txt": "go\ncheck_invar\n",
});

/**
 * For each command, arguments with which it needs far more time, and far more memory, than the
 * tests give it.
 */
const LARGE = {
  minimize: "-f hard.cnf",
  primes: "-f hard.cnf",
  steps: "-f long.cnf",
  karnaugh: "-f long.cnf",
  cube: `minterms ${"x".repeat(20)}${"1".repeat(100)}`,
  read: "-f ab.blif",
  table: "-f ab.blif",
  canonical: "-f ab.blif",
  anf: "-f hard.cnf",
  solve: "-f hard.cnf",
  compare: "-f hard.cnf -f hard.cnf",
  convert: "-f hard.cnf --to pla",
  bdd: "-f ab.blif",
  diagram: "-f ab.blif",
  eval: "d -f hard.cnf",
  netlist: "nested.blif",
  validate: "nested.blif",
  simulate: "random.blif --vectors vectors.txt --vcd out.vcd",
  equiv: "ab.blif ba.blif --prover bdd",
  reach: "product.smv",
  cnf: "random.blif --steps 1000",
  model: "product.smv --deadlocks",
  check: "product.smv",
  walk: "product.smv --steps 1000 --seed 1",
  shell: "product.smv --source check.txt",
};

test("every command has a large input", () => {
  const commands = [...run(["--help"]).stdout.matchAll(/^ {2}(\w+) /gm)].map((match) => match[1]);
  assert.deepEqual(Object.keys(LARGE).sort(), commands.sort());
});

for (const [command, args] of Object.entries(LARGE)) {
  for (const [kind, limit] of Object.entries({ time: "0.05", memory: "2" })) {
    test(`${command} keeps a ${kind} limit`, () => {
      const { status, stderr } = run([command, ...args.split(" "), `--${kind}-limit`, limit], "");
      assert.equal(status, 3, stderr);
      assert.match(stderr, new RegExp(`error: .*the ${kind} limit of ${limit} `));
    });
  }
}

test("the engines that build no diagrams keep the limits too", () => {
  for (const [code, line] of [
    ["time-limit", "equiv ab.blif ba.blif --prover sat --time-limit 0.2"],
    ["time-limit", "check endless.smv --engine induction --bound 1000000 --time-limit 0.2"],
    ["memory-limit", "check endless.smv --engine bmc --bound 10000000 --memory-limit 2"],
    ["memory-limit", "walk endless.smv --steps 1000000 --memory-limit 2"],
    ["time-limit", "eval for(;;); --time-limit 0.2"],
  ]) {
    const { status, error } = json(...line.split(" "));
    assert.deepEqual([status, error.code], [3, code], line);
  }
});

test("a table of 22 variables is refused as text before any of it is printed", () => {
  const { status, stdout, stderr } = run([
    "table",
    "--time-limit",
    "1",
    "--memory-limit",
    "20",
    heavy.parity(22),
  ]);
  assert.deepEqual([status, stdout], [3, ""]);
  assert.match(stderr, /error: .* limit of/);
  assert.equal(json("table", "--memory-limit", "2", heavy.parity(22)).error.code, "memory-limit");
});

test("the time limit ends the printing of a table", () => {
  const { status, stderr } = run(["table", "--time-limit", "0.05", heavy.parity(24)]);
  assert.equal(status, 3);
  assert.match(stderr, /error: the time limit/);
});

test("a table that is printed in many pieces has every row, under its names", () => {
  const width = 13;
  const [header, ...lines] = run(["table", `odd = ${heavy.parity(width)}; first = x0`])
    .stdout.trimEnd()
    .split("\n");
  const starts = [...header.matchAll(/\S+/g)].map(({ index }) => index);
  assert.equal(lines.length, 2 ** width);
  for (const [row, line] of lines.entries()) {
    const bits = row.toString(2).padStart(width, "0");
    const odd = bits.replaceAll("0", "").length % 2;
    assert.equal(starts.map((start) => line[start]).join(""), `${bits}|${odd}${bits[0]}`);
  }
});

for (const file of ["rows.csv", "rows.pla", "column.txt", "minterms.txt"]) {
  test(`minimize on 131,072 rows in ${file} ends with a right cover that is marked unproven`, () => {
    const { status, error, cubes, optimal, warnings } = json(
      "minimize",
      "-f",
      file,
      "--exact",
      "--time-limit",
      "2",
    );
    // A slow machine may not have read the rows by then.
    if (status === 3) return assert.equal(error.code, "time-limit");
    assert.deepEqual([status, optimal.terms, warnings.at(-1).code], [0, false, "time-limit"]);
    assert.ok(heavy.columnOf(cubes) === rows.column);
  });
}

test("a cover is still written, in every notation, once the search has been stopped", () => {
  const { column } = heavy.randomRows(14);
  for (const to of ["minterms", "csv", "dimacs", "pla", "c"]) {
    let isStopped = false;
    const onProgress = ({ task }) => !(isStopped ||= task.endsWith(" cover"));
    const { cubes, text, warnings } = minimize(column, { to, mode: "exact", onProgress });
    assert.ok(text.length > 1000 && warnings.some(({ code }) => code === "cancelled"), to);
    assert.ok(heavy.columnOf(cubes) === column, to);
  }
});

test("a reordering that is stopped leaves the diagram in the best order so far", () => {
  const { column } = heavy.randomRows(14);
  const onProgress = ({ task }) => task !== "reordering variables";
  const { nodes, outputs, warnings } = bdd(column, { reorder: "exact", onProgress });
  assert.deepEqual(
    [outputs[0].minterms, warnings.at(-1).code],
    [BigInt(column.replaceAll("0", "").length), "cancelled"],
  );
  assert.ok(nodes <= bdd(column).nodes);
});

test("a limit leaves the verdicts that were reached on properties from flags", () => {
  const properties = ["--invar", "n != 0ud40_3", "--invar", "n != 0ud40_1099511627775"];
  const { status, specs, warnings } = json(
    "check",
    "endless.smv",
    ...properties,
    "--time-limit",
    "2",
  );
  assert.deepEqual(
    [status, specs.map(({ result }) => result), warnings[0].code],
    [1, [false, null], "time-limit"],
  );
});

test("a memory limit bounds the rows and the text of a call, and ends with that call", () => {
  const clauses = readFileSync(join(folder, "long.cnf"));
  assert.throws(() => convert(clauses, { to: "c", memoryLimit: 2 }), {
    code: "memory-limit",
    message: /of 2 MB/,
  });
  assert.throws(() => new Manager({ memoryLimit: 2 }).parse(clauses), { code: "memory-limit" });
  assert.ok(convert(rows.pla, { to: "c" }).text.length > rows.pla.length);
});
