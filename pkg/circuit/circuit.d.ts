import { type Limits } from "../base/limits.js";
import { Resource } from "../base/resource.js";
import { Bdd } from "../dd/bdd.js";
import { Manager } from "../dd/manager.js";
import type { Cube, Values } from "../dd/variables.js";
import type { Cnf, Conversion, Prover } from "../generated/types.js";
/**
 * A store of AND, XOR and if-then-else gates in which equal structures are shared. Its wires need
 * no freeing.
 */
export declare class Circuit extends Resource {
    readonly false: Wire;
    readonly true: Wire;
    constructor(limits?: Limits);
    /** The variable of this name, at step 0. */
    variable(name: string): Wire;
    /** How many gates and variables it holds. */
    get size(): number;
}
/** A Boolean function in a circuit. */
export declare class Wire {
    #private;
    readonly circuit: Circuit;
    not(): Wire;
    and(other: Wire): Wire;
    or(other: Wire): Wire;
    xor(other: Wire): Wire;
    /** `then` where this is true, `otherwise` where it is false. */
    ite(then: Wire, otherwise: Wire): Wire;
    /** Whether the two are the same structure. Wires that are not may still be the same function. */
    isSame(other: Wire): boolean;
    gateCount(): number;
    /** The variables that occur in it, by step. `x@2` is `x` at step 2. */
    variables(): string[];
    /** The wire with each variable of a pair replaced by the other wire of that pair, all at once. */
    substitute(replacements: ReadonlyMap<Wire, Wire> | readonly (readonly [Wire, Wire])[]): Wire;
    /** The same function of the variables this many steps later, or earlier if it is negative. */
    shift(steps: number): Wire;
    evaluate(values: Values): boolean;
    /** Values that make it true, or `null` if there are none. */
    solve(options?: {
        prover?: Prover;
    }): Cube | null;
    /** Clauses that are satisfiable for just those values of its variables that make it true. */
    toCnf(options?: {
        conversion?: Conversion;
    }): Cnf;
    /** Its BDD. Variables that the manager lacks are declared, depth first. */
    toBdd(manager: Manager): Bdd;
}
