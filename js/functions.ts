// Questions about a function.

import type { DrawOptions, Drawing } from "./drawing.js";
import type { Statistics } from "./manager.js";
import type { Netlist } from "./netlist.js";
import type { Input, ReadOptions, Reading, Target } from "./notation.js";
import type { FunctionTree, TreeInput, TreeOption } from "./tree.js";
import type { Cube, Reordering } from "./variables.js";
import { core } from "./whole.js";

export interface ReadResult extends Reading {
  outputs: string[];
  /**
   * The formulas as they were typed, with the place of each part. It is `null` for a table, a file
   * or too large a formula. The option `tree` insists on one, or with `false` saves the work.
   */
  tree: FunctionTree | null;
}

/** How an input is read, and nothing more. */
export function read(input: Input | TreeInput, options?: ReadOptions & TreeOption): ReadResult {
  return core.job("read", input, options);
}

export interface Table extends Reading {
  /** Each column has `0`, `1` or `-` for each row, with the first variable most significant. */
  outputs: { name: string; column: string }[];
}

/** The truth table. */
export function table(input: Input | TreeInput, options?: ReadOptions): Table {
  return core.job("table", input, options);
}

export interface Converted extends Reading {
  text: string;
}

/** The function in another notation. Nothing is minimized. */
export function convert(
  input: Input | TreeInput,
  options: ReadOptions & { to: Target },
): Converted {
  return core.job("convert", input, options);
}

export interface Canonical extends Reading {
  outputs: { name: string; minterms: number[]; maxterms: number[]; dontCares: number[] }[];
  sumOfMinterms: string;
  productOfMaxterms: string;
  tree?: { sumOfMinterms: FunctionTree; productOfMaxterms: FunctionTree };
}

/** The canonical forms, in the notation `to` or else the input's own. */
export function canonical(
  input: Input | TreeInput,
  options?: ReadOptions & TreeOption & { to?: Target },
): Canonical {
  return core.job("canonical", input, options);
}

export interface AlgebraicNormalForm extends Reading {
  /** The products of each output, the shortest first. An empty one is the constant 1. */
  outputs: { name: string; monomials: string[][] }[];
  text: string;
  tree?: FunctionTree;
}

/**
 * The algebraic normal form: the one exclusive or of products of plain variables. Don't-cares are
 * taken as 0.
 */
export function anf(
  input: Input | TreeInput,
  options?: ReadOptions & TreeOption & { to?: Target },
): AlgebraicNormalForm {
  return core.job("anf", input, options);
}

/** What one output does. Don't-cares count neither way. */
export interface Verdict {
  name: string;
  satisfiable: boolean;
  tautology: boolean;
  /** On how many inputs it is 1. */
  minterms: bigint;
  trueAt: Cube | null;
  falseAt: Cube | null;
}

export interface Solved extends Reading {
  outputs: Verdict[];
}

/** Whether each output is satisfiable and whether it is a tautology, with witnesses. */
export function solve(input: Input | TreeInput, options?: ReadOptions): Solved {
  return core.job("solve", input, options);
}

export interface Comparison {
  equivalent: boolean;
  /** Those of both functions. */
  variables: string[];
  counterexample: { output: string; inputs: Cube; first: boolean; second: boolean } | null;
  first: Reading;
  second: Reading;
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
): Comparison {
  return core.job("compare", first, options, second);
}

export type DiagramFormat = "saved" | "dddmp" | "blif" | "factored" | "order";

export interface BddOptions extends ReadOptions, TreeOption {
  /** The order to begin with. It stays unless `reorder` is given too. */
  order?: "declared" | "dfs" | readonly string[];
  /**
   * The same as a file: names from the top down, with `{` and `}` round those that reordering keeps
   * together.
   */
  orderFile?: Input;
  reorder?: Reordering;
  /** Also lay the diagram out. */
  draw?: boolean | DrawOptions;
  /**
   * Also write the diagram in these formats. `saved` is for `manager.load`, and `order` for
   * `orderFile`.
   */
  export?: readonly DiagramFormat[];
}

export interface BddResult extends Reading {
  order: string[];
  /** Shared by all outputs and next states, with complement edges, the one constant included. */
  nodes: number;
  outputs: { name: string; minterms: bigint }[];
  /** Those of a circuit's latches, as `q'`. */
  nextStates: { name: string; minterms: bigint }[];
  exported: Partial<Record<DiagramFormat, string>>;
  statistics: Statistics;
  drawing?: Drawing;
}

export interface FactoredTree {
  /** A nested formula that follows the diagram. */
  tree?: FunctionTree;
}

/**
 * The size of the BDDs of a function or a circuit and, on request, their picture. Don't-cares are
 * taken as 0.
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
  return core.job("bdd", input, options);
}
