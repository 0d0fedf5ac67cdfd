// Minimization as it is done by hand.
import { runJob } from "./job.js";
/** The Quine-McCluskey tables, the prime implicant chart and Petrick's method, for at most 8 variables. */
export function steps(input, options) {
    return runJob("showWork", input, options);
}
/** The Karnaugh map of a function of 2 to 6 variables. */
export function karnaugh(input, options) {
    return runJob("karnaugh", input, options);
}
