// Builds a circuit from calls.

import { plain } from "../base/arguments.js";
import { type Limits, watchOf } from "../base/limits.js";
import { core } from "../base/whole.js";
import type { GateKind } from "../generated/types.js";
import { Netlist } from "./netlist.js";

/**
 * A model under construction. A net comes to be when it is first named. `build` reports every
 * fault, with the number of the call as its line.
 */
export class NetlistBuilder {
  readonly #name: string;
  readonly #calls: unknown[][] = [];

  constructor(name: string) {
    this.#name = name;
  }

  #add(...call: unknown[]): this {
    // A part is looked at when the design is built; all else is copied now.
    this.#calls.push(call.map((value) => (value instanceof Netlist ? value : plain([value])[0])));
    return this;
  }

  inputs(names: readonly string[]): this {
    return this.#add("inputs", names);
  }

  outputs(names: readonly string[]): this {
    return this.#add("outputs", names);
  }

  /** Adds a table that is 1 on these rows, each with `0`, `1` or `-` for each input. */
  table(inputs: readonly string[], output: string, rows: readonly string[]): this {
    return this.#add("table", inputs, output, rows);
  }

  gate(kind: GateKind, inputs: readonly string[], output: string): this {
    return this.#add("gate", kind, inputs, output);
  }

  /** Adds a latch. Without an initial value it can start at either. */
  latch(input: string, output: string, initial?: boolean | 0 | 1): this {
    return this.#add("latch", input, output, initial);
  }

  /** Declares that none of these nets may ever be 1. Each is a property to check. */
  badStates(nets: readonly string[]): this {
    return this.#add("badStates", nets);
  }

  /** Declares that only paths on which each of these nets is 1 at every step count in a check. */
  constraints(nets: readonly string[]): this {
    return this.#add("constraints", nets);
  }

  /** Adds a justice property: on no fair path may all of these nets be 1 infinitely often. */
  justice(name: string, nets: readonly string[]): this {
    return this.#add("justice", name, nets);
  }

  /** Declares that a path is fair only if each of these nets is 1 infinitely often. */
  fairness(nets: readonly string[]): this {
    return this.#add("fairness", nets);
  }

  /** Adds an instance of another design, with a net of this one for each port. */
  instance(part: Netlist, pins: Readonly<Record<string, string>>): this {
    return this.#add("instance", part, pins);
  }

  /** Checks the design, as reading does. */
  build(limits?: Limits): Netlist {
    const watch = watchOf(limits);
    return new Netlist(core.call(watch, "netlist.build", this.#name, this.#calls), watch);
  }
}
