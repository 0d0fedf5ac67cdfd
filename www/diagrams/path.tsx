// A diagram with the paths that some inputs take.

import type { DrawnEdge } from "cofactor";
import type { JSX } from "preact";
import type { Pictured } from "../jobs/diagrams.js";
import { Picture } from "../parts/picture.js";

function followed(
  { drawing, kind, order }: Pictured,
  root: number,
  ones: string[],
): { edges: DrawnEdge[]; value: string } {
  const [edges, untested] = [
    [] as DrawnEdge[],
    new Set(ones.filter((name) => order.includes(name))),
  ];
  for (let at = root; ;) {
    const node = drawing.nodes[at];
    const variable = drawing.rows.find(({ y }) => y === node?.y)?.variable ?? "";
    const branch =
      at === root
        ? "root"
        : node?.role === "decision" && untested.delete(variable)
          ? "high"
          : "low";
    const edge = drawing.edges.find((own) => own.from === at && own.branch === branch);
    if (edge) {
      edges.push(edge);
      at = edge.to;
      continue;
    }
    if (node?.role !== "terminal") return { edges, value: "?" };
    // In a ZDD, a variable that a path skips must be 0.
    if (kind === "zdd")
      return { edges, value: untested.size || ["0", "∅", "⊥"].includes(node.label) ? "0" : "1" };
    const isFlipped = edges.filter(({ complemented }) => complemented).length % 2 === 1;
    return { edges, value: isFlipped ? String(1 - Number(node.label)) : node.label };
  }
}

export function LitDiagram({ shown, ones }: { shown: Pictured; ones: string[] }): JSX.Element {
  const { nodes, svg, dot, tikz } = shown.drawing;
  const paths = nodes.flatMap(({ role, label }, at) =>
    role === "root" ? [{ label, ...followed(shown, at, ones) }] : [],
  );
  const curve = ({ points }: DrawnEdge): string =>
    points.map(({ x, y }, at) => `${["M", "C"][at] ?? " "}${x} ${y}`).join("");
  return (
    <>
      <p class="row">
        <code class="grow one" id="values">
          {paths.map(({ label, value }) => `${label} = ${value}`).join(", ")}
        </code>
        <span class="quiet">
          Dashed edges are 0, solid ones 1. The wide path is that of the inputs.
        </span>
      </p>
      <Picture
        label="Decision diagram"
        svg={svg}
        documents={[
          ["DOT", "dot", dot],
          ["TikZ", "tex", tikz],
        ]}
      >
        <path class="path" d={paths.flatMap(({ edges }) => edges.map(curve)).join("")} />
      </Picture>
    </>
  );
}
