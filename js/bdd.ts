import { Diagram } from "./diagram.js";
import { Lazy } from "./handle.js";
import type { Notation } from "./notation.js";
import type { Cube, Values, Variable } from "./variables.js";

/** The codes of `Session.connect`. */
const [AND, OR, XOR, NOT, ITE] = [0, 1, 2, 3, 4];

/** A Boolean function. */
export class Bdd extends Diagram {
  get kind(): "bdd" {
    return "bdd";
  }

  #connect(connective: number, g: Bdd, h: Bdd): Bdd {
    const { link } = this;
    const id = link.enter((session) => session.connect(connective, link.idOf(this), link.idOf(g), link.idOf(h)));
    return new Bdd(link, id);
  }

  and(other: Bdd): Bdd {
    return this.#connect(AND, other, this);
  }

  or(other: Bdd): Bdd {
    return this.#connect(OR, other, this);
  }

  xor(other: Bdd): Bdd {
    return this.#connect(XOR, other, this);
  }

  not(): Bdd {
    return this.#connect(NOT, this, this);
  }

  /** `then` where this function is true, `otherwise` where it is false. */
  ite(then: Bdd, otherwise: Bdd): Bdd {
    return this.#connect(ITE, then, otherwise);
  }

  iff(other: Bdd): Bdd {
    return this.derive("iff", other);
  }

  /** The function `this → other`. `entails` asks whether it is a tautology. */
  implies(other: Bdd): Bdd {
    return this.derive("implies", other);
  }

  andNot(other: Bdd): Bdd {
    return this.derive("andNot", other);
  }

  isTrue(): boolean {
    return this.ask("isTrue");
  }

  isFalse(): boolean {
    return this.ask("isFalse");
  }

  /** Whether `other` is true wherever this function is. */
  entails(other: Bdd): boolean {
    return this.ask("entails", other);
  }

  /** Whether the two are true together somewhere. */
  intersects(other: Bdd): boolean {
    return this.ask("intersects", other);
  }

  /** The value at a point, which must give one to every variable of the support. */
  evaluate(values: Values): boolean {
    return this.ask("evaluate", values);
  }

  /** The top variable and the two cofactors by it; `null` for a constant. */
  branch(): { variable: string; low: Bdd; high: Bdd } | null {
    const parts = this.ask<[string, number, number] | null>("branch");
    return parts && { variable: parts[0], low: new Bdd(this.link, parts[1]), high: new Bdd(this.link, parts[2]) };
  }

  exists(variables: Iterable<Variable>): Bdd {
    return this.derive("exists", variables);
  }

  forall(variables: Iterable<Variable>): Bdd {
    return this.derive("forall", variables);
  }

  /** `∃ variables. this ∧ other`, without building the conjunction. */
  andExists(other: Bdd, variables: Iterable<Variable>): Bdd {
    return this.derive("andExists", other, variables);
  }

  /** The function with some variables fixed. */
  cofactor(values: Values): Bdd {
    return this.derive("cofactor", values);
  }

  /** The function with `replacement` in the place of a variable. */
  compose(variable: Variable, replacement: Bdd): Bdd {
    return this.derive("compose", variable, replacement);
  }

  /** The number of models over these variables, which must include the support; by default over all. */
  satCount(variables?: Iterable<Variable>): bigint {
    return this.ask("satCount", variables);
  }

  /** Disjoint cubes whose sum is the function. */
  cubes(): Lazy<Cube> {
    return this.make(Lazy<Cube>, "cubes");
  }

  /** One cube on which the function is true, if there is any. */
  anyCube(): Cube | null {
    return this.ask("anyCube");
  }

  /** The function as an irredundant sum of products. */
  write(notation: Notation = "logic"): string {
    return this.ask("write", notation);
  }
}
