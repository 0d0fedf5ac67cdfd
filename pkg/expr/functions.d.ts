import type { AlgebraicNormalForm, BddOptions, BddResult, Canonical, CompareOptions, Comparison, Converted, DiagramOptions, DiagramResult, DrawOptions, FactoredTree, ReadResult, Solved, Table, Target, TreeOption } from "../generated/types.js";
import type { Netlist } from "../netlist/netlist.js";
import type { Input, ReadOptions } from "./input.js";
import { type TreeInput } from "./tree.js";
/** How an input is read, and nothing more. */
export declare function read(input: Input | TreeInput, options?: ReadOptions & TreeOption): ReadResult;
/** The truth table. */
export declare function table(input: Input | TreeInput, options?: ReadOptions): Table;
/** The function in another notation. Nothing is minimized. */
export declare function convert(input: Input | TreeInput, options: ReadOptions & {
    to: Target;
}): Converted;
/** The canonical forms, in the notation `to` or else the input's own. */
export declare function canonical(input: Input | TreeInput, options?: ReadOptions & TreeOption & {
    to?: Target;
}): Canonical;
/**
 * The algebraic normal form: the one exclusive or of products of plain variables. Don't-cares are
 * taken as 0.
 */
export declare function anf(input: Input | TreeInput, options?: ReadOptions & TreeOption & {
    to?: Target;
}): AlgebraicNormalForm;
/** Whether each output is satisfiable and whether it is a tautology, with witnesses. */
export declare function solve(input: Input | TreeInput, options?: ReadOptions): Solved;
/**
 * Whether two functions agree wherever both care. The second is read knowing the first one's
 * variables, and an error in it has the `file` `"second"`. Circuits that have been read can be
 * compared too, each with its own files.
 */
export declare function compare(first: Input | TreeInput | Netlist, second: Input | TreeInput | Netlist, options?: ReadOptions): Comparison;
/** The same for one `output`, or with a notation of its own for the second input. */
export declare function compare(first: Input | TreeInput | Netlist, second: Input | TreeInput | Netlist, options?: CompareOptions): Comparison;
/**
 * The size of the BDDs of a function or a circuit and, on request, their picture. Don't-cares are
 * taken as 0, with a warning.
 */
export declare function bdd(input: Input | TreeInput | Netlist, options: BddOptions & {
    draw: true | DrawOptions;
}): Required<BddResult> & FactoredTree;
export declare function bdd(input: Input | TreeInput | Netlist, options?: BddOptions): BddResult & FactoredTree;
/**
 * A function or a circuit as a BDD, a ZDD or an ADD: its picture, the nodes that this shows, and its
 * value at an input. Don't-cares are taken as 0, with a warning.
 */
export declare function diagram(input: Input | TreeInput | Netlist, options?: DiagramOptions): DiagramResult;
