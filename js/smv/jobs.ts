// Whole jobs on a model or a circuit given as a file.

import { withOptions } from "../base/core.js";
import { core } from "../base/whole.js";
import type { Input } from "../expr/input.js";
import { flat } from "../expr/tree.js";
import type {
  CheckOptions,
  Checked,
  ModelOptions,
  ReachOptions,
  Reached,
} from "../generated/types.js";
import { type VerdictOptions, reporting } from "./verdicts.js";

/** Counts the reachable states of a circuit or an SMV model. */
export function reach(input: Input, options?: ModelOptions & ReachOptions): Reached {
  return core.job("job.reach", input, options);
}

/**
 * Checks every property of an SMV model or a circuit. Where a circuit has none, its outputs are
 * taken as bad states, with a warning.
 */
export function check(
  input: Input,
  options?: ModelOptions & CheckOptions & VerdictOptions,
): Checked {
  return withOptions(options, (watch, rest) =>
    core.call(watch, "job.check", flat(input), reporting(watch, rest)),
  );
}
