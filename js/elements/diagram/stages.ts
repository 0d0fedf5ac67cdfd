// From the decision trees of all outputs to their shared diagram, one rule and one level at a time.

/** A node of one of the trees. Its children are by their indices among all nodes. */
export interface TreeNode {
  level: number;
  /** Its place across all trees, from 0 to 1. */
  across: number;
  children?: [low: number, high: number];
  value?: number;
}

export interface Stage {
  told: string;
  /** For each node, itself or the node that it has given way to. */
  heirs: number[];
}

export interface Forest {
  nodes: TreeNode[];
  roots: number[];
}

export function forestOf(trees: number[][], depth: number): Forest {
  const nodes: TreeNode[] = [];
  const grow = (tree: number, level: number, place: number): number => {
    const across = (tree + (place + 0.5) / 2 ** level) / trees.length;
    if (level === depth) return nodes.push({ level, across, value: trees[tree]?.[place] }) - 1;
    const low = grow(tree, level + 1, 2 * place);
    const high = grow(tree, level + 1, 2 * place + 1);
    return nodes.push({ level, across, children: [low, high] }) - 1;
  };
  return { nodes, roots: trees.map((_, tree) => grow(tree, 0, 0)) };
}

export function stagesOf(
  { nodes, roots }: Forest,
  order: string[],
  isZeroSuppressed: boolean,
): Stage[] {
  const heirs = nodes.map((_, node) => node);
  const whose = roots.length > 1 ? "Each output's decision tree" : "The decision tree";
  const stages = [
    { told: `${whose} has a leaf for each row of the truth table.`, heirs: [...heirs] },
  ];
  const childrenOf = (node: number): number[] =>
    nodes[node]?.children?.map((child) => heirs[child] ?? child) ?? [];
  const aliveAt = (level: number): number[] =>
    heirs.filter((heir, node) => heir === node && nodes[node]?.level === level);

  const apply = (
    told: string,
    level: number,
    heirOf: (node: number) => number | undefined,
  ): void => {
    const changes = aliveAt(level).map((node) => [node, heirOf(node) ?? node] as const);
    if (changes.every(([node, heir]) => node === heir)) return;
    const replaced = new Map(changes);
    heirs.forEach((heir, node) => (heirs[node] = replaced.get(heir) ?? heir));
    stages.push({ told, heirs: [...heirs] });
  };
  /** Equal nodes give way to the middle one, which keeps the edges short. */
  const merge = (told: string, level: number, keyOf: (node: number) => unknown): void => {
    const alive = aliveAt(level);
    apply(told, level, (node) => {
      const equals = alive.filter((other) => keyOf(other) === keyOf(node));
      return equals[(equals.length - 1) >> 1];
    });
  };

  merge("Leaves of the same value become one.", order.length, (node) => nodes[node]?.value);
  const reason = isZeroSuppressed ? "its 1-edge leads to 0" : "both edges lead to the same node";
  for (const [level, name] of [...order.entries()].reverse()) {
    apply(`A test of ${name} goes if ${reason}.`, level, (node) => {
      const [low, high = 0] = childrenOf(node);
      return (isZeroSuppressed ? nodes[high]?.value === 0 : low === high) ? low : node;
    });
    merge(`Tests of ${name} that have the same two children become one.`, level, (node) =>
      childrenOf(node).join(),
    );
  }
  return stages;
}
