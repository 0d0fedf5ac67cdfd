// Simulation of a circuit by cycle.
import { Resource } from "../base/resource.js";
import { core } from "../base/whole.js";
import { advance, getBus, setBus } from "../wasm/cofactor.js";
/**
 * A circuit in some state. Every latch loads on every `clock`, and one that has no initial value
 * starts at 0. The logic settles when a net is read, so what is read is never stale.
 *
 * A name is that of a net or of a bus: `x` stands for `x[0]`, `x[1]` and so on, or for `x0`, `x1`
 * and so on, with the lowest index least significant.
 */
export class Simulator extends Resource {
    /** How many patterns it holds. */
    static patterns = 64;
    /** Whether the logic runs as compiled code. */
    compiled;
    #buses = new Map();
    /** @internal */
    constructor(id, watch, compiled) {
        super(id, watch);
        this.compiled = compiled;
    }
    #bus(name) {
        const known = this.#buses.get(name);
        if (known)
            return known;
        const [index, width] = this.ask("simulator.find", name);
        const bus = { index, width, bound: width > 64 ? 0n : 1n << BigInt(width) };
        this.#buses.set(name, bus);
        return bus;
    }
    /** The clocks since the last reset. */
    get cycle() {
        return this.ask("simulator.cycle");
    }
    /** Goes back to the initial state and cycle 0, with all inputs 0 and nothing recorded yet. */
    reset() {
        this.ask("simulator.reset");
    }
    width(name) {
        return this.#bus(name).width;
    }
    /** Sets inputs or latches, in every pattern. */
    set(name, value) {
        const { index, bound } = this.#bus(name);
        const bits = typeof value === "boolean" || Number.isInteger(value) ? BigInt(value) : value;
        if (typeof bits !== "bigint" || bits < 0n || bits >= bound)
            return void this.ask("simulator.set", name, value);
        core.enter(() => setBus(this.id, index, bits));
    }
    /** The value in the first pattern. */
    get(name) {
        const { index, width } = this.#bus(name);
        return width > 64 ? this.ask("simulator.get", name) : core.enter(() => getBus(this.id, index));
    }
    /**
     * Sets inputs or latches to one value for each pattern. In the patterns that are left they are 0.
     */
    setPatterns(name, values) {
        this.ask("simulator.setPatterns", name, values);
    }
    /** The value in each pattern. */
    getPatterns(name) {
        return this.ask("simulator.getPatterns", name);
    }
    /** Settles the outputs now, rather than when they are read. */
    propagate() {
        core.enter(() => advance(this.id, false));
    }
    /** Records this cycle, if that is on, and loads every latch. */
    clock() {
        core.enter(() => advance(this.id, true));
    }
    /**
     * Takes a step for each vector, which has `0` or `1` for each input in declared order, and gives
     * the outputs in the same form, as they were before the latches loaded. The vectors are a list,
     * or a file with one on each line.
     */
    run(vectors) {
        return this.ask("simulator.run", vectors);
    }
    /** Starts a new waveform of these nets and buses or, by default, of the ports and the latches. */
    record(names) {
        this.ask("simulator.record", names);
    }
    /** What was recorded: the first pattern in each cycle, before the latches loaded. */
    waveform() {
        return this.ask("simulator.waveform");
    }
    /** The same as a Value Change Dump. */
    toVcd() {
        return this.ask("simulator.vcd");
    }
}
