// SMV models, and circuits as models.
import { withOptions } from "../base/core.js";
import { CofactorError } from "../base/error.js";
import { Resource } from "../base/resource.js";
import { core } from "../base/whole.js";
import { recognize } from "../expr/input.js";
import { STATE_LIMIT } from "../netlist/netlist.js";
import { reporting } from "./verdicts.js";
/** A model with its properties. It keeps the diagrams that one question needed for the next. */
export class Model extends Resource {
    /** What was guessed or passed over when it was read, and what `assumeProperties` has assumed. */
    warnings;
    /** @internal */
    constructor(id, watch) {
        super(id, watch);
        this.warnings = this.ask("model.warnings");
    }
    /** Reads a model in NuSMV's language, or a circuit, whose inputs become input variables. */
    static read(input, options) {
        return withOptions(options, (watch, rest) => new Model(core.call(watch, "model.read", input, rest), watch));
    }
    /** Whether an input looks like SMV, and not like a circuit. */
    static recognize(input) {
        return recognize(input) === "model";
    }
    /** As declared, with each instance's at its declaration. */
    get variables() {
        return this.ask("model.variables");
    }
    /** In NuSMV's order: by kind, then as written. Those that were added follow. */
    get properties() {
        return this.ask("model.properties");
    }
    /** The errors in properties that would show on checking them, such as a division by zero. */
    get faults() {
        return this.ask("model.faults").map((fields) => new CofactorError(fields));
    }
    /**
     * Adds a property, written as after its keyword, and gives its index. A final `IN path` reads it
     * in an instance.
     */
    addProperty(kind, text, name) {
        return this.ask("model.addProperty", kind, text, name);
    }
    /**
     * Takes the outputs of a circuit with no properties as its bad states, and says so. For any other
     * model it does nothing.
     */
    assumeProperties() {
        const warning = this.ask("model.assumeProperties");
        if (warning)
            this.warnings.push(warning);
        return warning;
    }
    check(index, options) {
        return this.ask("model.check", index, options);
    }
    /**
     * Checks some properties, under one limit. Once one is decided, a limit leaves others undecided
     * and is no error.
     */
    checkSome(indices, options) {
        return this.ask("model.checkSome", indices, reporting(this.watch, options));
    }
    /** The same for every property, after `assumeProperties`. */
    checkAll(options) {
        this.assumeProperties();
        return this.ask("model.checkAll", reporting(this.watch, options));
    }
    /**
     * Clauses that have a model if there is a counterexample of just `bound` steps or, for
     * `induction`, its step fails.
     */
    toCnf(index, options) {
        return this.ask("model.toCnf", index, options);
    }
    /** Counts the reachable states. Inputs are no part of a state. */
    reach(options) {
        return this.ask("model.reach", options);
    }
    deadlocks() {
        return this.ask("model.deadlocks");
    }
    /** The reachable states, if there are at most `limit`, and the steps between them. */
    stateGraph(limit = STATE_LIMIT) {
        return this.ask("model.stateGraph", limit);
    }
    drawStates(format = "svg", limit = STATE_LIMIT) {
        return this.ask("model.drawStates", format, limit);
    }
    /**
     * The model as one SMV module, the same over Boolean variables alone, or the order file of its
     * present order.
     */
    write(form) {
        return this.ask("model.write", form);
    }
    /** An initial state, as a trace of one state; `null` if none meets the condition. */
    pickState(move) {
        return this.ask("model.pickState", move);
    }
    /**
     * A longer trace: by as many steps as are asked for, or up to a state from which none meets the
     * conditions.
     */
    step(trace, steps = 1, move) {
        return this.ask("model.step", trace, steps, move);
    }
    /** The trace up to one of its states, from which `step` can take another way. */
    rewind(trace, state) {
        return this.ask("model.rewind", trace, state);
    }
    /**
     * The longest start of a trace that is a path of this model, or `null` if its first state is none.
     * The trace may be one of an earlier text: its variables keep their values, those that it lacks
     * get some that fit, and definitions are worked out anew. `problem` says why it was cut, or lost
     * its loop. It needs no BDD.
     */
    replay(trace) {
        return this.ask("model.replay", trace);
    }
    /**
     * The initial states or, with a trace, the steps from its last state. At most `limit` are listed.
     */
    choices(trace, conditions, limit = 25) {
        return this.ask("model.choices", trace, limit, conditions);
    }
    /**
     * For each condition on a step, whether some step from the trace's last state meets it. It needs
     * no BDD.
     */
    feasible(trace, conditions) {
        return this.ask("model.feasible", trace, conditions);
    }
    /**
     * The value of an expression in a state, by default the last. Inputs are those of the step that
     * leaves it.
     */
    evaluate(expression, trace, state) {
        return this.ask("model.evaluate", trace, expression, state);
    }
    writeTrace(trace, format = "text") {
        return this.ask("model.writeTrace", trace, format);
    }
}
