import { type Limits } from "../base/limits.js";
import type { GateKind } from "../generated/types.js";
import { Netlist } from "./netlist.js";
/**
 * A model under construction. A net comes to be when it is first named. `build` reports every
 * fault, with the number of the call as its line.
 */
export declare class NetlistBuilder {
    #private;
    constructor(name: string);
    inputs(names: readonly string[]): this;
    outputs(names: readonly string[]): this;
    /** Adds a table that is 1 on these rows, each with `0`, `1` or `-` for each input. */
    table(inputs: readonly string[], output: string, rows: readonly string[]): this;
    gate(kind: GateKind, inputs: readonly string[], output: string): this;
    /** Adds a latch. Without an initial value it can start at either. */
    latch(input: string, output: string, initial?: boolean | 0 | 1): this;
    /** Declares that none of these nets may ever be 1. Each is a property to check. */
    badStates(nets: readonly string[]): this;
    /** Declares that only paths on which each of these nets is 1 at every step count in a check. */
    constraints(nets: readonly string[]): this;
    /** Adds a justice property: on no fair path may all of these nets be 1 infinitely often. */
    justice(name: string, nets: readonly string[]): this;
    /** Declares that a path is fair only if each of these nets is 1 infinitely often. */
    fairness(nets: readonly string[]): this;
    /** Adds an instance of another design, with a net of this one for each port. */
    instance(part: Netlist, pins: Readonly<Record<string, string>>): this;
    /** Checks the design, as reading does. */
    build(limits?: Limits): Netlist;
}
