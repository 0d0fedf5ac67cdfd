// Questions about a function.

import { core } from "../base/whole.js";
import type {
  AlgebraicNormalForm,
  BddOptions,
  BddResult,
  Canonical,
  CompareOptions,
  Comparison,
  Converted,
  DiagramOptions,
  DiagramResult,
  DrawOptions,
  FactoredTree,
  ReadResult,
  Solved,
  Table,
  Target,
  TreeOption,
} from "../generated/types.js";
import type { Netlist } from "../netlist/netlist.js";
import type { Input, ReadOptions } from "./input.js";
import { type TreeInput, flat } from "./tree.js";

/** How an input is read, and nothing more. */
export function read(input: Input | TreeInput, options?: ReadOptions & TreeOption): ReadResult {
  return core.job("job.read", input, options);
}

/** The truth table. */
export function table(input: Input | TreeInput, options?: ReadOptions): Table {
  return core.job("job.table", input, options);
}

/** The function in another notation. Nothing is minimized. */
export function convert(
  input: Input | TreeInput,
  options: ReadOptions & { to: Target },
): Converted {
  return core.job("job.convert", input, options);
}

/** The canonical forms, in the notation `to` or else the input's own. */
export function canonical(
  input: Input | TreeInput,
  options?: ReadOptions & TreeOption & { to?: Target },
): Canonical {
  return core.job("job.canonical", input, options);
}

/**
 * The algebraic normal form: the one exclusive or of products of plain variables. Don't-cares are
 * taken as 0.
 */
export function anf(
  input: Input | TreeInput,
  options?: ReadOptions & TreeOption & { to?: Target },
): AlgebraicNormalForm {
  return core.job("job.anf", input, options);
}

/** Whether each output is satisfiable and whether it is a tautology, with witnesses. */
export function solve(input: Input | TreeInput, options?: ReadOptions): Solved {
  return core.job("job.solve", input, options);
}

/**
 * Whether two functions agree wherever both care. The second is read knowing the first one's
 * variables, and an error in it has the `file` `"second"`. Circuits that have been read can be
 * compared too, each with its own files.
 */
export function compare(
  first: Input | TreeInput | Netlist,
  second: Input | TreeInput | Netlist,
  options?: ReadOptions,
): Comparison;
/** The same for one `output`, or with a notation of its own for the second input. */
export function compare(
  first: Input | TreeInput | Netlist,
  second: Input | TreeInput | Netlist,
  options?: CompareOptions,
): Comparison;
export function compare(
  first: Input | TreeInput | Netlist,
  second: Input | TreeInput | Netlist,
  options?: CompareOptions,
): Comparison {
  return core.job("job.compare", first, options, flat(second));
}

/**
 * The size of the BDDs of a function or a circuit and, on request, their picture. Don't-cares are
 * taken as 0, with a warning.
 */
export function bdd(
  input: Input | TreeInput | Netlist,
  options: BddOptions & { draw: true | DrawOptions },
): Required<BddResult> & FactoredTree;
export function bdd(
  input: Input | TreeInput | Netlist,
  options?: BddOptions,
): BddResult & FactoredTree;
export function bdd(
  input: Input | TreeInput | Netlist,
  options?: BddOptions,
): BddResult & FactoredTree {
  return core.job("job.bdd", input, options);
}

/**
 * A function or a circuit as a BDD, a ZDD or an ADD: its picture, the nodes that this shows, and its
 * value at an input. Don't-cares are taken as 0, with a warning.
 */
export function diagram(
  input: Input | TreeInput | Netlist,
  options?: DiagramOptions,
): DiagramResult {
  return core.job("job.diagram", input, options);
}
