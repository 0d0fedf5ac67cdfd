// Conditions from programs, against the JavaScript parser acorn on the packages that this project
// installs.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { parse, parseExpressionAt } from "acorn";
import { compare, minimize, read, table } from "cofactor";

const modules = fileURLToPath(new URL("../../node_modules/", import.meta.url));
const PARSING = {
  ecmaVersion: "latest",
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowHashBang: true,
  checkPrivateFields: false,
};
const OPPOSITES = { "!=": "==", "!==": "===" };
/** A wider condition is compared on sampled rows. */
const WIDEST_TABLE = 10;

/** What two expressions have in common if only their blanks, comments and brackets differ. */
const keyOf = (node) =>
  JSON.stringify(node, (key, value) =>
    ["start", "end", "value"].includes(key) && !value?.type ? undefined : value,
  );

/** The condition as a function of a map from keys to values. Its atoms are added to a set. */
function meaning(node, atoms) {
  if (node.type === "LogicalExpression" && node.operator !== "??") {
    const [left, right] = [meaning(node.left, atoms), meaning(node.right, atoms)];
    return node.operator === "&&" ? (v) => left(v) && right(v) : (v) => left(v) || right(v);
  }
  if (node.type === "ConditionalExpression") {
    const [condition, then, otherwise] = [node.test, node.consequent, node.alternate].map((own) =>
      meaning(own, atoms),
    );
    return (v) => (condition(v) ? then(v) : otherwise(v));
  }
  if (node.operator === "!" || node.operator in OPPOSITES) {
    const operand = meaning(
      node.argument ?? { ...node, operator: OPPOSITES[node.operator] },
      atoms,
    );
    return (v) => !operand(v);
  }
  if (node.type === "Literal" && ["true", "false", "0", "1"].includes(node.raw))
    return () => Boolean(node.value);
  const key = keyOf(node);
  atoms.add(key);
  return (v) => v.get(key);
}

function valueOf(tree, values) {
  const of = (operand) => valueOf(operand, values);
  if (tree.type === "constant") return tree.value;
  if (tree.type === "variable") return values.get(tree.name);
  if (tree.type === "not") return !of(tree.operand);
  if (tree.type === "ite") return of(tree.operands[of(tree.operands[0]) ? 1 : 2]);
  return tree.type === "and" ? tree.operands.every(of) : tree.operands.some(of);
}

const expression = (text) => parseExpressionAt(`(${text})`, 0, PARSING);

function agrees(node, text, options) {
  const atoms = new Set();
  const expected = meaning(node, atoms);
  const { variables, tree } = read(text, options);
  const keys = variables.map((name) => keyOf(expression(name)));
  if (keys.join("\n") !== [...atoms].join("\n")) return false;
  const width = keys.length;
  const column = width <= WIDEST_TABLE ? table(text, options).outputs[0].column : null;
  for (let row = 0; row < 2 ** Math.min(width, WIDEST_TABLE); row++) {
    const bit = (at) =>
      (column ? row >> (width - 1 - at) : Math.imul(row * 64 + at + 1, 0x9e3779b1) >>> 19) & 1;
    const values = (names) => new Map(names.map((name, at) => [name, bit(at) === 1]));
    const found = column ? column[row] === "1" : valueOf(tree.outputs[0].value, values(variables));
    if (found !== expected(values(keys))) return false;
  }
  return true;
}

/** Each different condition of an `if` in a file or a folder, by its text. */
function conditionsIn(path) {
  const names = path.endsWith(".js") ? [""] : readdirSync(join(modules, path), { recursive: true });
  const found = new Map();
  for (const name of names.filter((own) => own === "" || own.endsWith(".js"))) {
    const source = readFileSync(join(modules, path, name), "utf8");
    const pending = [parse(source, PARSING)];
    while (pending.length) {
      const node = pending.pop();
      if (node.type === "IfStatement")
        found.set(source.slice(node.test.start, node.test.end), node.test);
      for (const child of Object.values(node).flat()) if (child?.type) pending.push(child);
    }
  }
  return found;
}

for (const path of ["eslint/lib", "webpack/lib", "typescript/lib/typescript.js"]) {
  test(`the conditions of ${path} have the atoms and the table that acorn gives them`, (context) => {
    const conditions = [...conditionsIn(path)];
    assert.ok(conditions.length > 1000);
    const misses = conditions.filter(([text, node]) => {
      try {
        return !agrees(node, `if (${text})`, { from: "code" });
      } catch {
        return true;
      }
    });
    context.diagnostic(`${conditions.length - misses.length} of ${conditions.length}`);
    assert.ok(
      misses.length <= conditions.length / 1000,
      misses
        .slice(0, 20)
        .map(([text]) => text)
        .join("\n"),
    );
  });
}

test("a minimized condition is valid JavaScript, and equal to the input by acorn's reading of both", () => {
  const compound = [...conditionsIn("eslint/lib")].filter(
    ([, node]) => node.type === "LogicalExpression",
  );
  for (const [text, node] of compound) {
    const answer = minimize(`(${text})`, { from: "code" });
    const atoms = new Set();
    const [expected, found] = [meaning(node, atoms), meaning(expression(answer.text), atoms)];
    for (let row = 0; row < 2 ** Math.min(atoms.size, WIDEST_TABLE); row++) {
      const values = new Map(
        [...atoms].map((key, at) => [key, ((row >> (at % WIDEST_TABLE)) & 1) === 1]),
      );
      assert.equal(found(values), expected(values), `${text}\n${answer.text}`);
    }
  }
});

test("a condition is found by itself, and says once what it takes for granted", () => {
  const { text, notation, warnings } = minimize(
    "user.isAdmin && !user.isBanned || user.isAdmin && age > 17 && !user.isBanned",
  );
  assert.deepEqual(
    [text, notation, warnings.map(({ code }) => code)],
    ["user.isAdmin && !user.isBanned", "code", ["assumption"]],
  );
  assert.equal(compare("a == b || x>3", "x > 3 || !(a != b)", { from: "code" }).equivalent, true);
});
