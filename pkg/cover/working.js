// Minimization as it is done by hand.
import { core } from "../base/whole.js";
/**
 * The Quine-McCluskey tables, the prime implicant chart and Petrick's method, for at most 8
 * variables. They end in the cover that `minimize` gives that output alone, or in the tie `cover`.
 */
export function steps(input, options) {
    return core.job("job.steps", input, options);
}
/** The Karnaugh map of a function of 2 to 6 variables. */
export function karnaugh(input, options) {
    return core.job("job.karnaugh", input, options);
}
