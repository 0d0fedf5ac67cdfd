// Whole jobs on a circuit given as a file.

import { core } from "../base/whole.js";
import type { Input } from "../expr/input.js";
import type {
  EquivOptions,
  Equivalence,
  NetlistSummary,
  SimulateOptions,
  Simulation,
} from "../generated/types.js";
import type { NetlistOptions } from "./netlist.js";

/** A circuit's ports and counts. */
export function netlist(input: Input, options?: NetlistOptions): NetlistSummary {
  return core.job("job.netlist", input, options);
}

/**
 * Runs a circuit from its initial state on vectors: a list of strings of bits, or a file with one
 * on each line.
 */
export function simulate(
  input: Input,
  vectors: readonly string[] | Input,
  options?: SimulateOptions,
): Simulation {
  return core.job("job.simulate", input, options, vectors);
}

/** Whether two circuits give the same outputs on all sequences of inputs. */
export function equiv(first: Input, second: Input, options?: EquivOptions): Equivalence {
  return core.job("job.equiv", first, options, second);
}
