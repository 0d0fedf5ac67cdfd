/// <reference lib="esnext.disposable" preserve="true" />
import { type Limits } from "../base/limits.js";
import { Domain } from "../circuit/domain.js";
import { Word } from "../circuit/word.js";
import { type Input } from "../expr/input.js";
import { type TreeInput } from "../expr/tree.js";
import type { DomainOptions, DrawOptions, Drawing, ParseOptions, Statistics, WordOptions } from "../generated/types.js";
import { Add } from "./add.js";
import { Bdd } from "./bdd.js";
import type { Diagram } from "./diagram.js";
import { CubeSet, Zdd } from "./family.js";
import type { Reordering, Values, Variable } from "./variables.js";
export interface ManagerOptions extends Limits {
    /** Reorder whenever the nodes in use have doubled, from 4,096 on. Off by default. */
    reorder?: Reordering;
}
/** Diagrams of one kind: a list, or an object that names them. */
export type Diagrams<D extends Diagram = Diagram> = readonly D[] | Readonly<Record<string, D>>;
/** The owner of a set of diagrams and their variable order. */
export declare class Manager {
    #private;
    constructor(options?: ManagerOptions);
    get true(): Bdd;
    get false(): Bdd;
    /** The variable of this name. A new one goes to the bottom of the order. */
    variable(name: string): Bdd;
    /**
     * The function that a text denotes, in any notation. `read` shows the warnings that a diagram
     * cannot carry.
     */
    parse(input: Input | TreeInput, options?: ParseOptions): Bdd;
    /** The conjunction of some literals. */
    cube(values: Values): Bdd;
    /** The conjunction of any number of functions. */
    and(operands: Iterable<Bdd>): Bdd;
    /** The disjunction of any number of functions. */
    or(operands: Iterable<Bdd>): Bdd;
    /** The family of these sets of variables. */
    family(sets: Iterable<Iterable<Variable>>): Zdd;
    /** The family of all subsets of some variables. */
    powerSet(variables: Iterable<Variable>): Zdd;
    /** The family of the subsets of some variables that have `size` of them. */
    combinations(variables: Iterable<Variable>, size: number): Zdd;
    /** The set of these cubes. */
    cubeSet(cubes: Iterable<Values>): CubeSet;
    /** The function that has one value everywhere. */
    number(value: number): Add;
    /** The Walsh matrix: -1 where an odd number of pairs have both variables true, otherwise 1. */
    walsh(rows: Iterable<Variable>, columns: Iterable<Variable>): Add;
    /** The number of pairs whose variables differ. */
    hamming(rows: Iterable<Variable>, columns: Iterable<Variable>): Add;
    /** The number that some variables spell, the least significant first, modulo `modulus`. */
    residue(bits: Iterable<Variable>, modulus: number): Add;
    /**
     * Words of variables `x[0]`, `x[1]` and so on. New ones are interleaved, which keeps their sums
     * small.
     */
    words<const N extends readonly string[]>(names: N, width: number, options?: WordOptions): {
        [K in keyof N]: Word;
    };
    /** The word with these bits, the least significant first. */
    wordOf(bits: Iterable<Bdd>, options?: {
        signed?: boolean;
    }): Word;
    /** A variable over the integers from `low` to `high`, both included. */
    range(name: string, low: number, high: number, options?: DomainOptions): Domain<number>;
    /** A variable over some labels. */
    enumeration<const L extends string>(name: string, labels: readonly L[], options?: DomainOptions): Domain<L>;
    /**
     * The variables `name` and `name'`, as a current and a next state that stay together in the
     * order.
     */
    variablePair(name: string): [current: Bdd, next: Bdd];
    /** Makes one variable the next state of another. */
    pair(current: Variable, next: Variable): void;
    pairs(): [current: string, next: string][];
    /**
     * A copy, in this manager, of a diagram of any. Variables are matched by name, and declared if
     * they are new.
     */
    transfer<D extends Diagram>(diagram: D): D;
    /**
     * Diagrams of any kinds, with the order, groups and pairs, as a text that every later release can
     * load.
     */
    save(diagrams: Diagrams): string;
    /**
     * The diagrams in a text from `save` or in a DDDMP file, by name. Variables are matched by name.
     */
    load(input: Input): Record<string, Bdd | Zdd | CubeSet | Add>;
    /** Whether an input begins as one for `load` does. */
    static recognize(input: Input): boolean;
    /** BDDs, or ADDs, in the text form that CUDD and OxiDD read. */
    toDddmp(diagrams: Diagrams<Bdd> | Diagrams<Add>): string;
    /** BDDs as a circuit of multiplexers. */
    toBlif(diagrams: Diagrams<Bdd>): string;
    /** The outputs of a function in any notation, by name, with 0 for their don't-cares. */
    parseAll(input: Input | TreeInput, options?: ParseOptions): Record<string, Bdd>;
    /** The variables in the order of declaration. */
    variables(): string[];
    /** The variables from the top of the order down. */
    order(): string[];
    /** Puts these variables at the top, in this order. The others follow as they were. */
    setOrder(variables: Iterable<Variable>): void;
    /** Searches for an order with fewer nodes. Every handle stays valid. */
    reorder(reordering?: Exclude<Reordering, boolean>): void;
    setAutoReorder(reordering: Reordering): void;
    /**
     * Makes these variables neighbours, in this order, and keeps them so through every reordering.
     */
    group(variables: Iterable<Variable>): void;
    /** Dissolves the group that a variable is in. */
    ungroup(variable: Variable): void;
    groups(): string[][];
    /** The number of nodes that some diagrams have between them. */
    nodeCount(diagrams: Diagrams): number;
    /** Several diagrams in one picture, with their shared nodes. */
    draw(diagrams: Diagrams, options?: DrawOptions): Drawing;
    /**
     * Runs `body`, then frees every handle made in it but those that it returns, alone or inside
     * arrays and objects.
     */
    scope<T>(body: () => T): T;
    /** Replaces all limits. */
    setLimits(limits: Limits): void;
    /** Frees the nodes that no handle reaches. The manager also does this by itself. */
    collect(): void;
    /**
     * Checks every node against the store's invariants, and throws if one fails, which is a bug in
     * Cofactor.
     */
    check(): void;
    statistics(): Statistics;
    /** Frees the manager with all its diagrams. */
    dispose(): void;
    [Symbol.dispose](): void;
}
