import { type Limits } from "./limits.js";
import { Netlist } from "./netlist.js";
/** `mux` gives its second input where the first is 1, and otherwise its third. */
export type GateKind = "and" | "or" | "xor" | "nand" | "nor" | "xnor" | "not" | "buffer" | "mux";
/**
 * A model under construction. A net comes to be when it is first named. `build` reports every fault, with the number of
 * the call as its line.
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
    /** Adds an instance of another design, with a net of this one for each port. */
    instance(part: Netlist, pins: Readonly<Record<string, string>>): this;
    /** Checks the design, as reading does. */
    build(limits?: Limits): Netlist;
}
