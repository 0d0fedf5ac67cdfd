// The jobs of the Diagrams tool.

import { type Add, type Diagram, type Drawing, Manager, type Warning, read } from "cofactor";
import { limits } from "./limits.js";

/** The most variables of a decision tree that fits on a page. */
const TREE_VARIABLES = 5;
const DRAWN_NODES = 2500;

export interface Request {
  text: string;
  kind: string;
  order: string[];
}

export interface Pictured {
  kind: string;
  order: string[];
  nodes: number;
  drawing: Drawing;
  warnings: Warning[];
  /** The first diagram's value at each leaf of its decision tree. */
  leaves?: number[];
}

/**
 * The diagrams by name, and the first of them as an ADD. An ADD reads the outputs as bits, the
 * first one lowest.
 */
function built(
  manager: Manager,
  { text, kind, order }: Request,
  variables: string[],
): [Record<string, Diagram>, () => Add] {
  for (const name of [...order.filter((own) => variables.includes(own)), ...variables])
    manager.variable(name).dispose();
  const outputs = Object.entries(manager.parseAll(text));
  if (kind === "add") {
    const value = outputs.reduceRight(
      (sum, [, f]) => sum.apply("times", 2).apply("plus", f.toAdd()),
      manager.number(0),
    );
    return [{ value }, () => value];
  }
  const diagrams = outputs.map(([name, f]): [string, Diagram] => [
    name,
    kind === "zdd" ? f.toZdd() : f,
  ]);
  return [Object.fromEntries(diagrams), () => (outputs[0]?.[1] ?? manager.false).toAdd()];
}

export function diagram(request: Request, complementEdges: boolean): Pictured {
  using manager = new Manager(limits);
  const { variables, warnings } = read(request.text, limits);
  const [diagrams, first] = built(manager, request, variables);
  const order = manager.order();
  const drawing = manager.draw(diagrams, { complementEdges, maxNodes: DRAWN_NODES });
  const row = (at: number): Record<string, boolean> =>
    Object.fromEntries(
      order.map((name, bit) => [name, ((at >> (order.length - 1 - bit)) & 1) === 1]),
    );
  const tree = order.length <= TREE_VARIABLES ? first() : undefined;
  const isWhole = drawing.warnings.length === 0;
  return {
    kind: request.kind,
    order,
    nodes: isWhole
      ? drawing.nodes.filter(({ role }) => role !== "root").length
      : manager.nodeCount(diagrams),
    drawing,
    warnings: [...warnings, ...drawing.warnings],
    leaves: tree && Array.from({ length: 2 ** order.length }, (_, at) => tree.evaluate(row(at))),
  };
}

export function reorder(request: Request, method: "sift" | "exact"): string[] {
  using manager = new Manager(limits);
  // The scope frees all but the diagrams that are shown, so only their size counts.
  manager.scope(() => built(manager, request, read(request.text, limits).variables)[0]);
  manager.reorder({ method, converge: method === "sift" });
  return manager.order();
}
