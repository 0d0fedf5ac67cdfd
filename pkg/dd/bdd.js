var _a;
import { Add } from "./add.js";
import { Diagram } from "./diagram.js";
import { CubeSet, Zdd } from "./family.js";
import { Lazy } from "./handle.js";
/** The codes of `Session.connect`. */
const [AND, OR, XOR, NOT, ITE] = [0, 1, 2, 3, 4];
/** A Boolean function. */
export class Bdd extends Diagram {
    get kind() {
        return "bdd";
    }
    #connect(connective, g, h) {
        const { link } = this;
        const id = link.enter((session) => session.connect(connective, link.idOf(this), link.idOf(g), link.idOf(h)));
        return new _a(link, id);
    }
    and(other) {
        return this.#connect(AND, other, this);
    }
    or(other) {
        return this.#connect(OR, other, this);
    }
    xor(other) {
        return this.#connect(XOR, other, this);
    }
    not() {
        return this.#connect(NOT, this, this);
    }
    /** `then` where this function is true, `otherwise` where it is false. */
    ite(then, otherwise) {
        return this.#connect(ITE, then, otherwise);
    }
    iff(other) {
        return this.make(_a, "bdd.iff", other);
    }
    /** The function `this → other`. `entails` asks whether it is a tautology. */
    implies(other) {
        return this.make(_a, "bdd.implies", other);
    }
    andNot(other) {
        return this.make(_a, "bdd.andNot", other);
    }
    isTrue() {
        return this.ask("bdd.isTrue");
    }
    isFalse() {
        return this.ask("bdd.isFalse");
    }
    /** Whether `other` is true wherever this function is. */
    entails(other) {
        return this.ask("bdd.entails", other);
    }
    /** Whether the two are true together somewhere. */
    intersects(other) {
        return this.ask("bdd.intersects", other);
    }
    /** The value at a point, which must give one to every variable of the support. */
    evaluate(values) {
        return this.ask("bdd.evaluate", values);
    }
    /** The top variable and the two cofactors by it; `null` for a constant. */
    branch() {
        const top = this.ask("bdd.branch");
        if (!top)
            return null;
        const [low, high] = this.#pair(top[1]);
        return { variable: top[0], low, high };
    }
    exists(variables) {
        return this.make(_a, "bdd.exists", variables);
    }
    forall(variables) {
        return this.make(_a, "bdd.forall", variables);
    }
    /** `∃ variables. this ∧ other`, without building the conjunction. */
    andExists(other, variables) {
        return this.make(_a, "bdd.andExists", other, variables);
    }
    /** The function with some variables fixed. */
    cofactor(values) {
        return this.make(_a, "bdd.cofactor", values);
    }
    /** The function with `replacement` in the place of a variable. */
    compose(variable, replacement) {
        return this.make(_a, "bdd.compose", variable, replacement);
    }
    /**
     * The number of models over these variables, which must include the support; by default over all.
     */
    satCount(variables) {
        return this.ask("bdd.satCount", variables);
    }
    /** Disjoint cubes whose sum is the function. */
    cubes() {
        return this.make((Lazy), "bdd.cubes");
    }
    /** One cube on which the function is true, if there is any. */
    anyCube() {
        return this.ask("bdd.anyCube");
    }
    /** `∃ variables. this ⊕ other`, without building the exclusive or. */
    xorExists(other, variables) {
        return this.make(_a, "bdd.xorExists", other, variables);
    }
    /** Where a change of one variable changes the function. */
    booleanDifference(variable) {
        return this.make(_a, "bdd.booleanDifference", variable);
    }
    /** The function with several variables replaced at once. */
    substitute(replacements) {
        return this.make(_a, "bdd.substitute", replacements);
    }
    /** The function with each value in the place of its key, all at once. */
    rename(variables) {
        return this.make(_a, "bdd.rename", variables);
    }
    /** The function with each key and its value exchanged. */
    swap(variables) {
        return this.make(_a, "bdd.swap", variables);
    }
    /** Whether the two are equal wherever `dontCare` is false. */
    equalsUnless(other, dontCare) {
        return this.ask("bdd.equalsUnless", other, dontCare);
    }
    /** The generalized cofactor: at each point, the value at the nearest point of `care`. */
    constrain(care) {
        return this.make(_a, "bdd.constrain", care);
    }
    /** A function that equals this one on `care`, gains no variable, and is usually smaller. */
    restrict(care) {
        return this.make(_a, "bdd.restrict", care);
    }
    /** A function that equals this one on `care` and never has more nodes. */
    simplify(care) {
        return this.make(_a, "bdd.simplify", care);
    }
    /** A function between this one and `upper`, with no more nodes than either. */
    squeeze(upper) {
        return this.make(_a, "bdd.squeeze", upper);
    }
    /** A function with fewer nodes that entails this one. */
    subset(options) {
        return this.make(_a, "bdd.subset", options);
    }
    /** A function with fewer nodes that this one entails. */
    superset(options) {
        return this.make(_a, "bdd.superset", options);
    }
    /** An approximation of `this ∧ other` that gives up below a depth. */
    clippedAnd(other, options) {
        return this.make(_a, "bdd.clippedAnd", other, options);
    }
    /** Every model over these variables, which must include the support; by default over all. */
    models(variables) {
        return this.make((Lazy), "bdd.models", variables);
    }
    /**
     * An endless series of models, each drawn with exactly equal chances. The same seed gives the
     * same series.
     */
    randomModels(options) {
        return this.make((Lazy), "bdd.randomModels", options);
    }
    /** All prime implicants, however many. `members()` lists them lazily. */
    primes() {
        return this.make(CubeSet, "bdd.primes");
    }
    /**
     * An irredundant sum of primes that covers this function and stays within `upper`, by default the
     * function.
     */
    isop(upper) {
        return this.make(CubeSet, "bdd.isop", upper);
    }
    /**
     * The path to true whose literals cost the least. A variable's costs are a pair, for false and
     * for true, or one number for true alone. Both literals of a variable that is left out cost 1.
     */
    shortestPath(costs) {
        const path = this.ask("bdd.shortestPath", costs);
        return path && { cube: path[0], cost: path[1] };
    }
    /** An implicant with the fewest literals. */
    largestCube() {
        return this.ask("bdd.largestCube");
    }
    /**
     * A cube of this function that is nearest to some model of `other`, and in how many variables the
     * two differ.
     */
    closestCube(other) {
        const closest = this.ask("bdd.closestCube", other);
        return closest && { cube: closest[0], distance: closest[1] };
    }
    /** The number of paths to true, which is the number of `cubes()`. */
    pathCount() {
        return this.ask("bdd.pathCount");
    }
    /** Models, over all the manager's variables, per node. */
    density() {
        return this.ask("bdd.density");
    }
    /** The chance that the function is true. */
    probability(chances) {
        return this.ask("bdd.probability", chances);
    }
    /** The chance that the two functions agree. */
    correlation(other, chances) {
        return this.ask("bdd.correlation", other, chances);
    }
    /** The values that hold in every model. */
    essentialLiterals() {
        return this.ask("bdd.essentialLiterals");
    }
    /** What raising a variable can do to the function. */
    unateness(variable) {
        return this.ask("bdd.unateness", variable);
    }
    /** Whether exchanging two variables leaves the function as it is. */
    isSymmetric(first, second) {
        return this.ask("bdd.isSymmetric", first, second);
    }
    /** The support, parted into classes of variables that can be exchanged. */
    symmetries() {
        return this.ask("bdd.symmetries");
    }
    /** The pairs of values of which one holds in every model, though neither does alone. */
    twoLiteralClauses() {
        return this.ask("bdd.twoLiteralClauses");
    }
    /** Two smaller functions whose conjunction is this one; failing that, itself and true. */
    conjuncts() {
        return this.#pair(this.ask("bdd.conjuncts"));
    }
    /** Two smaller functions whose disjunction is this one; failing that, itself and false. */
    disjuncts() {
        return this.#pair(this.ask("bdd.disjuncts"));
    }
    #pair([first, second]) {
        return [new _a(this.link, first), new _a(this.link, second)];
    }
    /**
     * Solves `this = true`: wherever `condition` holds, substituting `values` for the unknowns makes
     * it true.
     */
    solveFor(unknowns) {
        const [condition, solved] = this.ask("bdd.solveFor", unknowns);
        const values = Object.fromEntries(solved.map(([name, id]) => [name, new _a(this.link, id)]));
        return { condition: new _a(this.link, condition), values };
    }
    /** The function with each current-state variable replaced by its next-state one. */
    toNext() {
        return this.make(_a, "bdd.toNext");
    }
    /** The function with each next-state variable replaced by its current-state one. */
    toCurrent() {
        return this.make(_a, "bdd.toCurrent");
    }
    /**
     * The states that a relation leads to from these. A variable that is in no pair keeps its value.
     */
    successors(relation, steps = 1) {
        return this.make(_a, "bdd.successors", relation, steps);
    }
    /** The states from which a relation leads to these. */
    predecessors(relation, steps = 1) {
        return this.make(_a, "bdd.predecessors", relation, steps);
    }
    /**
     * The models over these variables, by default all, each as the set of those that it makes true.
     */
    toZdd(variables) {
        return this.make(Zdd, "bdd.toZdd", variables);
    }
    /**
     * The algebraic normal form: the sets of variables whose products, combined by exclusive or, are
     * the function.
     */
    monomials() {
        return this.make(Zdd, "bdd.monomials");
    }
    /** 1 where the function is true, and 0 elsewhere. */
    toAdd() {
        return this.make(Add, "bdd.toAdd");
    }
    /** `ite` for numbers. */
    select(then, otherwise) {
        return this.make(Add, "bdd.select", then, otherwise);
    }
    /** The value of `select` if it is constant, without building it. */
    selectConstant(then, otherwise) {
        return this.ask("bdd.selectConstant", then, otherwise);
    }
    /** The function as a nested formula that follows the diagram. */
    factored(notation = "logic") {
        return this.ask("bdd.factored", notation);
    }
    /** The function as an irredundant sum of products. */
    write(notation = "logic") {
        return this.ask("bdd.write", notation);
    }
    /** The same as a tree. */
    toTree() {
        return this.ask("bdd.toTree");
    }
}
_a = Bdd;
