// Minimization as it is done by hand.

import type { Form } from "./minimize.js";
import type { Input, ReadOptions, Reading } from "./notation.js";
import type { Tree, TreeInput, TreeOption } from "./tree.js";
import { core } from "./whole.js";

export interface StepsOptions extends ReadOptions, TreeOption {
  /** The output to work on. By default the first. */
  output?: string;
  /** With `"pos"` or `"nor"`, the zeros are covered. */
  form?: Form;
}

/** A line of a merge table. One that is not `merged` into the next table is prime. */
export interface Implicant {
  cube: string;
  ones: number;
  /** The rows of the truth table that it holds, don't-cares included. */
  rows: number[];
  merged: boolean;
}

export interface ChartLine {
  label: string;
  cube: string;
  text: string;
  literals: number;
  /** The rows to be covered that it holds. */
  covers: number[];
}

/** One step in shrinking the chart. Primes are given by their places in it. */
export interface Reduction {
  rule: "essential" | "dominated-prime" | "dominated-row";
  /** The prime that is chosen or dropped, or the row that is dropped. */
  subject: number;
  /** The row that makes the prime essential, or the prime or row that dominates. */
  reason: number;
}

export interface Working extends Reading {
  output: string;
  /** The rows to cover. */
  rows: number[];
  dontCares: number[];
  tables: Implicant[][];
  chart: ChartLine[];
  reductions: Reduction[];
  /**
   * For each row that is left the primes that cover it, and their product multiplied out, the
   * cheapest first.
   */
  petrick: { sums: number[][]; products: number[][] } | null;
  /** The chosen primes. */
  cover: number[];
  result: string;
  /** That of the result. */
  tree?: Tree;
  /** All of it, to read. */
  text: string;
}

/**
 * The Quine-McCluskey tables, the prime implicant chart and Petrick's method, for at most 8
 * variables.
 */
export function steps(input: Input | TreeInput, options?: StepsOptions): Working {
  return core.job("showWork", input, options);
}

export interface KarnaughOptions extends StepsOptions {
  /** The variables down the side. By default the first half. */
  rows?: readonly string[];
  /** The variables along the top. By default all the others. */
  columns?: readonly string[];
  /** The cubes to draw. By default those of a minimum cover. */
  groups?: readonly string[];
}

export interface Axis {
  variables: string[];
  /** Their values at each place, in Gray code. */
  labels: string[];
}

export interface KarnaughMap extends Reading {
  output: string;
  rows: Axis;
  columns: Axis;
  /** The squares, line by line, each with its row in the truth table. */
  cells: { row: number; value: "0" | "1" | "-" }[][];
  /** Each term, with the places on the two axes that it takes. */
  groups: { cube: string; text: string; color: string; rows: number[]; columns: number[] }[];
  svg: string;
  /** That of all groups together. */
  tree?: Tree;
}

/** The Karnaugh map of a function of 2 to 6 variables. */
export function karnaugh(input: Input | TreeInput, options?: KarnaughOptions): KarnaughMap {
  return core.job("karnaugh", input, options);
}
