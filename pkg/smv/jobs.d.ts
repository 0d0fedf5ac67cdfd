import type { Input } from "../expr/input.js";
import type { CheckOptions, Checked, ModelOptions, ReachOptions, Reached } from "../generated/types.js";
import { type VerdictOptions } from "./verdicts.js";
/** Counts the reachable states of a circuit or an SMV model. */
export declare function reach(input: Input, options?: ModelOptions & ReachOptions): Reached;
/**
 * Checks every property of an SMV model or a circuit. Where a circuit has none, its outputs are
 * taken as bad states, with a warning.
 */
export declare function check(input: Input, options?: ModelOptions & CheckOptions & VerdictOptions): Checked;
