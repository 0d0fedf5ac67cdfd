import type { Dyadic, Gathering, Monadic } from "../generated/types.js";
import { Bdd } from "./bdd.js";
import { Diagram } from "./diagram.js";
import type { Values, Variable } from "./variables.js";
/**
 * A function to numbers. Arithmetic is IEEE 754's, but -0 is stored as 0 and a diagram with NaN
 * equals itself.
 */
export declare class Add extends Diagram {
    get kind(): "add";
    /** An operation on the two values at each point. */
    apply(operation: Dyadic, other: Add | number): Add;
    /** A function of the value at each point. One of your own is called once for each leaf. */
    map(operation: Monadic | ((value: number) => number)): Add;
    /**
     * The sum, product, least, greatest, conjunction, disjunction or parity of the values over some
     * variables.
     */
    abstract(operation: Gathering, variables: Iterable<Variable>): Add;
    /** The sum over `inner` of the product of the two. */
    matrixProduct(other: Add, inner: Iterable<Variable>): Add;
    /** The least over `inner` of the sum of the two: one step of finding shortest paths. */
    triangle(other: Add, inner: Iterable<Variable>): Add;
    cofactor(values: Values): Add;
    compose(variable: Variable, replacement: Bdd): Add;
    substitute(replacements: Readonly<Record<string, Bdd>>): Add;
    rename(variables: Readonly<Record<string, Variable>>): Add;
    /** At each point, the value at the nearest point of `care`. */
    constrain(care: Bdd): Add;
    /** A function that equals this one on `care`, gains no variable, and is usually smaller. */
    restrict(care: Bdd): Add;
    /** The value at a point, which must give one to every variable of the support. */
    evaluate(values: Values): number;
    /** The value, if there is only one. */
    asConstant(): number | null;
    /** The one value that the function has wherever `care` is true, if there is just one. */
    constantOn(care: Bdd): number | null;
    /** All values, rising, with NaN last. */
    leaves(): number[];
    /** The least value. NaN only if there is no other. */
    least(): number;
    /** The greatest value. NaN only if there is no other. */
    greatest(): number;
    /** Whether the values differ by at most `tolerance` everywhere. NaN is close to NaN alone. */
    isClose(other: Add | number, tolerance: number): boolean;
    /** Whether this function is at most `other` everywhere. */
    isAtMost(other: Add | number): boolean;
    /** Where the value is at least `threshold`. */
    atLeast(threshold: number): Bdd;
    /** Where the value is from `low` to `high`, both included. */
    between(low: number, high: number): Bdd;
    /** Where a bit is set in the value, rounded down and in two's complement. */
    bit(index: number): Bdd;
    /** Where the value passes a test; by default, where it is not 0. */
    toBdd(test?: (value: number) => boolean): Bdd;
}
