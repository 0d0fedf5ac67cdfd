// Two-level minimization.

import { runJob } from "./job.js";
import type { Input, Notation, ReadOptions, Reading } from "./notation.js";

/** A sum of products, or a product of sums, whose cubes cover the zeros. */
export type Form = "sop" | "pos";

export interface MinimizeOptions extends ReadOptions {
  /**
   * `"auto"`, the default, proves what it can within a fixed effort. `"exact"` goes on until the number of terms is
   * proven or a limit ends it. `"heuristic"` is the quickest.
   */
  mode?: "auto" | "exact" | "heuristic";
  form?: Form;
  /** `"literals"`, the default, is fewest terms, then fewest literals. `"gate-inputs"` is their sum. */
  objective?: "literals" | "terms" | "gate-inputs";
  /** A factor on every fixed effort. 1 by default, which is a few seconds on the hardest inputs. */
  effort?: number;
  /** Make each two neighbouring points that are 1 share a term, so that no change of one input causes a glitch. */
  hazardFree?: boolean;
  /** The notation of `text`. By default the input's own. */
  to?: Notation;
}

export interface Term {
  /** `0`, `1` or `-` for each variable. */
  inputs: string;
  /** `1` for each output that has the term. */
  outputs: string;
}

export interface Cost {
  /** A term counts once, however many outputs share it. */
  terms: number;
  literals: number;
}

export interface Minimized extends Reading {
  outputs: string[];
  form: Form;
  cubes: Term[];
  cost: Cost;
  /** Each is true only if proven: no cover has fewer terms; nor has any with as few terms fewer literals. */
  optimal: { terms: boolean; literals: boolean };
  /** No cover has fewer terms than this. */
  lowerBound: number;
  text: string;
}

/** The smallest two-level form that the options allow, verified. At a limit it gives the best cover so far. */
export function minimize(input: Input, options?: MinimizeOptions): Minimized {
  return runJob("minimize", input, options);
}
