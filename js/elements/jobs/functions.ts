// The jobs on a function that need the whole module.

import { compare as compareFunctions, read, solve } from "../../expr/functions.js";
import type { Tree } from "../../expr/tree.js";
import type { Comparison, Minimized, Solved } from "../../generated/types.js";
import { NetlistBuilder } from "../../netlist/builder.js";
import { core, ifFeasible, limits } from "./core.js";
import { type DiagramRequest, type Goal, type Subject, diagram } from "./starters.js";

/** The count is an aside, and may not hold up the answers for long. */
const COUNT_SECONDS = 0.2;

/** A second function is seldom typed in one of these, even where the first one is. */
const NOT_FORMULAS = ["minterms", "maxterms", "csv", "markdown", "pla", "dimacs"];

export function count({ text, options }: Subject): Solved | null {
  return ifFeasible(() => solve(text, { ...limits, ...options, timeLimit: COUNT_SECONDS })) ?? null;
}

export interface Compared {
  comparison: Comparison;
  /** The one output of several that was compared. */
  output?: string;
}

/** A second function of one output is compared with the output of its name, or else with `chosen`. */
export function compare(first: Subject, second: string, chosen: string): Compared {
  const isFormula = !NOT_FORMULAS.includes(first.options.from ?? "");
  const options = {
    ...limits,
    ...first.options,
    secondFrom: isFormula ? undefined : "auto",
  } as const;
  const { outputs } = read(first.text, { ...limits, ...first.options, tree: false });
  if (outputs.length === 1) return { comparison: compareFunctions(first.text, second, options) };
  const names = outputsOf(second, isFormula ? first.options : {});
  const output =
    names.length > 1 ? undefined : (outputs.find((name) => name === names[0]) ?? chosen);
  return { comparison: compareFunctions(first.text, second, { ...options, output }), output };
}

/** None if the text cannot be read by itself. The comparison then says what is amiss. */
function outputsOf(text: string, options: Subject["options"]): string[] {
  try {
    return read(text, { ...limits, ...options, tree: false }).outputs;
  } catch {
    return [];
  }
}

export function reorder(request: DiagramRequest, method: "sift" | "exact"): string[] {
  return diagram(request, { reorder: method, maxNodes: 1 }).diagram.order;
}

/** The gates of one of the tied answers, in the form in which it is written. */
export function gates({ text, options }: Subject, goal: Goal, tie: number): string {
  const asked = { ...limits, ...options, ...goal, to: undefined, tree: true, limit: tie + 1 };
  const { variables, outputs, tree } = core.job("job.ties", text, asked).at(-1) as Minimized;
  const builder = new NetlistBuilder("cover").inputs(variables).outputs(outputs);
  let prefix = "t";
  while ([...variables, ...outputs].some((name) => name.startsWith(prefix))) prefix += "_";

  const nets = new Map<string, string>();
  /** The net of a formula. Equal formulas share one. */
  const netOf = (formula: Tree): string => {
    if ("name" in formula) return formula.name;
    const key = JSON.stringify(formula);
    const known = nets.get(key);
    if (known) return known;
    const net = prefix + (nets.size + 1);
    nets.set(key, net);
    drive(net, formula);
    return net;
  };
  const drive = (net: string, formula: Tree): void => {
    if (formula.type === "constant") builder.table([], net, formula.value ? [""] : []);
    else if ("name" in formula) builder.gate("buffer", [formula.name], net);
    else if (formula.type === "not") builder.gate("not", [netOf(formula.operand)], net);
    else
      builder.gate(formula.type as "and" | "or" | "nand" | "nor", formula.operands.map(netOf), net);
  };
  tree?.outputs.forEach(({ value }, at) => drive(outputs[at] ?? "", value));
  using netlist = builder.build();
  return netlist.drawGates();
}
