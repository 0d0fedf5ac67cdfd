// The commands of two-level minimization.

import { type MinimizeOptions, type Minimized, type Notation, minimize } from "../node.js";
import { type Command, readFlags, toFlag } from "./command.js";
import { readAs } from "./functions.js";
import { counted } from "./print.js";

function verdict({ cost, optimal, lowerBound, form }: Minimized): string {
  const size = `${counted(cost.terms, "term")}, ${counted(cost.literals, "literal")}`;
  const among = form === "pos" ? "products of sums" : "sums of products";
  if (optimal.literals) return `${size}: proven least among ${among}`;
  if (optimal.terms) return `${size}: the terms are proven fewest among ${among}, the literals are not`;
  return `${size}: the best found; at least ${counted(lowerBound, "term")} needed`;
}

export const minimizeCommand: Command = {
  usage: "INPUT",
  summary: "find the smallest sum of products or product of sums",
  flags: {
    exact: { help: "go on until the number of terms is proven" },
    heuristic: { help: "be quick, without searching for a proof" },
    pos: { help: "give a product of sums" },
    objective: { value: "COST", help: "literals (after terms; the default), terms or gate-inputs" },
    effort: { value: "FACTOR", help: "scale the fixed efforts" },
    "hazard-free": { help: "add the terms that prevent glitches" },
    ...toFlag,
    ...readFlags,
  },
  examples: [`"a'b + ab + ab'"`, `"F(A,B,C) = Σm(1,2,3,6) + d(4,5)" --pos`, "-f adder.pla --exact --time-limit 30"],
  run(call) {
    const data = minimize(call.input(), {
      ...call.readOptions(),
      mode: call.oneOf("exact", "heuristic"),
      form: call.oneOf("pos"),
      objective: call.string<NonNullable<MinimizeOptions["objective"]>>("objective"),
      effort: call.number("effort"),
      hazardFree: call.has("hazard-free"),
      to: call.string<Notation>("to"),
    });
    const remarks = [readAs(data)];
    // A comment, so that a PLA file stays one.
    const mark = data.text.startsWith(".i ") ? "# " : "";
    return { data, text: () => `${data.text}\n${mark}${verdict(data)}`, remarks };
  },
};
