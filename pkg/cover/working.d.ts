import type { Input } from "../expr/input.js";
import type { TreeInput } from "../expr/tree.js";
import type { KarnaughMap, KarnaughOptions, StepsOptions, Working } from "../generated/types.js";
/**
 * The Quine-McCluskey tables, the prime implicant chart and Petrick's method, for at most 8
 * variables. They end in the cover that `minimize` gives that output alone, or in the tie `cover`.
 */
export declare function steps(input: Input | TreeInput, options?: StepsOptions): Working;
/** The Karnaugh map of a function of 2 to 6 variables. */
export declare function karnaugh(input: Input | TreeInput, options?: KarnaughOptions): KarnaughMap;
