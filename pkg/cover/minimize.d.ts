import { Lazy } from "../dd/handle.js";
import type { Input, ReadOptions } from "../expr/input.js";
import { type TreeInput } from "../expr/tree.js";
import type { Form, MinimizeOptions, Minimized, Primes, TreeOption } from "../generated/types.js";
/**
 * The smallest two-level form that the options allow, verified. At a limit it gives the best cover
 * so far.
 */
export declare function minimize(input: Input | TreeInput, options?: MinimizeOptions): Minimized;
/**
 * All covers of primes that tie for the best, found as they are read. The answer of `minimize` comes
 * first. The limits hold for each of them.
 */
export declare function minimumCovers(input: Input | TreeInput, options?: Omit<MinimizeOptions, "mode" | "effort">): Lazy<Minimized>;
/**
 * The prime implicants or, for a form that covers zeros, implicates. `limit` is 10,000 by default.
 */
export declare function primes(input: Input | TreeInput, options?: ReadOptions & TreeOption & {
    form?: Form;
    limit?: number;
}): Primes;
