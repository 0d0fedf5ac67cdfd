// Circuits that are read from files.
var _a;
import { withOptions } from "../base/core.js";
import { CofactorError } from "../base/error.js";
import { Resource } from "../base/resource.js";
import { core } from "../base/whole.js";
import { Wire } from "../circuit/circuit.js";
import { Bdd } from "../dd/bdd.js";
import { Manager } from "../dd/manager.js";
import { recognize } from "../expr/input.js";
import { Simulator } from "./simulator.js";
/** @internal The most states in a graph, unless another limit is given: more are not legible. */
export const STATE_LIMIT = 64;
/**
 * A circuit of tables, latches and instances. It does not change: each transformation gives a new
 * one.
 */
export class Netlist extends Resource {
    /** Reads BLIF, a KISS state table, AIGER or ABC's binary BLIF. An error holds all `others`. */
    static read(input, options) {
        return withOptions(options, (watch, rest) => new _a(core.call(watch, "netlist.read", input, rest), watch));
    }
    /** Every error and warning about a design. */
    static validate(input, options) {
        const report = core.job("job.validate", input, options);
        return { ...report, errors: report.errors.map((fields) => new CofactorError(fields)) };
    }
    /** Whether an input begins as a circuit does. */
    static recognize(input) {
        return recognize(input) === "circuit";
    }
    #derived(slot) {
        return new _a(slot, this.watch);
    }
    /** That of the top model. */
    get name() {
        return this.ask("netlist.name");
    }
    get inputs() {
        return this.ask("netlist.inputs");
    }
    get outputs() {
        return this.ask("netlist.outputs");
    }
    /** Those of the flat design, by the nets that they drive. */
    get latches() {
        return this.ask("netlist.latches");
    }
    /** The names of its bad states, constraints, justice properties and fairness constraints. */
    get properties() {
        return this.ask("netlist.properties");
    }
    /** What was passed over or filled in when it was read. */
    get warnings() {
        return this.ask("netlist.warnings");
    }
    /**
     * What to tell where an unknown initial value is taken as 0, as in a simulator. `null` if every
     * latch has one.
     */
    get zeroStartWarning() {
        return this.ask("netlist.zeroStartWarning");
    }
    summary() {
        return this.ask("netlist.summary");
    }
    /** The design with another of its models on top. */
    model(name) {
        return this.#derived(this.ask("netlist.model", name));
    }
    /** The design as one model. An instance's nets are named by its path, as in `adder_0.carry`. */
    flatten() {
        return this.#derived(this.ask("netlist.flatten"));
    }
    /** The flat design with constants put in, buffers and inverters bypassed, and no dead logic. */
    sweep() {
        return this.#derived(this.ask("netlist.sweep"));
    }
    /**
     * The flat design with each table minimized. It equals this one outside the `.exdc` don't-cares.
     */
    minimize() {
        return this.#derived(this.ask("netlist.minimize"));
    }
    /** The design with each state table turned into latches and tables. */
    encodeStates(encoding) {
        return this.#derived(this.ask("netlist.encodeStates", encoding));
    }
    /**
     * The flat design in which a step is an instant, and not a cycle. Clocks are inputs like any
     * other, and those that were no inputs come first. Each latch acts as its kind says.
     */
    sampleClocks() {
        return this.#derived(this.ask("netlist.sampleClocks"));
    }
    write(format) {
        return this.ask("netlist.write", format);
    }
    /**
     * The `warnings` that bear on a file in this format, and what the format loses: names, initial
     * values or edges.
     */
    writeWarnings(format) {
        return this.ask("netlist.writeWarnings", format);
    }
    /** The BDD of a net over the inputs of its table. */
    localBdd(net, manager) {
        const link = Manager.linkOf(manager);
        return new Bdd(link, link.call("manager.localBdd", this, net));
    }
    /**
     * The BDDs of some nets over the inputs and the latches. Variables that the manager lacks are
     * declared.
     */
    globalBdds(nets, manager) {
        const link = Manager.linkOf(manager);
        return link.call("manager.globalBdds", this, nets).map((id) => new Bdd(link, id));
    }
    /**
     * The outputs, and the next states as `q'` (or `q'_` if that is taken), over the inputs and the
     * latches by name.
     */
    wires(circuit) {
        const signals = this.ask("netlist.wires", circuit);
        return Object.fromEntries(signals.map(([name, signal]) => [name, new Wire(circuit, signal)]));
    }
    /** Clauses whose models are the inputs that make an output 1. */
    toCnf(options) {
        return this.ask("netlist.toCnf", options);
    }
    /** A simulator in the initial state, with all inputs 0. */
    simulator(options) {
        const [id, isCompiled] = this.ask("netlist.simulator", options);
        return new Simulator(id, this.watch, isCompiled);
    }
    /**
     * Whether two circuits give the same outputs on all sequences of inputs. Unlike clocks are
     * sampled.
     */
    equivalent(other, options) {
        return this.ask("netlist.equivalent", other, options);
    }
    /** Counts the reachable states. A latch that has no initial value starts at both. */
    reach(options) {
        return this.ask("netlist.reach", options);
    }
    /** The reachable states, if there are at most `limit`, and the steps between them. */
    stateGraph(limit = STATE_LIMIT) {
        return this.ask("netlist.stateGraph", limit);
    }
    drawGates(format = "svg") {
        return this.ask("netlist.drawGates", format);
    }
    drawStates(format = "svg", limit = STATE_LIMIT) {
        return this.ask("netlist.drawStates", format, limit);
    }
}
_a = Netlist;
