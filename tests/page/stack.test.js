// The package in a worker, whose stack is the smallest that it meets, with the compiler whose
// frames are the largest.

import assert from "node:assert/strict";
import { test } from "node:test";
import { root } from "../install.js";
import { serve, visit } from "./browser.js";

/**
 * Runs in the worker. Gives, for each operation on chains of some variables, "ok" or the error's
 * code.
 */
async function outcomes(entry, count) {
  const { Manager, minimize } = await import(entry);
  const m = new Manager();
  const names = Array.from({ length: count }, (_, at) => `x${at}`);
  const [last, vars] = [names.at(-1), names.map((name) => m.variable(name))];
  const chain = (start, method) => vars.reduceRight((rest, x) => x[method](rest), start);
  const [all, any, odd] = [chain(m.true, "and"), chain(m.false, "or"), chain(m.false, "xor")];
  const cubes = () => odd.primes().union(odd.not().primes());
  // Each term has one more variable than the last, so every variable must be split on.
  const stairs = names
    .slice(0, 1400)
    .map((_, at, used) => `${`${"0".repeat(at)}1`.padEnd(used.length, "-")} 1`);
  const operations = {
    connectives: () => [any.and(odd), any.xor(odd), odd.ite(any, all), odd.entails(any)],
    exists: () => odd.exists([last]),
    andExists: () => [odd.andExists(any, [last]), odd.xorExists(any, [last])],
    cofactor: () => odd.cofactor({ [last]: true }),
    compose: () => odd.compose(last, all),
    swap: () => odd.swap({ x0: last }),
    constrain: () => [odd.constrain(any), odd.restrict(any)],
    simplify: () => odd.simplify(any),
    squeeze: () => all.or(odd).squeeze(any),
    closestCube: () => odd.closestCube(all),
    clippedAnd: () => odd.clippedAnd(any, { depth: count - 2 }),
    subset: () => odd.subset({ method: "compress" }),
    families: () => odd.toZdd().product(any.toZdd()).change(last).subset1(last).toBdd(),
    monomials: () => all.monomials(),
    isop: () => odd.isop().toBdd(),
    extremes: () => [cubes().minimal(), cubes().maximal()],
    quotient: () => cubes().remainder(m.cubeSet([{ [last]: false }])),
    apply: () => odd.toAdd().apply("minus", all.toAdd()).abstract("plus", names),
    matrixProduct: () => odd.toAdd().matrixProduct(all.toAdd(), names),
    minimize: () => minimize(`.i ${stairs.length}\n.o 1\n${stairs.join("\n")}`, { timeLimit: 2 }),
    // These do not recurse.
    counting: () => [
      odd.satCount(),
      odd.nodeCount(),
      odd.anyCube(),
      m.load(m.save([odd])),
      m.collect(),
      m.check(),
    ],
  };
  const outcome = (operation) => {
    try {
      return operation() && "ok";
    } catch (error) {
      return error.code;
    }
  };
  return Object.fromEntries(
    Object.entries(operations).map(([name, operation]) => [name, outcome(operation)]),
  );
}

const url = await serve(root);
const { page } = await visit(`${url}/package.json`, ["--js-flags=--liftoff-only"]);

function inWorker(count) {
  const script = `(${outcomes})("${url}/pkg/index.js", ${count}).then(postMessage, (error) => postMessage({ failed: String(error) }))`;
  const run = (script) =>
    new Promise(
      (resolve) =>
        (new Worker(URL.createObjectURL(new Blob([script]))).onmessage = ({ data }) =>
          resolve(data)),
    );
  return page.evaluate(run, script);
}

test("every operation works on paths of 1,000 variables", async () => {
  assert.deepEqual(
    Object.entries(await inWorker(1000)).filter(([, outcome]) => outcome !== "ok"),
    [],
  );
});

test("at the limit of 16,384 variables, an operation works or is refused, and the stack holds", async () => {
  const found = await inWorker(16384);
  assert.deepEqual(
    Object.entries(found).filter(([, outcome]) => outcome !== "ok" && outcome !== "too-large"),
    [],
  );
  assert.deepEqual([found.connectives, found.counting], ["too-large", "ok"]);
});
