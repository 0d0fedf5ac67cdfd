// Files as people save them give what the clean file gives, in every reader.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { Manager, Netlist, Shell, bdd, check, simulate, table } from "cofactor";

const inputs = new URL("../inputs/", import.meta.url);
const sample = (path) => readFileSync(new URL(path, inputs), "utf8");
const samples = (folder) =>
  readdirSync(new URL(folder, inputs))
    .filter((name) => !/^found-|\.aig$/.test(name))
    .map((name) => sample(`${folder}/${name}`));

const utf16 = (text) => Buffer.from(text, "utf16le");
const curly = (text) => text.replace(/"([^"\n]*)"/g, "“$1”").replaceAll("'", "’");

/** Each gives a file, or nothing if the text cannot be saved that way. */
const savings = {
  bytes: (text) => Buffer.from(text),
  "a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "a BOM in a string": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16 without a BOM": utf16,
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "Latin-1": (text) => !/[\u0100-\uffff]/.test(text) && Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "trailing blanks": (text) => text.replaceAll("\n", " \t \n"),
  "no last newline": (text) => text.trimEnd(),
  "blank lines at both ends": (text) => `\n \n${text}\n\n`,
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "no-break spaces in Latin-1": (text) => savings["Latin-1"](text.replaceAll(" ", "\u00a0")),
  "curly quotes": curly,
  "all at once": (text) =>
    utf16(`\ufeff${curly(text).trimEnd().replaceAll(" ", "\u00a0").replaceAll("\n", " \r\n")}`),
};

const columns = (input) => (({ variables, outputs }) => ({ variables, outputs }))(table(input));
const circuit = (input) => Netlist.read(input, { files: { part: ".model part" } }).write("eblif");
const diagrams = (input, m = new Manager()) => m.save(m.load(input));
const verdicts = (input) =>
  check(input).specs.map(({ text, result, trace }) => [text, result, trace]);
const [counter, model] = [sample("blif/counter.blif"), sample("smv/counter.smv")];

function dialogue(input) {
  const { text, error } = new Shell({ files: { m: model, input } }).run("source input");
  assert.equal(error, null);
  return text.replace(/\s+/g, " ");
}

const readers = {
  formulas: [columns, [...samples("expression"), `größe = "a b" & c' // größer`]],
  tables: [columns, [...samples("table"), `"a",größe,"y"\n0,0,1\n0,1,0\n1,0,0\n1,1,1\n`]],
  PLA: [columns, [...samples("pla"), ".i 1\n.o 1\n.ilb größe\n1 1\n"]],
  DIMACS: [columns, samples("dimacs")],
  BLIF: [circuit, [...samples("blif"), ".model größe\n.inputs a'\n.outputs a'\n"]],
  AIGER: [circuit, samples("aiger")],
  vectors: [(input) => simulate(counter, input).outputs, ["# größer\nsimulate 1\n1\n0\n"]],
  orders: [(input) => bdd("a & größe | c", { orderFile: input }).order, ["c\n{ größe a }\n"]],
  DDDMP: [diagrams, samples("dddmp")],
  "saved diagrams": [diagrams, samples("saved")],
  SMV: [
    verdicts,
    [...samples("smv"), '-- größer\nMODULE main VAR "größe" : boolean;\nINVARSPEC "größe"\n'],
  ],
  scripts: [
    dialogue,
    [sample("shell/checks.txt").replace("%%\n", ""), "echo 'größe' \\\n \"a b\"\n"],
  ],
};

for (const [name, [reader, texts]] of Object.entries(readers)) {
  test(name, () => {
    for (const text of texts) {
      const expected = reader(text);
      for (const [how, save] of Object.entries(savings)) {
        // A tab inside a quoted name is part of that name.
        const file = how === "tabs" && text.includes('"a b" &') ? null : save(text);
        if (file)
          assert.doesNotThrow(
            () => assert.deepEqual(reader(file), expected),
            `with ${how}:\n${text}`,
          );
      }
    }
  });
}

test("tables as spreadsheets save them", () => {
  const clean = "a,b,y\n0,0,0\n0,1,1\n1,0,1\n1,1,0\n";
  const changes = [
    (text) => text.replaceAll("0", "FALSE").replaceAll("1", "TRUE"),
    (text) => text.replace(/\w+/g, '"$&"'),
    (text) => text.replaceAll("\n", "\n,,\n\n"),
    (text) => `Exercise 3: a half adder,,\n\n${text}`,
    (text) => text.replaceAll(",", ";"),
    curly,
  ];
  for (let chosen = 0; chosen < 1 << changes.length; chosen++) {
    const text = changes.reduce(
      (before, change, at) => ((chosen >> at) & 1 ? change(before) : before),
      clean,
    );
    assert.deepEqual(
      columns(text),
      { variables: ["a", "b"], outputs: [{ name: "y", column: "0110" }] },
      text,
    );
  }
  assert.deepEqual(table("x1 x0 f\n0 0 1\n0 1 0\n1 0 0\n1 1 1\n").variables, ["x1", "x0"]);
});

test("where a table can be read in two ways, the warning says why", () => {
  const { warnings } = table("a,b,c,y\n0,0,1,1\n0,1,0,1\n1,0,0,0\n");
  assert.ok(
    warnings.some(
      ({ code, message }) => code === "ambiguous-notation" && /a blank column/.test(message),
    ),
  );
});
