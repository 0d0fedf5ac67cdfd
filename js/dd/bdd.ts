import type { Slot } from "../base/calls.js";
import type { FunctionTree } from "../expr/tree.js";
import type { Notation } from "../generated/types.js";
import { Add } from "./add.js";
import { Diagram } from "./diagram.js";
import { CubeSet, Zdd } from "./family.js";
import { Lazy } from "./handle.js";
import type { Cube, Values, Variable } from "./variables.js";

/** The codes of `Session.connect`. */
const [AND, OR, XOR, NOT, ITE] = [0, 1, 2, 3, 4];

export interface ApproximationOptions {
  /**
   * `"remap"` by default. Each keeps at least one model, and never gives more nodes than it was
   * given.
   */
  method?: "heavy-branch" | "short-paths" | "under-approximation" | "remap" | "compress";
  /** A diagram with at most this many nodes is small enough. 0 by default. */
  threshold?: number;
  /** By what factor a replacement must raise the models per node. 1 by default; less cuts more. */
  quality?: number;
  /**
   * Favour the models of this function: a node that leads to none of them is replaced under
   * `qualityOutside`.
   */
  bias?: Bdd;
  /** 0.5 by default. */
  qualityOutside?: number;
}

export interface ClippingOptions {
  /** The most variables to split on along any path. */
  depth: number;
  /** To which side the result errs. `"subset"` by default. */
  direction?: "subset" | "superset";
  /** Variables to quantify away from the conjunction. */
  exists?: Iterable<Variable>;
}

/** Just so many steps; from none up to so many; or any number, none included. */
export type Steps = number | { atMost: number } | "any";

/** Each variable's chance of being true. One half for those left out. */
export type Chances = Readonly<Record<string, number>>;

/** A Boolean function. */
export class Bdd extends Diagram {
  get kind(): "bdd" {
    return "bdd";
  }

  #connect(connective: number, g: Bdd, h: Bdd): Bdd {
    const { link } = this;
    const id = link.enter((session) =>
      session.connect(connective, link.idOf(this), link.idOf(g), link.idOf(h)),
    );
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
    return this.make(Bdd, "bdd.iff", other);
  }

  /** The function `this → other`. `entails` asks whether it is a tautology. */
  implies(other: Bdd): Bdd {
    return this.make(Bdd, "bdd.implies", other);
  }

  andNot(other: Bdd): Bdd {
    return this.make(Bdd, "bdd.andNot", other);
  }

  isTrue(): boolean {
    return this.ask("bdd.isTrue");
  }

  isFalse(): boolean {
    return this.ask("bdd.isFalse");
  }

  /** Whether `other` is true wherever this function is. */
  entails(other: Bdd): boolean {
    return this.ask("bdd.entails", other);
  }

  /** Whether the two are true together somewhere. */
  intersects(other: Bdd): boolean {
    return this.ask("bdd.intersects", other);
  }

  /** The value at a point, which must give one to every variable of the support. */
  evaluate(values: Values): boolean {
    return this.ask("bdd.evaluate", values);
  }

  /** The top variable and the two cofactors by it; `null` for a constant. */
  branch(): { variable: string; low: Bdd; high: Bdd } | null {
    const top = this.ask("bdd.branch");
    if (!top) return null;
    const [low, high] = this.#pair(top[1]);
    return { variable: top[0], low, high };
  }

  exists(variables: Iterable<Variable>): Bdd {
    return this.make(Bdd, "bdd.exists", variables);
  }

  forall(variables: Iterable<Variable>): Bdd {
    return this.make(Bdd, "bdd.forall", variables);
  }

  /** `∃ variables. this ∧ other`, without building the conjunction. */
  andExists(other: Bdd, variables: Iterable<Variable>): Bdd {
    return this.make(Bdd, "bdd.andExists", other, variables);
  }

  /** The function with some variables fixed. */
  cofactor(values: Values): Bdd {
    return this.make(Bdd, "bdd.cofactor", values);
  }

  /** The function with `replacement` in the place of a variable. */
  compose(variable: Variable, replacement: Bdd): Bdd {
    return this.make(Bdd, "bdd.compose", variable, replacement);
  }

  /**
   * The number of models over these variables, which must include the support; by default over all.
   */
  satCount(variables?: Iterable<Variable>): bigint {
    return this.ask("bdd.satCount", variables);
  }

  /** Disjoint cubes whose sum is the function. */
  cubes(): Lazy<Cube> {
    return this.make(Lazy<Cube>, "bdd.cubes");
  }

  /** One cube on which the function is true, if there is any. */
  anyCube(): Cube | null {
    return this.ask("bdd.anyCube");
  }

  /** `∃ variables. this ⊕ other`, without building the exclusive or. */
  xorExists(other: Bdd, variables: Iterable<Variable>): Bdd {
    return this.make(Bdd, "bdd.xorExists", other, variables);
  }

  /** Where a change of one variable changes the function. */
  booleanDifference(variable: Variable): Bdd {
    return this.make(Bdd, "bdd.booleanDifference", variable);
  }

  /** The function with several variables replaced at once. */
  substitute(replacements: Readonly<Record<string, Bdd>>): Bdd {
    return this.make(Bdd, "bdd.substitute", replacements);
  }

  /** The function with each value in the place of its key, all at once. */
  rename(variables: Readonly<Record<string, Variable>>): Bdd {
    return this.make(Bdd, "bdd.rename", variables);
  }

  /** The function with each key and its value exchanged. */
  swap(variables: Readonly<Record<string, Variable>>): Bdd {
    return this.make(Bdd, "bdd.swap", variables);
  }

  /** Whether the two are equal wherever `dontCare` is false. */
  equalsUnless(other: Bdd, dontCare: Bdd): boolean {
    return this.ask("bdd.equalsUnless", other, dontCare);
  }

  /** The generalized cofactor: at each point, the value at the nearest point of `care`. */
  constrain(care: Bdd): Bdd {
    return this.make(Bdd, "bdd.constrain", care);
  }

  /** A function that equals this one on `care`, gains no variable, and is usually smaller. */
  restrict(care: Bdd): Bdd {
    return this.make(Bdd, "bdd.restrict", care);
  }

  /** A function that equals this one on `care` and never has more nodes. */
  simplify(care: Bdd): Bdd {
    return this.make(Bdd, "bdd.simplify", care);
  }

  /** A function between this one and `upper`, with no more nodes than either. */
  squeeze(upper: Bdd): Bdd {
    return this.make(Bdd, "bdd.squeeze", upper);
  }

  /** A function with fewer nodes that entails this one. */
  subset(options?: ApproximationOptions): Bdd {
    return this.make(Bdd, "bdd.subset", options);
  }

  /** A function with fewer nodes that this one entails. */
  superset(options?: ApproximationOptions): Bdd {
    return this.make(Bdd, "bdd.superset", options);
  }

  /** An approximation of `this ∧ other` that gives up below a depth. */
  clippedAnd(other: Bdd, options: ClippingOptions): Bdd {
    return this.make(Bdd, "bdd.clippedAnd", other, options);
  }

  /** Every model over these variables, which must include the support; by default over all. */
  models(variables?: Iterable<Variable>): Lazy<Cube> {
    return this.make(Lazy<Cube>, "bdd.models", variables);
  }

  /**
   * An endless series of models, each drawn with exactly equal chances. The same seed gives the
   * same series.
   */
  randomModels(options?: { variables?: Iterable<Variable>; seed?: number }): Lazy<Cube> {
    return this.make(Lazy<Cube>, "bdd.randomModels", options);
  }

  /** All prime implicants, however many. `members()` lists them lazily. */
  primes(): CubeSet {
    return this.make(CubeSet, "bdd.primes");
  }

  /**
   * An irredundant sum of primes that covers this function and stays within `upper`, by default the
   * function.
   */
  isop(upper?: Bdd): CubeSet {
    return this.make(CubeSet, "bdd.isop", upper);
  }

  /**
   * The path to true whose literals cost the least. A variable's costs are a pair, for false and
   * for true, or one number for true alone. Both literals of a variable that is left out cost 1.
   */
  shortestPath(
    costs?: Readonly<Record<string, number | readonly [number, number]>>,
  ): { cube: Cube; cost: number } | null {
    const path = this.ask("bdd.shortestPath", costs);
    return path && { cube: path[0], cost: path[1] };
  }

  /** An implicant with the fewest literals. */
  largestCube(): Cube | null {
    return this.ask("bdd.largestCube");
  }

  /**
   * A cube of this function that is nearest to some model of `other`, and in how many variables the
   * two differ.
   */
  closestCube(other: Bdd): { cube: Cube; distance: number } | null {
    const closest = this.ask("bdd.closestCube", other);
    return closest && { cube: closest[0], distance: closest[1] };
  }

  /** The number of paths to true, which is the number of `cubes()`. */
  pathCount(): bigint {
    return this.ask("bdd.pathCount");
  }

  /** Models, over all the manager's variables, per node. */
  density(): number {
    return this.ask("bdd.density");
  }

  /** The chance that the function is true. */
  probability(chances?: Chances): number {
    return this.ask("bdd.probability", chances);
  }

  /** The chance that the two functions agree. */
  correlation(other: Bdd, chances?: Chances): number {
    return this.ask("bdd.correlation", other, chances);
  }

  /** The values that hold in every model. */
  essentialLiterals(): Cube {
    return this.ask("bdd.essentialLiterals");
  }

  /** What raising a variable can do to the function. */
  unateness(variable: Variable): "independent" | "positive" | "negative" | "binate" {
    return this.ask("bdd.unateness", variable);
  }

  /** Whether exchanging two variables leaves the function as it is. */
  isSymmetric(first: Variable, second: Variable): boolean {
    return this.ask("bdd.isSymmetric", first, second);
  }

  /** The support, parted into classes of variables that can be exchanged. */
  symmetries(): string[][] {
    return this.ask("bdd.symmetries");
  }

  /** The pairs of values of which one holds in every model, though neither does alone. */
  twoLiteralClauses(): Cube[] {
    return this.ask("bdd.twoLiteralClauses");
  }

  /** Two smaller functions whose conjunction is this one; failing that, itself and true. */
  conjuncts(): [Bdd, Bdd] {
    return this.#pair(this.ask("bdd.conjuncts"));
  }

  /** Two smaller functions whose disjunction is this one; failing that, itself and false. */
  disjuncts(): [Bdd, Bdd] {
    return this.#pair(this.ask("bdd.disjuncts"));
  }

  #pair([first, second]: [Slot<Bdd>, Slot<Bdd>]): [Bdd, Bdd] {
    return [new Bdd(this.link, first), new Bdd(this.link, second)];
  }

  /**
   * Solves `this = true`: wherever `condition` holds, substituting `values` for the unknowns makes
   * it true.
   */
  solveFor(unknowns: Iterable<Variable>): { condition: Bdd; values: Record<string, Bdd> } {
    const [condition, solved] = this.ask("bdd.solveFor", unknowns);
    const values = Object.fromEntries(solved.map(([name, id]) => [name, new Bdd(this.link, id)]));
    return { condition: new Bdd(this.link, condition), values };
  }

  /** The function with each current-state variable replaced by its next-state one. */
  toNext(): Bdd {
    return this.make(Bdd, "bdd.toNext");
  }

  /** The function with each next-state variable replaced by its current-state one. */
  toCurrent(): Bdd {
    return this.make(Bdd, "bdd.toCurrent");
  }

  /**
   * The states that a relation leads to from these. A variable that is in no pair keeps its value.
   */
  successors(relation: Bdd, steps: Steps = 1): Bdd {
    return this.make(Bdd, "bdd.successors", relation, steps);
  }

  /** The states from which a relation leads to these. */
  predecessors(relation: Bdd, steps: Steps = 1): Bdd {
    return this.make(Bdd, "bdd.predecessors", relation, steps);
  }

  /**
   * The models over these variables, by default all, each as the set of those that it makes true.
   */
  toZdd(variables?: Iterable<Variable>): Zdd {
    return this.make(Zdd, "bdd.toZdd", variables);
  }

  /**
   * The algebraic normal form: the sets of variables whose products, combined by exclusive or, are
   * the function.
   */
  monomials(): Zdd {
    return this.make(Zdd, "bdd.monomials");
  }

  /** 1 where the function is true, and 0 elsewhere. */
  toAdd(): Add {
    return this.make(Add, "bdd.toAdd");
  }

  /** `ite` for numbers. */
  select(then: Add | number, otherwise: Add | number): Add {
    return this.make(Add, "bdd.select", then, otherwise);
  }

  /** The value of `select` if it is constant, without building it. */
  selectConstant(then: Add | number, otherwise: Add | number): number | null {
    return this.ask("bdd.selectConstant", then, otherwise);
  }

  /** The function as a nested formula that follows the diagram. */
  factored(notation: Notation = "logic"): string {
    return this.ask("bdd.factored", notation);
  }

  /** The function as an irredundant sum of products. */
  write(notation: Notation = "logic"): string {
    return this.ask("bdd.write", notation);
  }

  /** The same as a tree. */
  toTree(): FunctionTree {
    return this.ask("bdd.toTree");
  }
}
