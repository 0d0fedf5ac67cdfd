// Runs a program of `programs.js` on the package, in Node or in a browser.

import { Manager } from "cofactor";

/** @typedef {import("cofactor").Diagram} Diagram */
/** A register, of whichever kind its program uses. @typedef {any} Value */

/** @type {Record<string, (manager: Manager, variable: number, f: Value, g: Value, h: Value) => Diagram>} */
const operations = {
  var: (manager, variable) => manager.variable(`x${variable}`),
  true: (manager) => manager.true.clone(),
  false: (manager) => manager.false.clone(),
  not: (_, __, f) => f.not(),
  and: (_, __, f, g) => f.and(g),
  or: (_, __, f, g) => f.or(g),
  xor: (_, __, f, g) => f.xor(g),
  ite: (_, __, f, g, h) => f.ite(g, h),
  unit: (manager) => manager.family([[]]),
  subset0: (_, variable, f) => f.subset0(`x${variable}`),
  change: (_, variable, f) => f.change(`x${variable}`),
  union: (_, __, f, g) => f.union(g),
};

/** @param {string} text */
export function interpret(text) {
  const [[, variables = 0] = [], ...program] = text
    .split("\n")
    .map(
      (line) =>
        /** @type {[string, ...number[]]} */ (
          line.split(" ").map((word, at) => (at ? Number(word) : word))
        ),
    );
  const [, ...results] = program.pop() ?? [""];
  const manager = new Manager();
  for (let at = 0; at < variables; at++) manager.variable(`x${at}`).dispose();

  /** @type {Diagram[]} */
  const registers = [];
  const value = (register = 0) => /** @type {Diagram} */ (registers[register]);
  let start = performance.now();
  for (const [operation, target = 0, variable = 0, f, g, h] of program) {
    if (operation === "free") {
      value(target).dispose();
    } else if (operation === "sift") {
      start = performance.now();
      manager.reorder();
    } else {
      const operate = operations[operation];
      registers[target] = /** @type {Diagram} */ (
        operate?.(manager, variable, value(f), value(g), value(h))
      );
    }
  }
  return {
    seconds: (performance.now() - start) / 1000,
    manager,
    results: results.map((register) => value(register)),
  };
}
