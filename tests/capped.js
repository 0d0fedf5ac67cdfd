// Runs jobs until memory runs out: `node --wasm-max-mem-pages=N tests/capped.js [PATTERN]`. Prints
// how each has ended.

import assert from "node:assert/strict";
import {
  Circuit,
  Manager,
  Model,
  Netlist,
  Shell,
  anf,
  bdd,
  convert,
  equiv,
  minimize,
  primes,
  reach,
} from "cofactor";
import { ands, each, readers } from "../bench/inputs.js";
import { excessive, ordinary } from "./large.js";

const m = new Manager();
const kept = m.parse("a & b | c");
const toggle = Netlist.read(".model t\n.outputs q\n.latch d q 0\n.names q d\n0 1\n");
const model = Model.read(
  "MODULE main VAR n : 0..5; ASSIGN init(n) := 0; next(n) := (n + 2) mod 6;",
);

/** Runs a job with a list for what it makes, which is then freed. */
function making(job) {
  const made = [];
  try {
    job((resource) => (made.push(resource), resource));
  } finally {
    for (const resource of made) resource.dispose();
  }
}

const forever = (step) => {
  for (let at = 0; ; at++) step(at);
};
const pairs = (count) => each(count, (at) => `a${at} b${at}`, " + ");
const apart = (count) => ["a", "b"].flatMap((name) => each(count, (at) => name + at).split("\n"));
const parity = (count) => each(count, (at) => `x${at}`, " ⊕ ");
const multiplier =
  "MODULE main VAR a : word[32]; b : word[32]; p : word[32]; ASSIGN next(p) := a * b; INVARSPEC p != a";

/** Ever larger diagrams, each given to a job. */
const growing = (job) => () =>
  making((keep) => {
    const own = keep(new Manager());
    apart(30).forEach((name) => own.variable(name));
    forever((at) => own.scope(() => void job(own.parse(pairs(12 + at)), own)));
  });

/** Ever larger circuits, each given to a job. */
const ofCircuits = (job) => () =>
  forever((at) => making((keep) => job(keep(Netlist.read(ands(2000 << at))), keep)));

const jobs = {
  ...Object.fromEntries(
    Object.entries({ ...ordinary, ...excessive }).map(([name, [job]]) => [name, job]),
  ),
  ...Object.fromEntries(
    Object.entries(readers).map(([name, { size, make, job }]) => [
      name,
      () => forever((at) => job(make((size / 10) << at))),
    ]),
  ),
  "a multiplier beside a handle": () =>
    m.scope(() => m.words(["x", "y"], 32).reduce((x, y) => x.times(y))),
  "a multiplier in a model": () => reach(multiplier),
  "bounded search": () => making((keep) => keep(Model.read(multiplier)).toCnf(0, { bound: 1e6 })),
  handles: () => making((keep) => forever(() => keep(kept.not()))),
  managers: () => making((keep) => forever(() => keep(new Manager()))),
  netlists: () => making((keep) => forever(() => keep(toggle.sweep()))),
  shells: () => making((keep) => forever(() => keep(new Shell()))),
  wires: () =>
    making((keep) => {
      const circuit = keep(new Circuit());
      let wire = circuit.true;
      forever(
        (at) => (wire = wire.xor(circuit.variable(`x${at % 1000}`)).and(circuit.variable("y"))),
      );
    }),
  waveforms: () =>
    making((keep) => {
      const simulator = keep(toggle.simulator());
      simulator.record();
      forever((at) => (at & (at + 1) ? simulator.clock() : simulator.toVcd()));
    }),
  counting: growing((f) => f.satCount()),
  saving: growing((f, own) => [own.save([f]), own.toBlif([f]), own.toDddmp([f])]),
  drawing: growing((f) => f.draw({ maxNodes: 1e9 })),
  reordering: growing((f, own) => own.setOrder(apart(30).reverse())),
  approximating: growing((f) => [f.subset({ threshold: 100 }), f.shortestPath(), f.probability()]),
  transferring: growing((f) => making((keep) => keep(new Manager()).transfer(f))),
  families: growing((f) => [f.toZdd().count(), f.toAdd().leaves()]),
  minimizing: () => forever((at) => minimize(parity(10 + at), { mode: "heuristic" })),
  primes: () => forever((at) => primes(parity(10 + at), { limit: 1e6 })),
  tables: () =>
    forever((at) =>
      convert(`${parity(16)}\n${each(1 << at, (output) => `y${output} = x0`)}`, { to: "csv" }),
    ),
  monomials: () => forever((at) => anf(each(10 + at, (variable) => `x${variable}`, " + "))),
  "a diagram's formula": () => forever((at) => bdd(parity(20 + at), { export: ["factored"] })),
  writing: ofCircuits((netlist) =>
    ["blif", "verilog", "vhdl", "cpp", "aag"].map((format) => netlist.write(format)),
  ),
  transforming: ofCircuits((netlist, keep) => keep(keep(netlist.sweep()).minimize())),
  clauses: ofCircuits((netlist) => netlist.toCnf()),
  simulating: ofCircuits((netlist, keep) => keep(netlist.simulator())),
  pictures: ofCircuits((netlist) => netlist.drawGates("dot")),
  comparing: ofCircuits((netlist) => equiv(netlist.write("aig"), netlist.write("blif"))),
  "a circuit as a model": ofCircuits((netlist, keep) => keep(Model.read(netlist)).write("boolean")),
};

for (const [name, job] of Object.entries(jobs).filter(([name]) =>
  name.match(process.argv[2] ?? ""),
)) {
  const start = performance.now();
  let outcome = { code: "done" };
  try {
    job();
  } catch ({ code, message, cause }) {
    outcome = { code, message, trap: cause?.stack };
  }
  console.log(JSON.stringify({ name, ...outcome, seconds: (performance.now() - start) / 1000 }));
  if (outcome.trap) break;
  m.check();
  assert.deepEqual(
    [
      kept.satCount(["a", "b", "c"]),
      toggle.reach().reachable,
      model.reach().reachable,
      minimize("ab + ab'").text,
    ],
    [5n, 2n, 3n, "a"],
  );
}
