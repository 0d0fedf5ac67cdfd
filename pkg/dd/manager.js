/// <reference lib="esnext.disposable" preserve="true" />
import { checkOptions, entriesOf, plain, reading } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { watchOf } from "../base/limits.js";
import { Domain } from "../circuit/domain.js";
import { Word } from "../circuit/word.js";
import { recognize } from "../expr/input.js";
import { flat } from "../expr/tree.js";
import { Add } from "./add.js";
import { Bdd } from "./bdd.js";
import { CubeSet, Zdd } from "./family.js";
import { Handle } from "./handle.js";
import { Link } from "./link.js";
/** The owner of a set of diagrams and their variable order. */
export class Manager {
    #link;
    #constants = [];
    constructor(options) {
        const { reorder, ...limits } = checkOptions(options);
        this.#link = new Link(watchOf(limits));
        this.setAutoReorder(reorder ?? false);
    }
    #make(type, name, ...values) {
        return new type(this.#link, this.#link.call(name, ...values));
    }
    /** @internal For the methods of other classes that make BDDs in a manager. */
    static linkOf(manager) {
        if (!(manager instanceof Manager))
            throw invalidArgument("this call needs a Manager");
        return manager.#link;
    }
    /**
     * One shared handle for each constant. No scope frees it, and after `dispose()` it is made again.
     */
    #constant(value) {
        const known = this.#constants[value];
        if (known && known.id >= 0)
            return known;
        return (this.#constants[value] = this.#link.outsideScopes(() => this.#make(Bdd, "manager.constant", value)));
    }
    get true() {
        return this.#constant(1);
    }
    get false() {
        return this.#constant(0);
    }
    /** The variable of this name. A new one goes to the bottom of the order. */
    variable(name) {
        return this.#make(Bdd, "manager.variable", name);
    }
    /**
     * The function that a text denotes, in any notation. `read` shows the warnings that a diagram
     * cannot carry.
     */
    parse(input, options) {
        return this.#make(Bdd, "manager.parse", flat(input), options);
    }
    /** The conjunction of some literals. */
    cube(values) {
        return this.#make(Bdd, "manager.cube", values);
    }
    /** The conjunction of any number of functions. */
    and(operands) {
        return this.#make(Bdd, "manager.and", operands);
    }
    /** The disjunction of any number of functions. */
    or(operands) {
        return this.#make(Bdd, "manager.or", operands);
    }
    /** The family of these sets of variables. */
    family(sets) {
        return this.#make(Zdd, "manager.family", sets);
    }
    /** The family of all subsets of some variables. */
    powerSet(variables) {
        return this.#make(Zdd, "manager.powerSet", variables);
    }
    /** The family of the subsets of some variables that have `size` of them. */
    combinations(variables, size) {
        return this.#make(Zdd, "manager.combinations", variables, size);
    }
    /** The set of these cubes. */
    cubeSet(cubes) {
        return this.#make(CubeSet, "manager.cubeSet", cubes);
    }
    /** The function that has one value everywhere. */
    number(value) {
        return this.#make(Add, "manager.number", value);
    }
    /** The Walsh matrix: -1 where an odd number of pairs have both variables true, otherwise 1. */
    walsh(rows, columns) {
        return this.#make(Add, "manager.walsh", rows, columns);
    }
    /** The number of pairs whose variables differ. */
    hamming(rows, columns) {
        return this.#make(Add, "manager.hamming", rows, columns);
    }
    /** The number that some variables spell, the least significant first, modulo `modulus`. */
    residue(bits, modulus) {
        return this.#make(Add, "manager.residue", bits, modulus);
    }
    /**
     * Words of variables `x[0]`, `x[1]` and so on. New ones are interleaved, which keeps their sums
     * small.
     */
    words(names, width, options) {
        return this.#link
            .call("manager.words", names, width, options)
            .map((id) => new Word(this.#link, id));
    }
    /** The word with these bits, the least significant first. */
    wordOf(bits, options) {
        return this.#make(Word, "manager.wordOf", bits, options);
    }
    /** A variable over the integers from `low` to `high`, both included. */
    range(name, low, high, options) {
        return new Domain(this.#link, this.#link.call("manager.range", name, low, high, options));
    }
    /** A variable over some labels. */
    enumeration(name, labels, options) {
        return new Domain(this.#link, this.#link.call("manager.enumeration", name, labels, options));
    }
    /**
     * The variables `name` and `name'`, as a current and a next state that stay together in the
     * order.
     */
    variablePair(name) {
        this.#link.call("manager.variablePair", name);
        return [this.variable(name), this.variable(`${name}'`)];
    }
    /** Makes one variable the next state of another. */
    pair(current, next) {
        this.#link.call("manager.pair", current, next);
    }
    pairs() {
        return this.#link.call("manager.pairs");
    }
    /**
     * A copy, in this manager, of a diagram of any. Variables are matched by name, and declared if
     * they are new.
     */
    transfer(diagram) {
        if (!(diagram instanceof Handle))
            throw invalidArgument("`transfer` needs a diagram");
        const [source, [handle]] = [diagram.link, plain([diagram], diagram.link)];
        const id = source.enter((from) => this.#link.enter((to) => to.transfer(from, handle)));
        return new diagram.constructor(this.#link, id);
    }
    /**
     * Diagrams of any kinds, with the order, groups and pairs, as a text that every later release can
     * load.
     */
    save(diagrams) {
        return this.#link.call("manager.save", ...parted(diagrams));
    }
    /**
     * The diagrams in a text from `save` or in a DDDMP file, by name. Variables are matched by name.
     */
    load(input) {
        const classes = { bdd: Bdd, zdd: Zdd, "cube-set": CubeSet, add: Add };
        const loaded = this.#link.call("manager.load", input);
        return Object.fromEntries(loaded.map(([name, [kind, id]]) => [name, new classes[kind](this.#link, id)]));
    }
    /** Whether an input begins as one for `load` does. */
    static recognize(input) {
        return recognize(input) === "diagrams";
    }
    /** BDDs, or ADDs, in the text form that CUDD and OxiDD read. */
    toDddmp(diagrams) {
        return this.#link.call("manager.toDddmp", ...parted(diagrams));
    }
    /** BDDs as a circuit of multiplexers. */
    toBlif(diagrams) {
        return this.#link.call("manager.toBlif", ...parted(diagrams));
    }
    /** The outputs of a function in any notation, by name, with 0 for their don't-cares. */
    parseAll(input, options) {
        const outputs = this.#link.call("manager.parseAll", flat(input), options);
        return Object.fromEntries(outputs.map(([name, id]) => [name, new Bdd(this.#link, id)]));
    }
    /** The variables in the order of declaration. */
    variables() {
        return this.#link.call("manager.variables");
    }
    /** The variables from the top of the order down. */
    order() {
        return this.#link.call("manager.order");
    }
    /** Puts these variables at the top, in this order. The others follow as they were. */
    setOrder(variables) {
        this.#link.call("manager.setOrder", variables);
    }
    /** Searches for an order with fewer nodes. Every handle stays valid. */
    reorder(reordering = "sift") {
        this.#link.call("manager.reorder", reordering);
    }
    setAutoReorder(reordering) {
        this.#link.call("manager.setAutoReorder", reordering);
    }
    /**
     * Makes these variables neighbours, in this order, and keeps them so through every reordering.
     */
    group(variables) {
        this.#link.call("manager.group", variables);
    }
    /** Dissolves the group that a variable is in. */
    ungroup(variable) {
        this.#link.call("manager.ungroup", variable);
    }
    groups() {
        return this.#link.call("manager.groups");
    }
    /** The number of nodes that some diagrams have between them. */
    nodeCount(diagrams) {
        return this.#link.call("manager.nodeCount", parted(diagrams)[0]);
    }
    /** Several diagrams in one picture, with their shared nodes. */
    draw(diagrams, options) {
        return this.#link.call("manager.draw", ...parted(diagrams), options);
    }
    /**
     * Runs `body`, then frees every handle made in it but those that it returns, alone or inside
     * arrays and objects.
     */
    scope(body) {
        return this.#link.scope(body);
    }
    /** Replaces all limits. */
    setLimits(limits) {
        const watch = watchOf(limits);
        this.#link.call("manager.limits", watch.core);
        this.#link.watch = watch;
    }
    /** Frees the nodes that no handle reaches. The manager also does this by itself. */
    collect() {
        this.#link.call("manager.collect");
    }
    /**
     * Checks every node against the store's invariants, and throws if one fails, which is a bug in
     * Cofactor.
     */
    check() {
        this.#link.call("manager.check");
    }
    statistics() {
        return this.#link.call("manager.statistics");
    }
    /** Frees the manager with all its diagrams. */
    dispose() {
        this.#link.close();
    }
    [Symbol.dispose]() {
        this.dispose();
    }
}
/** The diagrams, and their names if they have any. */
function parted(diagrams) {
    const named = reading(() => entriesOf(diagrams));
    if (!named)
        return [diagrams, []];
    return [named.map(([, diagram]) => diagram), named.map(([name]) => name)];
}
