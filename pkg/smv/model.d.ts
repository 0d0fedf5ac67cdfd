import { CofactorError } from "../base/error.js";
import { Resource } from "../base/resource.js";
import { type Input } from "../expr/input.js";
import type { CheckOptions, Checked, Choices, Cnf, Conditions, Conversion, Deadlocks, ModelOptions, ModelVariable, Move, PictureFormat, Property, PropertyKind, ReachOptions, Reached, Spec, StateGraph, TraceFormat, Warning } from "../generated/types.js";
import { type Netlist } from "../netlist/netlist.js";
import type { Trace, Value } from "./trace.js";
import { type VerdictOptions } from "./verdicts.js";
/** A model with its properties. It keeps the diagrams that one question needed for the next. */
export declare class Model extends Resource {
    /** What was guessed or passed over when it was read, and what `assumeProperties` has assumed. */
    readonly warnings: Warning[];
    /** Reads a model in NuSMV's language, or a circuit, whose inputs become input variables. */
    static read(input: Input | Netlist, options?: ModelOptions): Model;
    /** Whether an input looks like SMV, and not like a circuit. */
    static recognize(input: Input): boolean;
    /** As declared, with each instance's at its declaration. */
    get variables(): ModelVariable[];
    /** In NuSMV's order: by kind, then as written. Those that were added follow. */
    get properties(): Property[];
    /** The errors in properties that would show on checking them, such as a division by zero. */
    get faults(): CofactorError[];
    /**
     * Adds a property, written as after its keyword, and gives its index. A final `IN path` reads it
     * in an instance.
     */
    addProperty(kind: PropertyKind, text: string, name?: string): number;
    /**
     * Takes the outputs of a circuit with no properties as its bad states, and says so. For any other
     * model it does nothing.
     */
    assumeProperties(): Warning | null;
    check(index: number, options?: CheckOptions): Spec;
    /**
     * Checks some properties, under one limit. Once one is decided, a limit leaves others undecided
     * and is no error.
     */
    checkSome(indices: readonly number[], options?: CheckOptions & VerdictOptions): Checked;
    /** The same for every property, after `assumeProperties`. */
    checkAll(options?: CheckOptions & VerdictOptions): Checked;
    /**
     * Clauses that have a model if there is a counterexample of just `bound` steps or, for
     * `induction`, its step fails.
     */
    toCnf(index: number, options?: CheckOptions & {
        conversion?: Conversion;
    }): Cnf;
    /** Counts the reachable states. Inputs are no part of a state. */
    reach(options?: ReachOptions): Reached;
    deadlocks(): Deadlocks;
    /** The reachable states, if there are at most `limit`, and the steps between them. */
    stateGraph(limit?: number): StateGraph;
    drawStates(format?: PictureFormat, limit?: number): string;
    /**
     * The model as one SMV module, the same over Boolean variables alone, or the order file of its
     * present order.
     */
    write(form: "flat" | "boolean" | "order"): string;
    /** An initial state, as a trace of one state; `null` if none meets the condition. */
    pickState(move?: Move): Trace | null;
    /**
     * A longer trace: by as many steps as are asked for, or up to a state from which none meets the
     * conditions.
     */
    step(trace: Trace, steps?: number, move?: Move): Trace;
    /** The trace up to one of its states, from which `step` can take another way. */
    rewind(trace: Trace, state: number): Trace;
    /**
     * The longest start of a trace that is a path of this model, or `null` if its first state is none.
     * The trace may be one of an earlier text: its variables keep their values, those that it lacks
     * get some that fit, and definitions are worked out anew. `problem` says why it was cut, or lost
     * its loop. It needs no BDD.
     */
    replay(trace: Trace): {
        trace: Trace | null;
        problem: string | null;
    };
    /**
     * The initial states or, with a trace, the steps from its last state. At most `limit` are listed.
     */
    choices(trace?: Trace | null, conditions?: Conditions, limit?: number): Choices;
    /**
     * For each condition on a step, whether some step from the trace's last state meets it. It needs
     * no BDD.
     */
    feasible(trace: Trace, conditions: readonly string[]): boolean[];
    /**
     * The value of an expression in a state, by default the last. Inputs are those of the step that
     * leaves it.
     */
    evaluate(expression: string, trace: Trace, state?: number): Value;
    writeTrace(trace: Trace, format?: TraceFormat): string;
}
