// From the decision tree to the reduced diagram, one rule and one level at a time.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pictured } from "../jobs/diagrams.js";
import { Scroll } from "../parts/controls.js";
import { counted } from "../parts/notices.js";

/**
 * Nodes are numbered as in a heap. In each stage, a node stands for itself or has given way to
 * another.
 */
interface Stage {
  told: string;
  heirs: number[];
}

const levelOf = (node: number): number => 31 - Math.clz32(node);
const level = (depth: number): number[] =>
  Array.from({ length: 2 ** depth }, (_, at) => 2 ** depth + at);

function stages(order: string[], leaves: number[], isZeroSuppressed: boolean): Stage[] {
  const heirs = Array.from({ length: 2 * leaves.length }, (_, node) => node);
  const all = [
    { told: "The decision tree has a leaf for each row of the truth table.", heirs: [...heirs] },
  ];
  const value = (node = 0): number | undefined => leaves[node - leaves.length];
  const apply = (
    told: string,
    depth: number,
    heirOf: (node: number, alive: number[]) => number | undefined,
  ): void => {
    const alive = level(depth).filter((node) => heirs[node] === node);
    for (const node of alive) heirs[node] = heirOf(node, alive) ?? node;
    if (alive.some((node) => heirs[node] !== node)) all.push({ told, heirs: [...heirs] });
  };
  const middle = (equals: number[]): number | undefined => equals[(equals.length - 1) >> 1];
  const children = (node: number): string => `${heirs[2 * node]} ${heirs[2 * node + 1]}`;
  apply("Leaves of the same value become one.", order.length, (node, alive) =>
    middle(alive.filter((own) => value(own) === value(node))),
  );
  for (const [depth, name] of [...order.entries()].reverse()) {
    apply(
      `A test of ${name} goes if ${isZeroSuppressed ? "its 1-edge leads to 0" : "both edges lead to the same node"}.`,
      depth,
      (node) => {
        const [low, high] = [heirs[2 * node], heirs[2 * node + 1]];
        return (isZeroSuppressed ? value(high) === 0 : low === high) ? low : node;
      },
    );
    apply(`Tests of ${name} that have the same two children become one.`, depth, (node, alive) =>
      middle(alive.filter((own) => children(own) === children(node))),
    );
  }
  return all;
}

export function Reduction({ shown: { order, leaves, kind } }: { shown: Pictured }): JSX.Element {
  const [step, setStep] = useState(0);
  if (!leaves) return <p class="quiet">The tree is shown for up to 5 variables.</p>;
  const all = stages(order, leaves, kind === "zdd");
  const { told, heirs } = all[step] as Stage;
  const alive = new Set([heirs[1] ?? 1]);
  const edges: [from: number, to: number, isHigh: boolean][] = [];
  for (const node of alive) {
    for (const child of node < leaves.length ? [2 * node, 2 * node + 1] : []) {
      alive.add(heirs[child] ?? child);
      edges.push([node, heirs[child] ?? child, child % 2 === 1]);
    }
  }
  const [width, height] = [Math.max(560, 38 * leaves.length), 84 * order.length + 44];
  const place = (node: number): [number, number] => [
    (width * (node + 0.5)) / 2 ** levelOf(node) - width,
    22 + 84 * levelOf(node),
  ];
  const curve = ([from, to, isHigh]: (typeof edges)[number]): string => {
    const [[x, y], [endX, endY]] = [place(from), place(to)];
    return `M${x} ${y}Q${(x + endX) / 2 + (isHigh ? 22 : -22)} ${(y + endY) / 2 - 8} ${endX} ${endY}`;
  };
  return (
    <>
      <div class="row">
        <button disabled={step === 0} onClick={() => setStep(step - 1)}>
          ‹ Back
        </button>
        <button disabled={step === all.length - 1} onClick={() => setStep(step + 1)}>
          Next ›
        </button>
        <p role="status">
          {told} <strong>{counted(alive.size, "node")}</strong>
          {step === all.length - 1 && ": it is reduced."}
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
          {edges.map((edge) => (
            <path d={curve(edge)} stroke-dasharray={edge[2] ? undefined : "5 4"} />
          ))}
          {[...alive].map((node) => (
            <g transform={`translate(${place(node).join()})`}>
              {node < leaves.length ? (
                <ellipse rx={Math.max(17, 5 * (order[levelOf(node)]?.length ?? 0) + 8)} ry="17" />
              ) : (
                <rect x="-15" y="-15" width="30" height="30" rx="3" />
              )}
              <text dy="0.35em">{order[levelOf(node)] ?? leaves[node - leaves.length]}</text>
            </g>
          ))}
        </svg>
      </Scroll>
    </>
  );
}
