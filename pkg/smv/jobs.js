// Whole jobs on a model or a circuit given as a file.
import { withOptions } from "../base/core.js";
import { core } from "../base/whole.js";
import { flat } from "../expr/tree.js";
import { reporting } from "./verdicts.js";
/** Counts the reachable states of a circuit or an SMV model. */
export function reach(input, options) {
    return core.job("job.reach", input, options);
}
/**
 * Checks every property of an SMV model or a circuit. Where a circuit has none, its outputs are
 * taken as bad states, with a warning.
 */
export function check(input, options) {
    return withOptions(options, (watch, rest) => core.call(watch, "job.check", flat(input), reporting(watch, rest)));
}
