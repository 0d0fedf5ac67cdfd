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
