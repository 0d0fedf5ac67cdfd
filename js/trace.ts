// Paths through a model, as plain data.

/**
 * A Boolean, an integer, a symbol, or a word as a `bigint`. A definition that holds a set gives a
 * list, in which a range is a string such as `"1..5"`.
 */
export type Value = boolean | number | string | bigint | Value[];

/** Values by their full names. */
export type Valuation = Record<string, Value>;

/**
 * A path from an initial state. A model takes back one that has been through JSON, with its words
 * as strings.
 */
export interface Trace {
  /** The state variables, and the definitions over them. */
  states: Valuation[];
  /**
   * `inputs[i]` leads from `states[i]` to `states[i + 1]`. It has the definitions that read an
   * input or `next` too.
   */
  inputs: Valuation[];
  /** For a lasso, the index of the earlier state that the last one repeats. */
  loop: number | null;
}

/** `text` is NuSMV's, with only what changes after the first state; `verbose` has every value. */
export const traceFormats = ["text", "verbose", "xml", "csv", "vcd"] as const;

export type TraceFormat = (typeof traceFormats)[number];

/** Conditions on a state or a step that is to be chosen. */
export interface Conditions {
  /** On the state that is reached. */
  state?: string;
  /** On the step. It may read the inputs and `next`. */
  transition?: string;
}

/**
 * How to choose. By default the first is taken, in the order of the values, with the variables as
 * declared.
 */
export interface Move extends Conditions {
  /** Choose at random, each with the same chance. */
  seed?: number;
  /** Take the one at this place among the `choices`. */
  index?: number | bigint;
  /** Let a SAT solver make the random choice. That needs no BDD, but the chances are not equal. */
  sat?: boolean;
}

export interface Choices {
  /** Steps that differ only in their inputs count apart. */
  count: bigint;
  /** The first of them: each an initial state, or the trace's last state with one step from it. */
  first: Trace[];
}
