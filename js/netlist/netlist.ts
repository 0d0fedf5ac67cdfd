// Circuits that are read from files.

import type { Slot } from "../base/calls.js";
import { withOptions } from "../base/core.js";
import { CofactorError } from "../base/error.js";
import type { FileOptions } from "../base/files.js";
import type { Limits } from "../base/limits.js";
import { Resource } from "../base/resource.js";
import { core } from "../base/whole.js";
import { type Circuit, Wire } from "../circuit/circuit.js";
import { Bdd } from "../dd/bdd.js";
import { Manager } from "../dd/manager.js";
import { type Input, recognize } from "../expr/input.js";
import type {
  Cnf,
  CnfOptions,
  Equivalence,
  EquivalenceOptions,
  NetlistFormat,
  NetlistSummary,
  PictureFormat,
  PropertyNames,
  ReachOptions,
  Reached,
  SimulatorOptions,
  StateEncoding,
  StateGraph,
  Validation,
  Warning,
} from "../generated/types.js";
import { Simulator } from "./simulator.js";

/** @internal The most states in a graph, unless another limit is given: more are not legible. */
export const STATE_LIMIT = 64;

export interface NetlistOptions extends FileOptions, Limits {}

/**
 * A circuit of tables, latches and instances. It does not change: each transformation gives a new
 * one.
 */
export class Netlist extends Resource {
  /** Reads BLIF, a KISS state table, AIGER or ABC's binary BLIF. An error holds all `others`. */
  static read(input: Input, options?: NetlistOptions): Netlist {
    return withOptions(
      options,
      (watch, rest) => new Netlist(core.call(watch, "netlist.read", input, rest), watch),
    );
  }

  /** Every error and warning about a design. */
  static validate(input: Input, options?: NetlistOptions): Validation {
    const report = core.job("job.validate", input, options);
    return { ...report, errors: report.errors.map((fields) => new CofactorError(fields)) };
  }

  /** Whether an input begins as a circuit does. */
  static recognize(input: Input): boolean {
    return recognize(input) === "circuit";
  }

  #derived(slot: Slot<Netlist>): Netlist {
    return new Netlist(slot, this.watch);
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

  /** The names of its bad states, constraints, justice properties and fairness constraints. */
  get properties(): PropertyNames {
    return this.ask("netlist.properties");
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
    return this.ask("netlist.summary");
  }

  /** The design with another of its models on top. */
  model(name: string): Netlist {
    return this.#derived(this.ask("netlist.model", name));
  }

  /** The design as one model. An instance's nets are named by its path, as in `adder_0.carry`. */
  flatten(): Netlist {
    return this.#derived(this.ask("netlist.flatten"));
  }

  /** The flat design with constants put in, buffers and inverters bypassed, and no dead logic. */
  sweep(): Netlist {
    return this.#derived(this.ask("netlist.sweep"));
  }

  /**
   * The flat design with each table minimized. It equals this one outside the `.exdc` don't-cares.
   */
  minimize(): Netlist {
    return this.#derived(this.ask("netlist.minimize"));
  }

  /** The design with each state table turned into latches and tables. */
  encodeStates(encoding?: StateEncoding): Netlist {
    return this.#derived(this.ask("netlist.encodeStates", encoding));
  }

  /**
   * The flat design in which a step is an instant, and not a cycle. Clocks are inputs like any
   * other, and those that were no inputs come first. Each latch acts as its kind says.
   */
  sampleClocks(): Netlist {
    return this.#derived(this.ask("netlist.sampleClocks"));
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
    const link = Manager.linkOf(manager);
    return new Bdd(link, link.call("manager.localBdd", this, net));
  }

  /**
   * The BDDs of some nets over the inputs and the latches. Variables that the manager lacks are
   * declared.
   */
  globalBdds(nets: readonly string[], manager: Manager): Bdd[] {
    const link = Manager.linkOf(manager);
    return link.call("manager.globalBdds", this, nets).map((id) => new Bdd(link, id));
  }

  /**
   * The outputs, and the next states as `q'` (or `q'_` if that is taken), over the inputs and the
   * latches by name.
   */
  wires(circuit: Circuit): Record<string, Wire> {
    const signals = this.ask("netlist.wires", circuit);
    return Object.fromEntries(signals.map(([name, signal]) => [name, new Wire(circuit, signal)]));
  }

  /** Clauses whose models are the inputs that make an output 1. */
  toCnf(options?: CnfOptions): Cnf {
    return this.ask("netlist.toCnf", options);
  }

  /** A simulator in the initial state, with all inputs 0. */
  simulator(options?: SimulatorOptions): Simulator {
    const [id, isCompiled] = this.ask("netlist.simulator", options);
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
    return this.ask("netlist.reach", options);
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
