// Zero-suppressed diagrams.
import { Bdd } from "./bdd.js";
import { Diagram } from "./diagram.js";
import { Lazy } from "./handle.js";
/** A family of sets, each shown as a `Member`. */
export class Family extends Diagram {
    isEmpty() {
        return this.ask("family.isEmpty");
    }
    /** The number of members. */
    count() {
        return this.ask("family.count");
    }
    members() {
        const slot = this.ask(this.kind === "zdd" ? "zdd.members" : "cube-set.members");
        return new Lazy(this.link, slot);
    }
    union(other) {
        return this.derive("family.union", other);
    }
    intersection(other) {
        return this.derive("family.intersection", other);
    }
    difference(other) {
        return this.derive("family.difference", other);
    }
    /** The unions of a member of each. Among cubes, one with opposite literals vanishes. */
    product(other) {
        return this.derive("family.product", other);
    }
    /**
     * Weak division: the sets that are disjoint from every member of `divisor` and, joined with each,
     * give a member.
     */
    quotient(divisor) {
        return this.derive("family.quotient", divisor);
    }
    /** The members that are not in the product of `divisor` and the quotient. */
    remainder(divisor) {
        return this.derive("family.remainder", divisor);
    }
    /** The members that include some member of `other`. */
    supersetsOf(other) {
        return this.derive("family.supersetsOf", other);
    }
    /** The members that some member of `other` includes. */
    subsetsOf(other) {
        return this.derive("family.subsetsOf", other);
    }
    /** The members that include no other. */
    minimal() {
        return this.derive("family.minimal");
    }
    /** The members that no other includes. */
    maximal() {
        return this.derive("family.maximal");
    }
}
/** A family of sets of variables. */
export class Zdd extends Family {
    get kind() {
        return "zdd";
    }
    contains(set) {
        return this.ask("zdd.contains", set);
    }
    /** Each member with a variable added if it lacks it, and removed if it has it. */
    change(variable) {
        return this.make(Zdd, "zdd.change", variable);
    }
    /** The members that lack a variable. */
    subset0(variable) {
        return this.make(Zdd, "zdd.subset0", variable);
    }
    /** The members that have a variable, with it removed. */
    subset1(variable) {
        return this.make(Zdd, "zdd.subset1", variable);
    }
    /**
     * The function over these variables, by default all, that is true where the set of true ones is a
     * member.
     */
    toBdd(variables) {
        return this.make(Bdd, "zdd.toBdd", variables);
    }
}
/** A set of cubes, each a set of literals: a sum of products, held implicitly. */
export class CubeSet extends Family {
    get kind() {
        return "cube-set";
    }
    contains(cube) {
        return this.ask("cube-set.contains", cube);
    }
    /** The cubes that lack a literal. */
    subset0(variable, value) {
        return this.make(CubeSet, "cube-set.subset0", variable, value);
    }
    /** The cubes that have a literal, with it removed. */
    subset1(variable, value) {
        return this.make(CubeSet, "cube-set.subset1", variable, value);
    }
    /** An irredundant sum of products of the complement. */
    complement() {
        return this.make(CubeSet, "cube-set.complement");
    }
    /** The sum of the cubes. */
    toBdd() {
        return this.make(Bdd, "cube-set.toBdd");
    }
}
