// The commands on decision diagrams.

import { type ReorderMethod, type Reordering, bdd } from "../node.js";
import { type Call, type Command, type Flag, readFlags } from "./command.js";
import { readAs } from "./functions.js";
import { counted } from "./print.js";

const reorderFlags: Record<string, Flag> = {
  reorder: { value: "METHOD", help: "sift, symmetric, group, window2 to window4, annealing, genetic, exact or random" },
  converge: { help: "repeat the reordering until it gains nothing" },
  seed: { value: "N", help: "the seed of whatever is random" },
};

const drawFlags: Record<string, Flag> = {
  svg: { value: "FILE", help: "write the picture as SVG" },
  dot: { value: "FILE", help: "write the picture for Graphviz" },
  "complement-edges": { help: "draw the diagram as it is stored, with one terminal" },
  "max-nodes": { value: "N", help: "draw only the top of a diagram with more nodes (400)" },
};

function reordering(call: Call): Reordering {
  const method = call.string<ReorderMethod>("reorder");
  return method !== undefined && { method, converge: call.has("converge"), seed: call.number("seed") };
}

export const bddCommand: Command = {
  usage: "INPUT",
  summary: "build a function's BDD, count it and draw it",
  flags: {
    order: { value: "ORDER", help: "declared, dfs, or names such as a,b,c" },
    ...reorderFlags,
    ...drawFlags,
    ...readFlags,
  },
  examples: [`"a1 b1 + a2 b2" --order a1,a2,b1,b2 --svg picture.svg`, "-f adder.pla --reorder sift"],
  run(call) {
    const order = call.string("order");
    const { drawing, ...data } = bdd(call.input(), {
      ...call.readOptions(),
      order: order === "declared" || order === "dfs" ? order : call.list("order"),
      reorder: reordering(call),
      draw: (call.has("svg") || call.has("dot")) && {
        complementEdges: call.has("complement-edges"),
        maxNodes: call.number("max-nodes"),
      },
    });
    call.write("svg", () => drawing?.svg);
    call.write("dot", () => drawing?.dot);
    data.warnings.push(...(drawing?.warnings ?? []));
    const lines = data.outputs.map(({ name, minterms }) => `${name}: ${counted(minterms, "minterm")}`);
    return {
      data,
      text: () => [`order: ${data.order.join(", ")}`, counted(data.nodes, "node"), ...lines].join("\n"),
      remarks: [readAs(data)],
    };
  },
};
