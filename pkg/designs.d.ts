import { type Warning } from "./error.js";
import { type CheckOptions, type Checked, type ModelOptions } from "./model.js";
import { type Equivalence, type EquivalenceOptions, type NetlistOptions, type NetlistSummary } from "./netlist.js";
import type { Input } from "./notation.js";
import type { ReachOptions, Reached } from "./reach.js";
import type { SimulatorOptions, Waveform } from "./simulator.js";
/** A circuit's ports and counts. */
export declare function netlist(input: Input, options?: NetlistOptions): NetlistSummary;
export interface SimulateOptions extends NetlistOptions, SimulatorOptions {
    /** Also give the waveform of these nets and buses or, with `true`, of the ports and the latches. */
    record?: boolean | readonly string[];
}
export interface Simulation {
    /** One string of bits for each step, read before the latches load. */
    outputs: string[];
    waveform?: Waveform;
    vcd?: string;
    warnings: Warning[];
}
/** Runs a circuit from its initial state on vectors: a list of strings of bits, or a file with one on each line. */
export declare function simulate(input: Input, vectors: readonly string[] | Input, options?: SimulateOptions): Simulation;
export interface EquivOptions extends NetlistOptions, EquivalenceOptions {
    /** What `file` and `model` are for the first circuit. Without a name, its errors have the `file` `"second"`. */
    secondFile?: string;
    secondModel?: string;
}
/** Whether two circuits give the same outputs on all sequences of inputs. */
export declare function equiv(first: Input, second: Input, options?: EquivOptions): Equivalence;
/** Counts the reachable states of a circuit or an SMV model. */
export declare function reach(input: Input, options?: ModelOptions & ReachOptions): Reached;
/** Checks every property of an SMV model. */
export declare function check(input: Input, options?: ModelOptions & CheckOptions): Checked;
