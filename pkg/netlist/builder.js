// Builds a circuit from calls.
import { plain } from "../base/arguments.js";
import { watchOf } from "../base/limits.js";
import { core } from "../base/whole.js";
import { Netlist } from "./netlist.js";
/**
 * A model under construction. A net comes to be when it is first named. `build` reports every
 * fault, with the number of the call as its line.
 */
export class NetlistBuilder {
    #name;
    #calls = [];
    constructor(name) {
        this.#name = name;
    }
    #add(...call) {
        // A part is looked at when the design is built; all else is copied now.
        this.#calls.push(call.map((value) => (value instanceof Netlist ? value : plain([value])[0])));
        return this;
    }
    inputs(names) {
        return this.#add("inputs", names);
    }
    outputs(names) {
        return this.#add("outputs", names);
    }
    /** Adds a table that is 1 on these rows, each with `0`, `1` or `-` for each input. */
    table(inputs, output, rows) {
        return this.#add("table", inputs, output, rows);
    }
    gate(kind, inputs, output) {
        return this.#add("gate", kind, inputs, output);
    }
    /** Adds a latch. Without an initial value it can start at either. */
    latch(input, output, initial) {
        return this.#add("latch", input, output, initial);
    }
    /** Declares that none of these nets may ever be 1. Each is a property to check. */
    badStates(nets) {
        return this.#add("badStates", nets);
    }
    /** Declares that only paths on which each of these nets is 1 at every step count in a check. */
    constraints(nets) {
        return this.#add("constraints", nets);
    }
    /** Adds a justice property: on no fair path may all of these nets be 1 infinitely often. */
    justice(name, nets) {
        return this.#add("justice", name, nets);
    }
    /** Declares that a path is fair only if each of these nets is 1 infinitely often. */
    fairness(nets) {
        return this.#add("fairness", nets);
    }
    /** Adds an instance of another design, with a net of this one for each port. */
    instance(part, pins) {
        return this.#add("instance", part, pins);
    }
    /** Checks the design, as reading does. */
    build(limits) {
        const watch = watchOf(limits);
        return new Netlist(core.call(watch, "netlist.build", this.#name, this.#calls), watch);
    }
}
