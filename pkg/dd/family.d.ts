import { Bdd } from "./bdd.js";
import { Diagram } from "./diagram.js";
import { Lazy } from "./handle.js";
import type { Cube, Values, Variable } from "./variables.js";
/** A family of sets, each shown as a `Member`. */
export declare abstract class Family<Member> extends Diagram {
    isEmpty(): boolean;
    /** The number of members. */
    count(): bigint;
    members(): Lazy<Member>;
    union(other: this): this;
    intersection(other: this): this;
    difference(other: this): this;
    /** The unions of a member of each. Among cubes, one with opposite literals vanishes. */
    product(other: this): this;
    /**
     * Weak division: the sets that are disjoint from every member of `divisor` and, joined with each,
     * give a member.
     */
    quotient(divisor: this): this;
    /** The members that are not in the product of `divisor` and the quotient. */
    remainder(divisor: this): this;
    /** The members that include some member of `other`. */
    supersetsOf(other: this): this;
    /** The members that some member of `other` includes. */
    subsetsOf(other: this): this;
    /** The members that include no other. */
    minimal(): this;
    /** The members that no other includes. */
    maximal(): this;
}
/** A family of sets of variables. */
export declare class Zdd extends Family<string[]> {
    get kind(): "zdd";
    contains(set: Iterable<Variable>): boolean;
    /** Each member with a variable added if it lacks it, and removed if it has it. */
    change(variable: Variable): Zdd;
    /** The members that lack a variable. */
    subset0(variable: Variable): Zdd;
    /** The members that have a variable, with it removed. */
    subset1(variable: Variable): Zdd;
    /**
     * The function over these variables, by default all, that is true where the set of true ones is a
     * member.
     */
    toBdd(variables?: Iterable<Variable>): Bdd;
}
/** A set of cubes, each a set of literals: a sum of products, held implicitly. */
export declare class CubeSet extends Family<Cube> {
    get kind(): "cube-set";
    contains(cube: Values): boolean;
    /** The cubes that lack a literal. */
    subset0(variable: Variable, value: boolean): CubeSet;
    /** The cubes that have a literal, with it removed. */
    subset1(variable: Variable, value: boolean): CubeSet;
    /** An irredundant sum of products of the complement. */
    complement(): CubeSet;
    /** The sum of the cubes. */
    toBdd(): Bdd;
}
