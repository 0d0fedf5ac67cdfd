import type { FileOptions } from "../base/files.js";
import type { Limits } from "../base/limits.js";
import { Resource } from "../base/resource.js";
import { type Circuit, Wire } from "../circuit/circuit.js";
import { Bdd } from "../dd/bdd.js";
import { Manager } from "../dd/manager.js";
import { type Input } from "../expr/input.js";
import type { Cnf, CnfOptions, Equivalence, EquivalenceOptions, NetlistFormat, NetlistSummary, PictureFormat, PropertyNames, ReachOptions, Reached, SimulatorOptions, StateEncoding, StateGraph, Validation, Warning } from "../generated/types.js";
import { Simulator } from "./simulator.js";
export interface NetlistOptions extends FileOptions, Limits {
}
/**
 * A circuit of tables, latches and instances. It does not change: each transformation gives a new
 * one.
 */
export declare class Netlist extends Resource {
    #private;
    /** Reads BLIF, a KISS state table, AIGER or ABC's binary BLIF. An error holds all `others`. */
    static read(input: Input, options?: NetlistOptions): Netlist;
    /** Every error and warning about a design. */
    static validate(input: Input, options?: NetlistOptions): Validation;
    /** Whether an input begins as a circuit does. */
    static recognize(input: Input): boolean;
    /** That of the top model. */
    get name(): string;
    get inputs(): string[];
    get outputs(): string[];
    /** Those of the flat design, by the nets that they drive. */
    get latches(): string[];
    /** The names of its bad states, constraints, justice properties and fairness constraints. */
    get properties(): PropertyNames;
    /** What was passed over or filled in when it was read. */
    get warnings(): Warning[];
    /**
     * What to tell where an unknown initial value is taken as 0, as in a simulator. `null` if every
     * latch has one.
     */
    get zeroStartWarning(): Warning | null;
    summary(): NetlistSummary;
    /** The design with another of its models on top. */
    model(name: string): Netlist;
    /** The design as one model. An instance's nets are named by its path, as in `adder_0.carry`. */
    flatten(): Netlist;
    /** The flat design with constants put in, buffers and inverters bypassed, and no dead logic. */
    sweep(): Netlist;
    /**
     * The flat design with each table minimized. It equals this one outside the `.exdc` don't-cares.
     */
    minimize(): Netlist;
    /** The design with each state table turned into latches and tables. */
    encodeStates(encoding?: StateEncoding): Netlist;
    /**
     * The flat design in which a step is an instant, and not a cycle. Clocks are inputs like any
     * other, and those that were no inputs come first. Each latch acts as its kind says.
     */
    sampleClocks(): Netlist;
    write(format: "aig" | "bblif"): Uint8Array;
    write(format: Exclude<NetlistFormat, "aig" | "bblif">): string;
    write(format: NetlistFormat): string | Uint8Array;
    /**
     * The `warnings` that bear on a file in this format, and what the format loses: names, initial
     * values or edges.
     */
    writeWarnings(format: NetlistFormat): Warning[];
    /** The BDD of a net over the inputs of its table. */
    localBdd(net: string, manager: Manager): Bdd;
    /**
     * The BDDs of some nets over the inputs and the latches. Variables that the manager lacks are
     * declared.
     */
    globalBdds(nets: readonly string[], manager: Manager): Bdd[];
    /**
     * The outputs, and the next states as `q'` (or `q'_` if that is taken), over the inputs and the
     * latches by name.
     */
    wires(circuit: Circuit): Record<string, Wire>;
    /** Clauses whose models are the inputs that make an output 1. */
    toCnf(options?: CnfOptions): Cnf;
    /** A simulator in the initial state, with all inputs 0. */
    simulator(options?: SimulatorOptions): Simulator;
    /**
     * Whether two circuits give the same outputs on all sequences of inputs. Unlike clocks are
     * sampled.
     */
    equivalent(other: Netlist, options?: EquivalenceOptions): Equivalence;
    /** Counts the reachable states. A latch that has no initial value starts at both. */
    reach(options?: ReachOptions): Reached;
    /** The reachable states, if there are at most `limit`, and the steps between them. */
    stateGraph(limit?: number): StateGraph;
    drawGates(format?: PictureFormat): string;
    drawStates(format?: PictureFormat, limit?: number): string;
}
