import type { FunctionTree } from "../expr/tree.js";
import type { Notation } from "../generated/types.js";
import { Add } from "./add.js";
import { Diagram } from "./diagram.js";
import { CubeSet, Zdd } from "./family.js";
import { Lazy } from "./handle.js";
import type { Cube, Values, Variable } from "./variables.js";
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
export type Steps = number | {
    atMost: number;
} | "any";
/** Each variable's chance of being true. One half for those left out. */
export type Chances = Readonly<Record<string, number>>;
/** A Boolean function. */
export declare class Bdd extends Diagram {
    #private;
    get kind(): "bdd";
    and(other: Bdd): Bdd;
    or(other: Bdd): Bdd;
    xor(other: Bdd): Bdd;
    not(): Bdd;
    /** `then` where this function is true, `otherwise` where it is false. */
    ite(then: Bdd, otherwise: Bdd): Bdd;
    iff(other: Bdd): Bdd;
    /** The function `this → other`. `entails` asks whether it is a tautology. */
    implies(other: Bdd): Bdd;
    andNot(other: Bdd): Bdd;
    isTrue(): boolean;
    isFalse(): boolean;
    /** Whether `other` is true wherever this function is. */
    entails(other: Bdd): boolean;
    /** Whether the two are true together somewhere. */
    intersects(other: Bdd): boolean;
    /** The value at a point, which must give one to every variable of the support. */
    evaluate(values: Values): boolean;
    /** The top variable and the two cofactors by it; `null` for a constant. */
    branch(): {
        variable: string;
        low: Bdd;
        high: Bdd;
    } | null;
    exists(variables: Iterable<Variable>): Bdd;
    forall(variables: Iterable<Variable>): Bdd;
    /** `∃ variables. this ∧ other`, without building the conjunction. */
    andExists(other: Bdd, variables: Iterable<Variable>): Bdd;
    /** The function with some variables fixed. */
    cofactor(values: Values): Bdd;
    /** The function with `replacement` in the place of a variable. */
    compose(variable: Variable, replacement: Bdd): Bdd;
    /**
     * The number of models over these variables, which must include the support; by default over all.
     */
    satCount(variables?: Iterable<Variable>): bigint;
    /** Disjoint cubes whose sum is the function. */
    cubes(): Lazy<Cube>;
    /** One cube on which the function is true, if there is any. */
    anyCube(): Cube | null;
    /** `∃ variables. this ⊕ other`, without building the exclusive or. */
    xorExists(other: Bdd, variables: Iterable<Variable>): Bdd;
    /** Where a change of one variable changes the function. */
    booleanDifference(variable: Variable): Bdd;
    /** The function with several variables replaced at once. */
    substitute(replacements: Readonly<Record<string, Bdd>>): Bdd;
    /** The function with each value in the place of its key, all at once. */
    rename(variables: Readonly<Record<string, Variable>>): Bdd;
    /** The function with each key and its value exchanged. */
    swap(variables: Readonly<Record<string, Variable>>): Bdd;
    /** Whether the two are equal wherever `dontCare` is false. */
    equalsUnless(other: Bdd, dontCare: Bdd): boolean;
    /** The generalized cofactor: at each point, the value at the nearest point of `care`. */
    constrain(care: Bdd): Bdd;
    /** A function that equals this one on `care`, gains no variable, and is usually smaller. */
    restrict(care: Bdd): Bdd;
    /** A function that equals this one on `care` and never has more nodes. */
    simplify(care: Bdd): Bdd;
    /** A function between this one and `upper`, with no more nodes than either. */
    squeeze(upper: Bdd): Bdd;
    /** A function with fewer nodes that entails this one. */
    subset(options?: ApproximationOptions): Bdd;
    /** A function with fewer nodes that this one entails. */
    superset(options?: ApproximationOptions): Bdd;
    /** An approximation of `this ∧ other` that gives up below a depth. */
    clippedAnd(other: Bdd, options: ClippingOptions): Bdd;
    /** Every model over these variables, which must include the support; by default over all. */
    models(variables?: Iterable<Variable>): Lazy<Cube>;
    /**
     * An endless series of models, each drawn with exactly equal chances. The same seed gives the
     * same series.
     */
    randomModels(options?: {
        variables?: Iterable<Variable>;
        seed?: number;
    }): Lazy<Cube>;
    /** All prime implicants, however many. `members()` lists them lazily. */
    primes(): CubeSet;
    /**
     * An irredundant sum of primes that covers this function and stays within `upper`, by default the
     * function.
     */
    isop(upper?: Bdd): CubeSet;
    /**
     * The path to true whose literals cost the least. A variable's costs are a pair, for false and
     * for true, or one number for true alone. Both literals of a variable that is left out cost 1.
     */
    shortestPath(costs?: Readonly<Record<string, number | readonly [number, number]>>): {
        cube: Cube;
        cost: number;
    } | null;
    /** An implicant with the fewest literals. */
    largestCube(): Cube | null;
    /**
     * A cube of this function that is nearest to some model of `other`, and in how many variables the
     * two differ.
     */
    closestCube(other: Bdd): {
        cube: Cube;
        distance: number;
    } | null;
    /** The number of paths to true, which is the number of `cubes()`. */
    pathCount(): bigint;
    /** Models, over all the manager's variables, per node. */
    density(): number;
    /** The chance that the function is true. */
    probability(chances?: Chances): number;
    /** The chance that the two functions agree. */
    correlation(other: Bdd, chances?: Chances): number;
    /** The values that hold in every model. */
    essentialLiterals(): Cube;
    /** What raising a variable can do to the function. */
    unateness(variable: Variable): "independent" | "positive" | "negative" | "binate";
    /** Whether exchanging two variables leaves the function as it is. */
    isSymmetric(first: Variable, second: Variable): boolean;
    /** The support, parted into classes of variables that can be exchanged. */
    symmetries(): string[][];
    /** The pairs of values of which one holds in every model, though neither does alone. */
    twoLiteralClauses(): Cube[];
    /** Two smaller functions whose conjunction is this one; failing that, itself and true. */
    conjuncts(): [Bdd, Bdd];
    /** Two smaller functions whose disjunction is this one; failing that, itself and false. */
    disjuncts(): [Bdd, Bdd];
    /**
     * Solves `this = true`: wherever `condition` holds, substituting `values` for the unknowns makes
     * it true.
     */
    solveFor(unknowns: Iterable<Variable>): {
        condition: Bdd;
        values: Record<string, Bdd>;
    };
    /** The function with each current-state variable replaced by its next-state one. */
    toNext(): Bdd;
    /** The function with each next-state variable replaced by its current-state one. */
    toCurrent(): Bdd;
    /**
     * The states that a relation leads to from these. A variable that is in no pair keeps its value.
     */
    successors(relation: Bdd, steps?: Steps): Bdd;
    /** The states from which a relation leads to these. */
    predecessors(relation: Bdd, steps?: Steps): Bdd;
    /**
     * The models over these variables, by default all, each as the set of those that it makes true.
     */
    toZdd(variables?: Iterable<Variable>): Zdd;
    /**
     * The algebraic normal form: the sets of variables whose products, combined by exclusive or, are
     * the function.
     */
    monomials(): Zdd;
    /** 1 where the function is true, and 0 elsewhere. */
    toAdd(): Add;
    /** `ite` for numbers. */
    select(then: Add | number, otherwise: Add | number): Add;
    /** The value of `select` if it is constant, without building it. */
    selectConstant(then: Add | number, otherwise: Add | number): number | null;
    /** The function as a nested formula that follows the diagram. */
    factored(notation?: Notation): string;
    /** The function as an irredundant sum of products. */
    write(notation?: Notation): string;
    /** The same as a tree. */
    toTree(): FunctionTree;
}
