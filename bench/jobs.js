// One job of each engine, for Node and a browser alike. Each gives an answer that both must agree
// on.

import { Model, Netlist, minimize } from "cofactor";
import { each } from "./inputs.js";
import { interpret } from "./interpreter.js";
import { queens } from "./programs.js";

/**
 * A PLA of seeded random rows.
 * @param {number} inputs
 * @param {number} rows
 */
function pla(inputs, rows) {
  let state = 1;
  const cells = (/** @type {number} */ count, /** @type {string} */ from) =>
    each(count, () => from[(state = (state * 48271) % 2147483647) % from.length], "");
  return `.i ${inputs}\n.o 4\n${each(rows, () => `${cells(inputs, "01010-")} ${cells(4, "001")}`)}`;
}

/**
 * Philosophers who take the left fork, then the right.
 * @param {number} count
 */
const philosophers = (count) => `MODULE seat(left, right, moves)
VAR state : {thinks, hungry, waits, eats};
ASSIGN init(state) := thinks;
  next(state) := case !moves : state; state = thinks : hungry; state = hungry & left != eats : waits;
    state = waits & right in {thinks, hungry} : eats; state = eats : thinks; TRUE : state; esac;
FAIRNESS moves
CTLSPEC AG (state = hungry -> EF state = eats)
MODULE main
VAR turn : 0..${count - 1};
${each(count, (at) => `p${at} : seat(p${(at + count - 1) % count}.state, p${(at + 1) % count}.state, turn = ${at});`)}`;

/**
 * A ring of latches, each of which takes the parity of three.
 * @param {number} count
 */
const ring = (count) =>
  `.model ring\n.outputs q0\n${each(count, (at) => {
    const taps = [1, 2, 7].map((ahead) => `q${(at + ahead) % count}`).join(" ");
    return `.latch d${at} q${at} ${at ? 0 : 1}\n.names ${taps} d${at}\n001 1\n010 1\n100 1\n111 1`;
  })}`;

/** @type {Record<string, () => unknown>} */
export const jobs = {
  "Building a BDD": () => interpret(queens(11)).results[0]?.nodeCount(),
  Sifting: () => interpret(queens(10, true)).results[0]?.nodeCount(),
  "Heuristic minimization": () => minimize(pla(14, 3000), { mode: "heuristic" }).cost.terms,
  "Exact minimization": () =>
    minimize(pla(11, 450), { mode: "exact", objective: "terms" }).cost.terms,
  "SMV checking": () =>
    Model.read(philosophers(20))
      .checkAll()
      .specs.map(({ result }) => result),
  "Cycle simulation"() {
    const simulator = Netlist.read(ring(1000)).simulator();
    let ones = 0;
    for (let cycle = 0; cycle < 300_000; cycle++, simulator.clock())
      ones += Number(simulator.get("q0"));
    return ones;
  },
};

/** @param {string} name */
export function timed(name) {
  const start = performance.now();
  const answer = String(jobs[name]?.());
  return { seconds: (performance.now() - start) / 1000, answer };
}
