// The hash-consed circuit.
var _a;
import { reading } from "./arguments.js";
import { CofactorError, invalidArgument } from "./error.js";
import { watchOf } from "./limits.js";
import { Manager } from "./manager.js";
import { Resource } from "./resource.js";
import { core } from "./whole.js";
/** A store of AND, XOR and if-then-else gates in which equal structures are shared. Its wires need no freeing. */
export class Circuit extends Resource {
    false = new Wire(this, 0);
    true = new Wire(this, 1);
    constructor(limits) {
        const watch = watchOf(limits);
        super(core.call(watch, "circuit.new"), watch);
    }
    /** The variable of this name, at step 0. */
    variable(name) {
        return new Wire(this, this.ask("circuit.variable", name));
    }
    /** How many gates and variables it holds. */
    get size() {
        return this.ask("circuit.size");
    }
}
/** A Boolean function in a circuit. */
export class Wire {
    circuit;
    #signal;
    /** @internal */
    constructor(circuit, signal) {
        if (!(circuit instanceof Circuit) || typeof signal !== "number")
            throw invalidArgument("wires are made by a Circuit, not with `new`");
        this.circuit = circuit;
        this.#signal = signal;
    }
    #signalOf(other) {
        if (!(other instanceof _a))
            throw invalidArgument("this call needs a Wire");
        if (other.circuit === this.circuit)
            return other.#signal;
        throw new CofactorError({ code: "invalid-handle", message: "the wire belongs to another circuit" });
    }
    #ask(method, ...values) {
        return this.circuit.ask(`circuit.${method}`, this.#signal, ...values);
    }
    #derive(method, ...values) {
        return new _a(this.circuit, this.#ask(method, ...values));
    }
    not() {
        return new _a(this.circuit, this.#signal ^ 1);
    }
    and(other) {
        return this.ite(other, this.circuit.false);
    }
    or(other) {
        return this.ite(this.circuit.true, other);
    }
    xor(other) {
        return this.#derive("ite", this.#signalOf(other) ^ 1, other.#signal);
    }
    /** `then` where this is true, `otherwise` where it is false. */
    ite(then, otherwise) {
        return this.#derive("ite", this.#signalOf(then), this.#signalOf(otherwise));
    }
    /** Whether the two are the same structure. Wires that are not may still be the same function. */
    isSame(other) {
        return this.#signal === this.#signalOf(other);
    }
    gateCount() {
        return this.#ask("gateCount");
    }
    /** The variables that occur in it, by step. `x@2` is `x` at step 2. */
    variables() {
        return this.#ask("variables");
    }
    /** The wire with each variable of a pair replaced by the other wire of that pair, all at once. */
    substitute(replacements) {
        const pairs = reading(() => Array.from(replacements));
        if (!(Symbol.iterator in Object(replacements)) || !pairs.every((pair) => Array.isArray(pair) && pair.length === 2))
            throw invalidArgument("`substitute` needs pairs of wires");
        return this.#derive("substitute", pairs.map((pair) => pair.map((wire) => this.#signalOf(wire))));
    }
    /** The same function of the variables this many steps later, or earlier if it is negative. */
    shift(steps) {
        return this.#derive("shift", steps);
    }
    evaluate(values) {
        return this.#ask("evaluate", values);
    }
    /** Values that make it true, or `null` if there are none. */
    solve(options) {
        return this.#ask("solve", options);
    }
    /** Clauses that are satisfiable for just those values of its variables that make it true. */
    toCnf(options) {
        return this.#ask("toCnf", options);
    }
    /** Its BDD. Variables that the manager lacks are declared, depth first. */
    toBdd(manager) {
        return Manager.bddsOf(manager, "wire", this.circuit, this.#signal)[0];
    }
}
_a = Wire;
