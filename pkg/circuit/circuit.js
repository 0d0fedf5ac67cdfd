// The hash-consed circuit.
var _a;
import { reading } from "../base/arguments.js";
import { CofactorError, invalidArgument } from "../base/error.js";
import { watchOf } from "../base/limits.js";
import { Resource } from "../base/resource.js";
import { core } from "../base/whole.js";
import { Bdd } from "../dd/bdd.js";
import { Manager } from "../dd/manager.js";
/**
 * A store of AND, XOR and if-then-else gates in which equal structures are shared. Its wires need
 * no freeing.
 */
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
        throw new CofactorError({
            code: "invalid-handle",
            message: "the wire belongs to another circuit",
        });
    }
    #ite(then, otherwise) {
        return new _a(this.circuit, this.circuit.ask("circuit.ite", this.#signal, then, otherwise));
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
        return this.#ite(this.#signalOf(other) ^ 1, other.#signal);
    }
    /** `then` where this is true, `otherwise` where it is false. */
    ite(then, otherwise) {
        return this.#ite(this.#signalOf(then), this.#signalOf(otherwise));
    }
    /** Whether the two are the same structure. Wires that are not may still be the same function. */
    isSame(other) {
        return this.#signal === this.#signalOf(other);
    }
    gateCount() {
        return this.circuit.ask("circuit.gateCount", this.#signal);
    }
    /** The variables that occur in it, by step. `x@2` is `x` at step 2. */
    variables() {
        return this.circuit.ask("circuit.variables", this.#signal);
    }
    /** The wire with each variable of a pair replaced by the other wire of that pair, all at once. */
    substitute(replacements) {
        const pairs = reading(() => Array.from(replacements));
        if (!(Symbol.iterator in Object(replacements)) ||
            !pairs.every((pair) => Array.isArray(pair) && pair.length === 2))
            throw invalidArgument("`substitute` needs pairs of wires");
        const signals = pairs.map(([old, replacement]) => [this.#signalOf(old), this.#signalOf(replacement)]);
        return new _a(this.circuit, this.circuit.ask("circuit.substitute", this.#signal, signals));
    }
    /** The same function of the variables this many steps later, or earlier if it is negative. */
    shift(steps) {
        return new _a(this.circuit, this.circuit.ask("circuit.shift", this.#signal, steps));
    }
    evaluate(values) {
        return this.circuit.ask("circuit.evaluate", this.#signal, values);
    }
    /** Values that make it true, or `null` if there are none. */
    solve(options) {
        return this.circuit.ask("circuit.solve", this.#signal, options);
    }
    /** Clauses that are satisfiable for just those values of its variables that make it true. */
    toCnf(options) {
        return this.circuit.ask("circuit.toCnf", this.#signal, options);
    }
    /** Its BDD. Variables that the manager lacks are declared, depth first. */
    toBdd(manager) {
        const link = Manager.linkOf(manager);
        return new Bdd(link, link.call("manager.wire", this.circuit, this.#signal));
    }
}
_a = Wire;
