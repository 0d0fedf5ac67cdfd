// Two-level minimization.
import { withOptions } from "../base/core.js";
import { core } from "../base/whole.js";
import { Lazy } from "../dd/handle.js";
import { Link } from "../dd/link.js";
import { flat } from "../expr/tree.js";
/**
 * The smallest two-level form that the options allow, verified. At a limit it gives the best cover
 * so far.
 */
export function minimize(input, options) {
    return core.job("job.minimize", input, options);
}
/**
 * All covers of primes that tie for the best, found as they are read. The answer of `minimize` comes
 * first. The limits hold for each of them.
 */
export function minimumCovers(input, options) {
    return withOptions(options, (watch, rest) => {
        const link = new Link(watch);
        return new Lazy(link, link.call("manager.minimumCovers", flat(input), rest));
    });
}
/**
 * The prime implicants or, for a form that covers zeros, implicates. `limit` is 10,000 by default.
 */
export function primes(input, options) {
    return core.job("job.primes", input, options);
}
