import type { Input } from "../expr/input.js";
import type { EquivOptions, Equivalence, NetlistSummary, SimulateOptions, Simulation } from "../generated/types.js";
import type { NetlistOptions } from "./netlist.js";
/** A circuit's ports and counts. */
export declare function netlist(input: Input, options?: NetlistOptions): NetlistSummary;
/**
 * Runs a circuit from its initial state on vectors: a list of strings of bits, or a file with one
 * on each line.
 */
export declare function simulate(input: Input, vectors: readonly string[] | Input, options?: SimulateOptions): Simulation;
/** Whether two circuits give the same outputs on all sequences of inputs. */
export declare function equiv(first: Input, second: Input, options?: EquivOptions): Equivalence;
