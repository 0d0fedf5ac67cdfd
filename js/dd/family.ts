// Zero-suppressed diagrams.

import { Bdd } from "./bdd.js";
import { Diagram } from "./diagram.js";
import { Lazy } from "./handle.js";
import type { Cube, Values, Variable } from "./variables.js";

/** A family of sets, each shown as a `Member`. */
export abstract class Family<Member> extends Diagram {
  isEmpty(): boolean {
    return this.ask("family.isEmpty");
  }

  /** The number of members. */
  count(): bigint {
    return this.ask("family.count");
  }

  members(): Lazy<Member> {
    const slot = this.ask(this.kind === "zdd" ? "zdd.members" : "cube-set.members");
    return new Lazy(this.link, slot);
  }

  union(other: this): this {
    return this.derive("family.union", other);
  }

  intersection(other: this): this {
    return this.derive("family.intersection", other);
  }

  difference(other: this): this {
    return this.derive("family.difference", other);
  }

  /** The unions of a member of each. Among cubes, one with opposite literals vanishes. */
  product(other: this): this {
    return this.derive("family.product", other);
  }

  /**
   * Weak division: the sets that are disjoint from every member of `divisor` and, joined with each,
   * give a member.
   */
  quotient(divisor: this): this {
    return this.derive("family.quotient", divisor);
  }

  /** The members that are not in the product of `divisor` and the quotient. */
  remainder(divisor: this): this {
    return this.derive("family.remainder", divisor);
  }

  /** The members that include some member of `other`. */
  supersetsOf(other: this): this {
    return this.derive("family.supersetsOf", other);
  }

  /** The members that some member of `other` includes. */
  subsetsOf(other: this): this {
    return this.derive("family.subsetsOf", other);
  }

  /** The members that include no other. */
  minimal(): this {
    return this.derive("family.minimal");
  }

  /** The members that no other includes. */
  maximal(): this {
    return this.derive("family.maximal");
  }
}

/** A family of sets of variables. */
export class Zdd extends Family<string[]> {
  get kind(): "zdd" {
    return "zdd";
  }

  contains(set: Iterable<Variable>): boolean {
    return this.ask("zdd.contains", set);
  }

  /** Each member with a variable added if it lacks it, and removed if it has it. */
  change(variable: Variable): Zdd {
    return this.make(Zdd, "zdd.change", variable);
  }

  /** The members that lack a variable. */
  subset0(variable: Variable): Zdd {
    return this.make(Zdd, "zdd.subset0", variable);
  }

  /** The members that have a variable, with it removed. */
  subset1(variable: Variable): Zdd {
    return this.make(Zdd, "zdd.subset1", variable);
  }

  /**
   * The function over these variables, by default all, that is true where the set of true ones is a
   * member.
   */
  toBdd(variables?: Iterable<Variable>): Bdd {
    return this.make(Bdd, "zdd.toBdd", variables);
  }
}

/** A set of cubes, each a set of literals: a sum of products, held implicitly. */
export class CubeSet extends Family<Cube> {
  get kind(): "cube-set" {
    return "cube-set";
  }

  contains(cube: Values): boolean {
    return this.ask("cube-set.contains", cube);
  }

  /** The cubes that lack a literal. */
  subset0(variable: Variable, value: boolean): CubeSet {
    return this.make(CubeSet, "cube-set.subset0", variable, value);
  }

  /** The cubes that have a literal, with it removed. */
  subset1(variable: Variable, value: boolean): CubeSet {
    return this.make(CubeSet, "cube-set.subset1", variable, value);
  }

  /** An irredundant sum of products of the complement. */
  complement(): CubeSet {
    return this.make(CubeSet, "cube-set.complement");
  }

  /** The sum of the cubes. */
  toBdd(): Bdd {
    return this.make(Bdd, "cube-set.toBdd");
  }
}
