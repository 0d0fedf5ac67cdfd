// Whole jobs on a circuit given as a file.
import { core } from "../base/whole.js";
/** A circuit's ports and counts. */
export function netlist(input, options) {
    return core.job("job.netlist", input, options);
}
/**
 * Runs a circuit from its initial state on vectors: a list of strings of bits, or a file with one
 * on each line.
 */
export function simulate(input, vectors, options) {
    return core.job("job.simulate", input, options, vectors);
}
/** Whether two circuits give the same outputs on all sequences of inputs. */
export function equiv(first, second, options) {
    return core.job("job.equiv", first, options, second);
}
