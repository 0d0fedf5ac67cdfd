// Builds a circuit from calls.
import { plain } from "./arguments.js";
import { watchOf } from "./limits.js";
import { Netlist } from "./netlist.js";
import { core } from "./whole.js";
/**
 * A model under construction. A net comes to be when it is first named. `build` reports every fault, with the number of
 * the call as its line.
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
