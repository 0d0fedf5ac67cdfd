// Jobs at the limits, and past them.

import { Manager, Netlist, Shell, check, convert, minimize, read, solve } from "cofactor";
import { definitions, each, gates, inverters, lent, thrown } from "../bench/inputs.js";

/** Models that each hold the next, and an inverter in the last. */
const hierarchy = (depth, body) =>
  each(
    depth + 1,
    (at) =>
      `.model m${at}\n.inputs a\n.outputs y\n${at < depth ? body(`m${at + 1}`) : ".names a y\n0 1"}`,
  );

const verdict = (text, options) => check(`MODULE main ${text}`, options).specs[0].result;
const nested = (count, before, inner, after) => before.repeat(count) + inner + after.repeat(count);

/** Jobs that must work, each with its answer. */
export const ordinary = {
  "a formula in 100,000 brackets": [() => minimize(nested(1e5, "(", "a + ab", ")")).text, "a"],
  "a formula under 100,000 negations": [
    () => solve(nested(1e5, "!(", "a & b", ")")).outputs[0].minterms,
    1n,
  ],
  "a sum of 100,000 terms": [
    () => minimize(each(1e5, (at) => ["a b", "a b'", "a c"][at % 3], " + ")).text,
    "a",
  ],
  "a chain of a million gates": [
    () =>
      lent(Netlist.read(inverters(1e6)), (netlist) =>
        lent(netlist.simulator(), (own) => own.run(["0", "1"]).join()),
      ),
    "0,1",
  ],
  "20,000 subcircuits, one inside the other": [
    () => gates(hierarchy(2e4, (inner) => `.subckt ${inner} a=a y=y`)),
    1,
  ],
  "a property in 100,000 brackets": [
    () => verdict(`VAR p : boolean; INVARSPEC ${nested(1e5, "(", "p", ")")}`),
    false,
  ],
  "a chain of a million definitions": [() => check(definitions(1e6)).specs[0].result, true],
  "an SMV sum of 100,000 terms": [
    () => verdict(`VAR n : 0..3; INVARSPEC ${each(1e5, () => "n", " + ")} <= 300000`),
    true,
  ],
  "a disjunction of 100,000 terms": [
    () => verdict(`VAR n : 0..99999; INVARSPEC ${each(1e5, (at) => `n = ${at}`, " | ")}`),
    true,
  ],
  "a case of 10,000 branches": [
    () =>
      verdict(`VAR n : 0..9999; ASSIGN init(n) := 0;
        next(n) := case ${each(1e4, (at) => `n = ${at} : ${(at + 2) % 1e4};`)} esac; INVARSPEC n != 9999`),
    true,
  ],
  "50,000 nested subscripts": [
    () =>
      verdict(`VAR a : array 0..1 of 0..1; INVARSPEC ${nested(5e4, "a[", "1", "]")} <= 1`, {
        engine: "induction",
      }),
    true,
  ],
};

const doubling = (count, level, last) => `${each(count, level)}\n${last}`;

/** Jobs past a limit, each with the code of its error. */
export const excessive = {
  "modules that double": [
    () =>
      verdict(
        `VAR a : m0; ${doubling(60, (at) => `MODULE m${at} VAR a : m${at + 1}; b : m${at + 1};`, "MODULE m60")}`,
      ),
    "too-large",
  ],
  "modules that double through ISA": [
    () =>
      verdict(
        `ISA m0 ${doubling(60, (at) => `MODULE m${at} ISA m${at + 1} ISA m${at + 1}`, "MODULE m60")}`,
      ),
    "too-large",
  ],
  "subcircuits that double": [
    () => gates(hierarchy(60, (inner) => `.subckt ${inner} a=a y=t\n.subckt ${inner} a=t y=y`)),
    "too-large",
  ],
  "aliases that double": [
    () => {
      const aliases = doubling(
        60,
        (at) => `alias a${at} "a${at + 1}; a${at + 1}"`,
        'alias a60 "unset x"; a0',
      );
      return lent(new Shell(), (shell) => thrown(shell.run(aliases)));
    },
    "too-large",
  ],
  "an array of two billion": [
    () => verdict("VAR a : array 0..2000000000 of boolean;"),
    "too-large",
  ],
  "a word of a billion bits": [() => verdict("VAR a : word[1000000000];"), "too-large"],
  "a product of very wide words": [
    () => verdict("VAR a : word[60000]; b : word[60000]; INVARSPEC a * b = b"),
    "memory-limit",
  ],
  "a PLA of a billion inputs": [() => read(".i 1000000000\n.o 1\n"), "too-large"],
  "a PLA of a billion outputs": [() => read(".i 1\n.o 1000000000\n"), "too-large"],
  "clauses of a billion variables": [() => read("p cnf 1000000000 1\n1 0\n"), "too-large"],
  "AIGER of a billion inputs": [() => gates("aig 1000000000 1000000000 0 0 0\n"), "too-large"],
  "a state table of a billion inputs": [() => gates(".i 1000000000\n.o 1\n.s 1\n"), "too-large"],
  "a formula of 20,000 variables": [() => read(each(2e4, (at) => `x${at}`, " & ")), "too-large"],
  "a truth table of 40 variables": [
    () =>
      convert(
        each(40, (at) => `x${at}`, " & "),
        { to: "csv" },
      ),
    "too-large",
  ],
  "an input of 300 MB": [() => read(new Uint8Array(300 << 20)), "too-large"],
  "a list that never ends": [
    () =>
      lent(new Manager(), (m) =>
        m.setOrder(
          (function* () {
            for (;;) yield "x";
          })(),
        ),
      ),
    "too-large",
  ],
  "the BDD of a 32-bit multiplier": [
    () =>
      lent(new Manager({ memoryLimit: 32 }), (m) =>
        m.words(["x", "y"], 32).reduce((x, y) => x.times(y)),
      ),
    "memory-limit",
  ],
};
