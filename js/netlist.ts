// Circuits that are read from files.

import type { Bdd } from "./bdd.js";
import { type Circuit, type Cnf, type Conversion, type Prover, Wire } from "./circuit.js";
import { CofactorError, type ErrorFields, type Warning } from "./error.js";
import { type FileOptions, withFiles } from "./files.js";
import { type Limits, takeLimits, watchOf } from "./limits.js";
import { Manager } from "./manager.js";
import type { Input } from "./notation.js";
import { type ReachOptions, type Reached, searched } from "./reach.js";
import { Resource } from "./resource.js";
import { Simulator, type SimulatorOptions } from "./simulator.js";
import { type PictureFormat, STATE_LIMIT, type StateGraph } from "./states.js";
import { core } from "./whole.js";

export interface NetlistOptions extends FileOptions, Limits {}

/**
 * The formats that a circuit can be written in. All but `blif` and `eblif` are of the flat design.
 */
export const netlistFormats = [
  "blif",
  "eblif",
  "aig",
  "aag",
  "bblif",
  "verilog",
  "vhdl",
  "cpp",
  "pla",
] as const;

export type NetlistFormat = (typeof netlistFormats)[number];

/** `given` is a state table's `.code` lines if each state has one, and otherwise binary. */
export type StateEncoding = "given" | "binary" | "gray" | "one-hot";

/** One model as it was written. */
export interface ModelSummary {
  name: string;
  file: string | null;
  line: number;
  inputs: string[];
  outputs: string[];
  latches: number;
  gates: number;
  /** The models that it holds, each with its number of instances. */
  subcircuits: [model: string, count: number][];
  /** The states of its state table, if it has one. */
  states: string[];
  blackBox: boolean;
}

/** The size of a design once it is flat. */
export interface NetlistSummary {
  name: string;
  inputs: string[];
  outputs: string[];
  nets: number;
  latches: number;
  /** The tables, constants and buffers included. */
  gates: number;
  literals: number;
  /** The most tables on a path between ports, latches and black boxes. */
  levels: number;
  gatesByFanIn: [fanIn: number, count: number][];
  /** The instances at all depths. */
  subcircuits: number;
  /** The top one first. */
  models: ModelSummary[];
  warnings: Warning[];
}

export interface Validation {
  valid: boolean;
  errors: CofactorError[];
  warnings: Warning[];
}

export interface EquivalenceOptions {
  /**
   * How ports are paired. By default by name or, where the names do not fit, by position with a
   * warning.
   */
  match?: "name" | "position";
  /** With latches, `bdd` is a search of the reachable states alone. */
  prover?: Prover;
  /** Let the circuits differ where the `.exdc` network of either frees them. */
  dontCares?: boolean;
}

/** Inputs from the initial state on, at whose last step an output differs. */
export interface Counterexample {
  /** The first circuit's inputs. */
  inputs: string[];
  /** Their values at each step, as `simulate` takes them. */
  vectors: string[];
  /** The same steps in the order of the second circuit's inputs. */
  secondVectors: string[];
  output: string;
  first: boolean;
  second: boolean;
  /** Whether the inputs and steps are those of the circuits after `sampleClocks()`. */
  sampledClocks: boolean;
}

export interface Equivalence {
  equivalent: boolean;
  counterexample: Counterexample | null;
  warnings: Warning[];
}

export interface CnfOptions {
  /** One of these must be 1. By default, any output. */
  outputs?: readonly string[];
  /** Within this many steps from an initial state. 1 by default. */
  steps?: number;
  conversion?: Conversion;
}

/**
 * A circuit of tables, latches and instances. It does not change: each transformation gives a new
 * one.
 */
export class Netlist extends Resource {
  /** Reads BLIF, a KISS state table, AIGER or ABC's binary BLIF. An error holds all `others`. */
  static read(input: Input, options?: NetlistOptions): Netlist {
    const [watch, rest] = takeLimits(options);
    return new Netlist(
      withFiles(rest, (chosen) => core.call(watch, "netlist.read", input, chosen)),
      watch,
    );
  }

  /** Every error and warning about a design. */
  static validate(input: Input, options?: NetlistOptions): Validation {
    const [watch, rest] = takeLimits(options);
    const { errors, warnings } = withFiles(rest, (chosen) =>
      core.call<{ errors: ErrorFields[]; warnings: Warning[] }>(
        watch,
        "netlist.validate",
        input,
        chosen,
      ),
    );
    return {
      valid: !errors.length,
      errors: errors.map((fields) => new CofactorError(fields)),
      warnings,
    };
  }

  /** Whether an input begins as a circuit does. */
  static recognize(input: Input): boolean {
    return core.call(watchOf({}), "netlist.recognize", input);
  }

  #derive(method: string, ...values: unknown[]): Netlist {
    return new Netlist(this.ask(`netlist.${method}`, ...values), this.watch);
  }

  /** That of the top model. */
  get name(): string {
    return this.ask("netlist.name");
  }

  get inputs(): string[] {
    return this.ask("netlist.inputs");
  }

  get outputs(): string[] {
    return this.ask("netlist.outputs");
  }

  /** Those of the flat design, by the nets that they drive. */
  get latches(): string[] {
    return this.ask("netlist.latches");
  }

  /** What was passed over or filled in when it was read. */
  get warnings(): Warning[] {
    return this.ask("netlist.warnings");
  }

  /**
   * What to tell where an unknown initial value is taken as 0, as in a simulator. `null` if every
   * latch has one.
   */
  get zeroStartWarning(): Warning | null {
    return this.ask("netlist.zeroStartWarning");
  }

  summary(): NetlistSummary {
    return { ...this.ask<NetlistSummary>("netlist.summary"), warnings: this.warnings };
  }

  /** The design with another of its models on top. */
  model(name: string): Netlist {
    return this.#derive("model", name);
  }

  /** The design as one model. An instance's nets are named by its path, as in `adder_0.carry`. */
  flatten(): Netlist {
    return this.#derive("flatten");
  }

  /** The flat design with constants put in, buffers and inverters bypassed, and no dead logic. */
  sweep(): Netlist {
    return this.#derive("sweep");
  }

  /**
   * The flat design with each table minimized. It equals this one outside the `.exdc` don't-cares.
   */
  minimize(): Netlist {
    return this.#derive("minimize");
  }

  /** The design with each state table turned into latches and tables. */
  encodeStates(encoding?: StateEncoding): Netlist {
    return this.#derive("encodeStates", encoding);
  }

  /**
   * The flat design in which a step is an instant, and not a cycle. Clocks are inputs like any
   * other, and those that were no inputs come first. Each latch acts as its kind says.
   */
  sampleClocks(): Netlist {
    return this.#derive("sampleClocks");
  }

  write(format: "aig" | "bblif"): Uint8Array;
  write(format: Exclude<NetlistFormat, "aig" | "bblif">): string;
  write(format: NetlistFormat): string | Uint8Array;
  write(format: NetlistFormat): string | Uint8Array {
    return this.ask("netlist.write", format);
  }

  /**
   * The `warnings` that bear on a file in this format, and what the format loses: names, initial
   * values or edges.
   */
  writeWarnings(format: NetlistFormat): Warning[] {
    return this.ask("netlist.writeWarnings", format);
  }

  /** The BDD of a net over the inputs of its table. */
  localBdd(net: string, manager: Manager): Bdd {
    return Manager.bddsOf(manager, "localBdd", this, net)[0] as Bdd;
  }

  /**
   * The BDDs of some nets over the inputs and the latches. Variables that the manager lacks are
   * declared.
   */
  globalBdds(nets: readonly string[], manager: Manager): Bdd[] {
    return Manager.bddsOf(manager, "globalBdds", this, nets);
  }

  /**
   * The outputs, and the next states as `q'` (or `q'_` if that is taken), over the inputs and the
   * latches by name.
   */
  wires(circuit: Circuit): Record<string, Wire> {
    const signals = this.ask<[string, number][]>("netlist.wires", circuit);
    return Object.fromEntries(signals.map(([name, signal]) => [name, new Wire(circuit, signal)]));
  }

  /** Clauses whose models are the inputs that make an output 1. */
  toCnf(options?: CnfOptions): Cnf {
    return this.ask("netlist.toCnf", options);
  }

  /** A simulator in the initial state, with all inputs 0. */
  simulator(options?: SimulatorOptions): Simulator {
    const [id, isCompiled] = this.ask<[number, boolean]>("netlist.simulator", options);
    return new Simulator(id, this.watch, isCompiled);
  }

  /**
   * Whether two circuits give the same outputs on all sequences of inputs. Unlike clocks are
   * sampled.
   */
  equivalent(other: Netlist, options?: EquivalenceOptions): Equivalence {
    return this.ask("netlist.equivalent", other, options);
  }

  /** Counts the reachable states. A latch that has no initial value starts at both. */
  reach(options?: ReachOptions): Reached {
    return searched(this, "netlist.reach", options);
  }

  /** The reachable states, if there are at most `limit`, and the steps between them. */
  stateGraph(limit: number = STATE_LIMIT): StateGraph {
    return this.ask("netlist.stateGraph", limit);
  }

  drawGates(format: PictureFormat = "svg"): string {
    return this.ask("netlist.drawGates", format);
  }

  drawStates(format: PictureFormat = "svg", limit: number = STATE_LIMIT): string {
    return this.ask("netlist.drawStates", format, limit);
  }
}
