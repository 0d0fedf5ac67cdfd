// Two-level minimization.

import { withFiles } from "./files.js";
import { Lazy } from "./handle.js";
import { takeLimits } from "./limits.js";
import { Link } from "./link.js";
import type { Input, ReadOptions, Reading, Target } from "./notation.js";
import { type FunctionTree, type Tree, type TreeInput, type TreeOption, flat } from "./tree.js";
import { core } from "./whole.js";

/**
 * A sum of products; the same in NAND gates alone, or factored; a product of sums; the same in NOR
 * gates alone. The cubes of the last two cover the zeros.
 */
export type Form = "sop" | "nand" | "factored" | "pos" | "nor";

export interface MinimizeOptions extends ReadOptions, TreeOption {
  /**
   * `"auto"`, the default, proves what it can within a fixed effort. `"exact"` goes on until the
   * number of terms is proven or a limit ends it. `"heuristic"` is the quickest.
   */
  mode?: "auto" | "exact" | "heuristic";
  form?: Form;
  /**
   * `"literals"`, the default, is fewest terms, then fewest literals. `"gate-inputs"` is their sum.
   */
  objective?: "literals" | "terms" | "gate-inputs";
  /** A factor on every fixed effort. 1 by default, which is a few seconds on the hardest inputs. */
  effort?: number;
  /**
   * Make each two neighbouring points that are 1 share a term, so that no change of one input
   * causes a glitch.
   */
  hazardFree?: boolean;
  /**
   * Minimize each output alone. Then each term feeds one output, and one that two outputs happen to
   * have counts twice. By default outputs share terms, which can make an output longer than it need
   * be.
   */
  separate?: boolean;
  /** The notation of `text`. By default the input's own. */
  to?: Target;
  /**
   * Which outputs to build as their complements. By default those that a PLA's `.phase` line names.
   */
  invert?: "auto" | readonly boolean[];
}

export interface Term {
  /** `0`, `1` or `-` for each variable. */
  inputs: string;
  /** `1` for each output that has the term. */
  outputs: string;
}

export interface Cost {
  /** A term counts once, however many outputs share it. Separate outputs share none. */
  terms: number;
  literals: number;
}

export interface Minimized extends Reading {
  outputs: string[];
  form: Form;
  /** By output: whether the cover is that of its complement. */
  inverted: boolean[];
  /**
   * Whether each output was minimized alone. Cost and proofs are then among covers that share no
   * term.
   */
  separate: boolean;
  cubes: Term[];
  cost: Cost;
  /**
   * Each is true only if proven: no cover has fewer terms; nor has any with as few terms fewer
   * literals.
   */
  optimal: { terms: boolean; literals: boolean };
  /** Whether it is proven best by the objective that was asked for. */
  proven: boolean;
  /** No cover has fewer terms than this. */
  lowerBound: number;
  text: string;
  tree?: FunctionTree;
}

/**
 * The smallest two-level form that the options allow, verified. At a limit it gives the best cover
 * so far.
 */
export function minimize(input: Input | TreeInput, options?: MinimizeOptions): Minimized {
  return core.job("minimize", input, options);
}

/**
 * All covers of primes that tie for the best, found as they are read. The limits hold for each of
 * them.
 */
export function minimumCovers(
  input: Input | TreeInput,
  options?: Omit<MinimizeOptions, "mode" | "effort">,
): Lazy<Minimized> {
  const [watch, rest] = takeLimits(options);
  const link = new Link(watch);
  return new Lazy(
    link,
    withFiles(rest, (chosen) => link.call<number>("manager.minimumCovers", flat(input), chosen)),
  );
}

export interface Prime extends Term {
  /** The term, in the input's notation. */
  text: string;
  tree?: Tree;
}

export interface Primes extends Reading {
  outputs: string[];
  count: bigint;
  /** At most `limit` of them. With several outputs, each feeds all that it can. */
  primes: Prime[];
  /** Those that alone cover some point that must be covered. */
  essential: Prime[];
}

/**
 * The prime implicants or, for a form that covers zeros, implicates. `limit` is 10,000 by default.
 */
export function primes(
  input: Input | TreeInput,
  options?: ReadOptions & TreeOption & { form?: Form; limit?: number },
): Primes {
  return core.job("primes", input, options);
}
