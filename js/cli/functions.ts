// The commands that ask about a function.

import {
  type Input,
  Netlist,
  type Target,
  type Reading,
  type TreeInput,
  type Verdict,
  type Warning,
  anf,
  canonical,
  compare,
  convert,
  read,
  solve,
  table,
} from "../node.js";
import { type Call, type Command, readFlags, toFlag, treeFlag, usageError } from "./command.js";
import { counted, values } from "./print.js";
import { type Source, functionOf } from "./sources.js";
import { tableText } from "./table.js";

/**
 * Says how an input was read. A circuit names its own variables, so this also warns of a flag that
 * names them.
 */
export function readAs(call: Call, { reading, notation }: Reading): string {
  if (notation === "blif")
    call.ignore(
      ["variables", "sort-variables"],
      "on a circuit, whose variables are its inputs and latches",
    );
  if (["csv", "markdown", "pla", "dimacs"].includes(notation))
    call.ignore(
      ["sort-variables"],
      "on a table or a file, which declares the order of its variables",
    );
  const lines = reading
    .split("\n")
    .map((line) => (line.length > 400 ? `${line.slice(0, 400)}…` : line));
  return `read as: ${lines.slice(0, 20).join("\n         ")}${lines.length > 20 ? "\n         …" : ""}`;
}

export const readCommand: Command = {
  usage: "INPUT",
  summary: "show how an input is read; with --json, also as a tree",
  flags: { tree: { help: "with --json, give a tree for a table or a file too" }, ...readFlags },
  examples: [`"user.isAdmin && !(age < 18)" --json`],
  run(call) {
    const tree = call.tree().tree || (call.has("json") ? undefined : false);
    const data = read(call.input(), { ...call.readOptions(), tree });
    const lines = [
      readAs(call, data),
      `notation: ${data.notation}`,
      `variables: ${data.variables.join(", ")}`,
    ];
    return { data, text: () => lines.join("\n") };
  },
};

export const tableCommand: Command = {
  usage: "INPUT",
  summary: "print the truth table",
  flags: readFlags,
  examples: [`"A'B + AB'"`],
  run(call) {
    const data = table(call.input(), call.readOptions());
    const text = (): Iterable<string> => tableText(call, data);
    return { data, text, remarks: [readAs(call, data)] };
  },
};

export const convertCommand: Command = {
  usage: "INPUT --to NOTATION",
  summary: "write a function in another notation",
  flags: { ...toFlag, ...readFlags },
  examples: [`"F = A'B + C" --to verilog`, "-f table.csv --to minterms"],
  run(call) {
    const to = call.string<Target>("to");
    if (!to) throw usageError("--to must name a notation");
    const data = convert(call.input(), { ...call.readOptions(), to });
    return { data, text: () => data.text, remarks: [readAs(call, data)] };
  },
};

export const canonicalCommand: Command = {
  usage: "INPUT",
  summary: "print the sum of minterms and the product of maxterms",
  flags: { ...toFlag, ...treeFlag, ...readFlags },
  examples: [`"F = A + B'C"`],
  run(call) {
    const data = canonical(call.input(), {
      ...call.readOptions(),
      ...call.tree(),
      to: call.string<Target>("to"),
    });
    const lists = data.outputs.map(({ name, minterms, maxterms, dontCares }) => {
      const free = dontCares.length ? `, with d(${dontCares.join(", ")})` : "";
      return `${name} = Σm(${minterms.join(", ")}) = ΠM(${maxterms.join(", ")})${free}`;
    });
    return {
      data,
      text: () => [...lists, data.sumOfMinterms, data.productOfMaxterms].join("\n"),
      remarks: [readAs(call, data)],
    };
  },
};

export const solveCommand: Command = {
  usage: "INPUT",
  summary: "tell whether a function is satisfiable or a tautology, with witnesses",
  flags: readFlags,
  examples: [`"(p -> q) & p -> q"`],
  run(call) {
    const data = solve(call.input(), call.readOptions());
    const verdict = ({ name, minterms, trueAt, falseAt }: Verdict): string => {
      if (!trueAt) return `${name} is unsatisfiable`;
      if (!falseAt) return `${name} is a tautology`;
      const [one, zero] = [trueAt, falseAt].map((cube) => values(cube, data.variables));
      return `${name} is satisfiable, with ${counted(minterms, "model")}, and no tautology\n  1 at ${one}\n  0 at ${zero}`;
    };
    const negative = data.outputs.some(({ satisfiable }) => !satisfiable);
    return {
      data,
      text: () => data.outputs.map(verdict).join("\n"),
      remarks: [readAs(call, data)],
      negative,
    };
  },
};

/**
 * One of two inputs. A circuit is read here, so that each finds the files that it searches beside
 * its own.
 */
function comparand(call: Call, source: Source): Input | TreeInput | Netlist {
  const isCircuit = (call.string("from") ?? "blif") === "blif" && Netlist.recognize(source.content);
  return isCircuit
    ? Netlist.read(source.content, { ...call.limits(), ...call.searchOptions(source) })
    : functionOf(source.content);
}

export const compareCommand: Command = {
  usage: "INPUT INPUT",
  summary: "tell whether two functions are equivalent, and where they differ",
  flags: readFlags,
  examples: [`"(a + b)'" "a'b'"`, "-f original.pla -f minimized.pla"],
  run(call) {
    const [first, second] = call.inputs(2) as [Source, Source];
    call.sources.alias("second", second);
    const inputs = [comparand(call, first), comparand(call, second)] as const;
    const data = compare(...inputs, call.readOptions());
    const found = data.counterexample;
    const text = found
      ? `not equivalent: at ${values(found.inputs, data.variables)}, ${found.output} is ${Number(found.first)} in the first and ${Number(found.second)} in the second`
      : "equivalent";
    const isNew = ({ code }: Warning): boolean =>
      code !== "assumption" || data.first.warnings.every((told) => told.code !== code);
    const warnings = [
      ...data.first.warnings,
      ...data.second.warnings
        .filter(isNew)
        .map((warning) => ({ ...warning, file: warning.file ?? "second" })),
    ];
    return {
      data: { ...data, warnings },
      text: () => text,
      remarks: [readAs(call, data.first), readAs(call, data.second)],
      negative: !data.equivalent,
    };
  },
};

export const anfCommand: Command = {
  usage: "INPUT",
  summary: "print the algebraic normal form",
  flags: { ...toFlag, ...treeFlag, ...readFlags },
  examples: [`"ab + bc + ca"`],
  run(call) {
    const data = anf(call.input(), {
      ...call.readOptions(),
      ...call.tree(),
      to: call.string<Target>("to"),
    });
    return { data, text: () => data.text, remarks: [readAs(call, data)] };
  },
};
