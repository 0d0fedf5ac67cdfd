import type { Gate, Notation } from "../generated/types.js";
/** The stretch of the input that a node was read from, without the brackets around it. */
export interface Span {
    /** The node's text is `input.slice(start, end)`. */
    start: number;
    end: number;
    /** Where it begins, from 1, as in an error. */
    line: number;
    column: number;
}
/**
 * A formula. A `variable` is also an atom of a condition, and an `output` stands for the value of
 * another output.
 */
export type Tree = {
    span?: Span;
} & ({
    type: "constant";
    value: boolean;
} | {
    type: "variable" | "output";
    name: string;
} | {
    type: "not";
    operand: Tree;
} | {
    type: Gate;
    operands: readonly Tree[];
});
export interface OutputTree {
    /** `null` for a formula without a head. */
    name: string | null;
    value: Tree;
    /** Where the value does not matter. */
    dontCare: Tree | null;
}
/** A whole function as trees. */
export interface FunctionTree {
    type: "function";
    variables: string[];
    outputs: [OutputTree, ...OutputTree[]];
    /** The notation in which results are written, unless another is asked for. */
    notation: Notation;
}
/** A function as data: one formula, or a `FunctionTree` of which only the values are needed. */
export type TreeInput = Tree | {
    type: "function";
    variables?: readonly string[];
    outputs: readonly (Partial<OutputTree> & {
        value: Tree;
    })[];
    notation?: Notation;
};
