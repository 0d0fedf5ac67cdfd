// Formulas as typed data.

import { reading } from "../base/arguments.js";
import type { Source } from "../base/calls.js";
import { invalidArgument } from "../base/error.js";
import type { Gate, Notation } from "../generated/types.js";
import type { Netlist } from "../netlist/netlist.js";
import type { Input } from "./input.js";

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
export type Tree = { span?: Span } & (
  | { type: "constant"; value: boolean }
  | { type: "variable" | "output"; name: string }
  | { type: "not"; operand: Tree }
  | { type: Gate; operands: readonly Tree[] }
);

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
export type TreeInput =
  | Tree
  | {
      type: "function";
      variables?: readonly string[];
      outputs: readonly (Partial<OutputTree> & { value: Tree })[];
      notation?: Notation;
    };

/** @internal A tree as one list of nodes, which refer to each other by their places. */
export interface FlatTree {
  nodes: object[];
  outputs: { name?: string | null; value: number; dontCare: number | null }[];
  variables?: readonly string[];
  notation?: Notation;
}

function isTree(value: unknown): value is TreeInput {
  return (
    typeof value === "object" && value !== null && typeof (value as Partial<Tree>).type === "string"
  );
}

/**
 * @internal An input as the module takes it. A tree becomes one list of nodes that refer to each
 *   other by their places, so that none is too deep, and a part that is shared stays one.
 */
export function flat(input: Input | TreeInput | Netlist): Source {
  return reading((): Source => {
    // The module has no use for a `Blob` or a `File`, and says so.
    if (!isTree(input) || Symbol.toStringTag in input) return input as Source;
    const places = new Map<Tree, number>();
    const place = (node: unknown): number => {
      if (!isTree(node) || node.type === "function")
        throw invalidArgument("each node of a tree needs a `type`");
      const known = places.get(node) ?? places.size;
      places.set(node, known);
      return known;
    };
    const { outputs, variables, notation } = input.type === "function" ? input : wholeOf(input);
    for (const output of listOf(outputs, "outputs")) {
      const unknown = Object.keys(output ?? {}).find(
        (key) => !["name", "value", "dontCare"].includes(key),
      );
      if (unknown !== undefined)
        throw invalidArgument(`an output has no \`${unknown}\`; choose from name, value, dontCare`);
    }
    const roots = listOf(outputs, "outputs").map((output) => ({
      name: output?.name,
      value: place(output?.value),
      dontCare: output?.dontCare == null ? null : place(output.dontCare),
    }));
    const nodes: object[] = [];
    // A map is walked in the order of insertion, and the walk takes in what is added meanwhile.
    for (const node of places.keys()) {
      if (node.type === "constant") nodes.push({ type: node.type, value: node.value });
      else if (node.type === "not") nodes.push({ type: node.type, operand: place(node.operand) });
      else if (node.type === "variable" || node.type === "output")
        nodes.push({ type: node.type, name: node.name });
      else
        nodes.push({
          type: node.type,
          operands: listOf("operands" in node ? node.operands : null, "operands").map(place),
        });
    }
    return { nodes, outputs: roots, variables, notation };
  });
}

function wholeOf(value: Tree): Exclude<TreeInput, Tree> {
  return { type: "function", outputs: [{ value }] };
}

function listOf<T>(list: readonly T[] | null, name: string): T[] {
  if (!Array.isArray(list))
    throw invalidArgument(`a node of this \`type\` needs an array of \`${name}\``);
  return [...(list as readonly T[])];
}
