// Builds a circuit from calls.

import { plain } from "./arguments.js";
import { type Limits, watchOf } from "./limits.js";
import { Netlist } from "./netlist.js";
import { core } from "./whole.js";

/** `mux` gives its second input where the first is 1, and otherwise its third. */
export type GateKind = "and" | "or" | "xor" | "nand" | "nor" | "xnor" | "not" | "buffer" | "mux";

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
