// The commands on decision diagrams.

import {
  type BddOptions,
  type DiagramFormat,
  type DrawOptions,
  type Drawing,
  type ReorderMethod,
  type Reordering,
  bdd,
} from "../node.js";
import { type Call, type Command, type Flag, readFlags, treeFlag, usageError } from "./command.js";
import { readAs } from "./functions.js";
import { counted } from "./print.js";

const reorderFlags: Record<string, Flag> = {
  reorder: {
    value: "METHOD",
    help: "sift, symmetric, group, window2 to window4, annealing, genetic, exact or random",
  },
  converge: { help: "repeat the reordering until it gains nothing" },
  seed: { value: "N", help: "the seed of whatever is random" },
};

export const drawFlags: Record<string, Flag> = {
  svg: { value: "FILE", help: "write the picture as SVG" },
  dot: { value: "FILE", help: "write the picture for Graphviz" },
  tikz: { value: "FILE", help: "write the picture for LaTeX" },
  "complement-edges": { help: "draw the diagram as it is stored, with one terminal" },
  "max-nodes": { value: "N", help: "draw only the top of a diagram with more nodes (400)" },
};

const RANDOM_METHODS: ReorderMethod[] = ["annealing", "genetic", "random"];

function reordering(call: Call): Reordering {
  const method = call.string<ReorderMethod>("reorder");
  if (method === undefined) call.ignore(["converge", "seed"], "without --reorder");
  else if (!RANDOM_METHODS.includes(method))
    call.ignore(["seed"], `with --reorder ${method}, which is not random`);
  return (
    method !== undefined && { method, converge: call.has("converge"), seed: call.number("seed") }
  );
}

const PICTURES = ["svg", "dot", "tikz"] as const;

/** How to draw, if any picture is asked for. */
export function drawOptions(call: Call): DrawOptions | false {
  const options = {
    complementEdges: call.has("complement-edges"),
    maxNodes: call.number("max-nodes"),
  };
  if (PICTURES.some((flag) => call.has(flag))) return options;
  call.ignore(["complement-edges", "max-nodes"], "without --svg, --dot or --tikz");
  return false;
}

export function writePictures(call: Call, drawing: Drawing | undefined): void {
  for (const flag of PICTURES) call.write(flag, () => drawing?.[flag]);
}

export const fileFlags: Record<string, Flag> = {
  save: { value: "FILE", help: "save the diagrams, for `eval -f` and `manager.load`" },
  dddmp: { value: "FILE", help: "write the diagrams for CUDD or OxiDD" },
  blif: { value: "FILE", help: "write the diagrams as a circuit of multiplexers" },
};

const FORMATS: Record<string, DiagramFormat> = {
  save: "saved",
  dddmp: "dddmp",
  blif: "blif",
  factored: "factored",
  "write-order": "order",
};

function chosenOrder(call: Call): BddOptions["order"] {
  const values = new Set(call.all("order"));
  const rule = (["declared", "dfs"] as const).find((name) => values.has(name));
  if (rule && values.size > 1) throw usageError(`--order ${rule} excludes any other --order`);
  return rule ?? call.list("order");
}

export const bddCommand: Command = {
  usage: "INPUT",
  summary: "build the BDD of a function or a circuit, count it and draw it",
  flags: {
    order: { value: "ORDER", repeats: true, help: "declared, dfs, or names such as a,b,c" },
    "order-file": { value: "FILE", help: "read the order from a file" },
    "write-order": { value: "FILE", help: "write the final order to a file" },
    ...reorderFlags,
    ...drawFlags,
    ...fileFlags,
    factored: { help: "also print the diagram as a nested formula" },
    statistics: { help: "also print the manager's statistics" },
    ...treeFlag,
    ...readFlags,
    model: { value: "NAME", help: "a circuit's top model, if it is not the first" },
  },
  examples: [
    `"a1 b1 + a2 b2" --order a1,a2,b1,b2 --svg picture.svg`,
    "-f adder.pla --reorder sift",
    "-f counter.blif --write-order counter.ord",
  ],
  isInterruptible: true,
  run(call) {
    const { drawing, exported, ...data } = bdd(call.input(), {
      ...call.readOptions(),
      ...call.tree(),
      order: chosenOrder(call),
      orderFile: call.orderFile("order-file"),
      model: call.string("model"),
      reorder: reordering(call),
      draw: drawOptions(call),
      export: Object.entries(FORMATS).flatMap(([flag, format]) => (call.has(flag) ? [format] : [])),
    });
    if (data.notation !== "blif")
      call.ignore(["model"], "on a function: only a circuit has models");
    writePictures(call, drawing);
    for (const flag of [...Object.keys(fileFlags), "write-order"])
      call.write(flag, () => exported[FORMATS[flag] ?? "saved"]);
    data.warnings.push(...(drawing?.warnings ?? []));
    const lines = [
      `order: ${data.order.join(", ")}`,
      counted(data.nodes, "node"),
      ...[...data.outputs, ...data.nextStates].map(
        ({ name, minterms }) => `${name}: ${counted(minterms, "minterm")}`,
      ),
      ...(exported.factored === undefined ? [] : [exported.factored]),
      ...(call.has("statistics")
        ? Object.entries(data.statistics).map((entry) => entry.join(": "))
        : []),
    ];
    return {
      data: { ...data, factored: exported.factored },
      text: () => lines.join("\n"),
      remarks: [readAs(call, data)],
    };
  },
};
