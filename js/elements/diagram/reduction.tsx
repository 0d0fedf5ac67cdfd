// The reduction of the decision trees, as pictures to step through.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Drawn } from "../jobs/starters.js";
import { counted } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";
import { type Stage, type TreeNode, forestOf, stagesOf } from "./stages.js";

const LEAF_WIDTH = 38;
const LEAST_WIDTH = 560;
const LEVEL_HEIGHT = 78;
const RADIUS = 17;

/** The room above the roots, for the outputs' names. */
const TOP = 70;

export function Reduction({ drawn: { request, diagram } }: { drawn: Drawn }): JSX.Element {
  const { order, trees } = diagram;
  const [step, setStep] = useState(0);
  const [{ nodes, roots }, stages] = useMemo(() => {
    const forest = forestOf(
      trees.map(({ leaves }) => leaves),
      order.length,
    );
    return [forest, stagesOf(forest, order, request.options.kind === "zdd")];
  }, []);
  if (trees.length === 0) return <p class="quiet">The tree is shown for up to 5 variables.</p>;

  const { told, heirs } = stages[step] as Stage;
  const heirOf = (node: number): number => heirs[node] ?? node;
  const alive = new Set(roots.map(heirOf));
  const edges: [from: number, to: number, isHigh: boolean][] = [];
  for (const node of alive) {
    nodes[node]?.children?.map(heirOf).forEach((child, branch) => {
      alive.add(child);
      edges.push([node, child, branch === 1]);
    });
  }

  const width = Math.max(LEAST_WIDTH, LEAF_WIDTH * trees.length * 2 ** order.length);
  const height = TOP + LEVEL_HEIGHT * order.length + RADIUS + 4;
  const valueOf = (node: number): number => nodes[node]?.value ?? 0;
  const leaves = [...alive]
    .filter((node) => !nodes[node]?.children)
    .sort((a, b) => valueOf(a) - valueOf(b));
  const placeOf = (node: number): [x: number, y: number] => {
    const { across, level } = nodes[node] as TreeNode;
    // Leaves that have become one stand well apart, so that it is clear where an edge ends.
    const spread =
      step > 0 && leaves.includes(node) ? (leaves.indexOf(node) + 1) / (leaves.length + 1) : across;
    return [width * spread, TOP + LEVEL_HEIGHT * level];
  };
  const curve = (from: number, to: number, isHigh: boolean): string => {
    const [x, y] = placeOf(from);
    const [endX, endY] = placeOf(to);
    return `M${x} ${y}Q${(x + endX) / 2 + (isHigh ? 22 : -22)} ${(y + endY) / 2 - 8} ${endX} ${endY}`;
  };
  const shape = (node: number): JSX.Element => {
    const { level, value } = nodes[node] as TreeNode;
    const name = order[level];
    return (
      <g transform={`translate(${placeOf(node).join()})`}>
        {name === undefined ? (
          <rect x="-15" y="-15" width="30" height="30" rx="3" />
        ) : (
          <ellipse rx={Math.max(RADIUS, 5 * name.length + 8)} ry={RADIUS} />
        )}
        <text dy="0.35em">{name ?? value}</text>
      </g>
    );
  };
  const isLast = step === stages.length - 1;
  return (
    <>
      <div class="row stepper">
        <button disabled={step === 0} onClick={() => setStep(step - 1)}>
          ‹ Back
        </button>
        <button disabled={isLast} onClick={() => setStep(step + 1)}>
          Next ›
        </button>
        <p role="status">
          {told} <strong>{counted(alive.size, "node")}</strong>
          {isLast && ": it is reduced."}
          {isLast &&
            request.options.complementEdges &&
            ` Complement edges then leave ${diagram.nodes}.`}
        </p>
      </div>
      <Scroll label="Decision tree">
        <svg
          class="tree"
          viewBox={`0 0 ${width} ${height}`}
          style={{ minWidth: `${0.6 * width}px`, maxWidth: `${1.5 * width}px` }}
          role="img"
          aria-label={told}
        >
          {roots.map((root, tree) => (
            <g class="root">
              <path d={`M${placeOf(root)[0]} 26L${placeOf(heirOf(root)).join(" ")}`} />
              <text x={placeOf(root)[0]} y="18">
                {trees[tree]?.name}
              </text>
            </g>
          ))}
          {edges.map((edge) => (
            <path d={curve(...edge)} stroke-dasharray={edge[2] ? undefined : "5 4"} />
          ))}
          {[...alive].map(shape)}
        </svg>
      </Scroll>
    </>
  );
}
