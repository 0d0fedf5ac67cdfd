// Whole jobs on a model or a circuit given as a file.
import { core } from "../base/whole.js";
/** Counts the reachable states of a circuit or an SMV model. */
export function reach(input, options) {
    return core.job("job.reach", input, options);
}
/**
 * Checks every property of an SMV model or a circuit. Where a circuit has none, its outputs are
 * taken as bad states, with a warning.
 */
export function check(input, options) {
    return core.job("job.check", input, options);
}
