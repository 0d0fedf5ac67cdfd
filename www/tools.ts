// The site's tools. Each is one of the package's elements, and a document is that element's state.

import type { Kind, States } from "cofactor/elements";

export const TOOLS = {
  minimize: {
    kind: "function",
    title: "Minimize",
    purpose: "Type a Boolean function any way you like, and get its smallest form, with proof.",
  },
  diagrams: {
    kind: "diagram",
    title: "Diagrams",
    purpose: "Draw a function's decision diagram, and see what the order of its variables does.",
  },
  circuits: {
    kind: "circuit",
    title: "Circuits",
    purpose: "Draw, simulate, compare and convert circuits in BLIF, KISS or AIGER.",
  },
  models: {
    kind: "model",
    title: "Models",
    purpose: "Check an SMV model's properties as you type, and step through its counterexamples.",
  },
} as const satisfies Record<string, { kind: Kind; title: string; purpose: string }>;

export type Tool = keyof typeof TOOLS;

export type StateOf<T extends Tool> = Partial<States[(typeof TOOLS)[T]["kind"]]>;

/** Any tool's state, with any of its fields. */
export type State = Partial<
  States["function"] & States["diagram"] & States["circuit"] & States["model"]
>;

export function isTool(name: unknown): name is Tool {
  return typeof name === "string" && Object.hasOwn(TOOLS, name);
}

/** The state as the tool's element would hold it: every field, each of the right type. */
export function completed(tool: Tool, fields: unknown): State {
  const element = document.createElement(`cofactor-${TOOLS[tool].kind}`);
  element.state = fields as State;
  return element.state;
}

/** What a link or a page needs of a state: not its history, nor a field that is as in a blank one. */
export function essentials(tool: Tool, state: State): State {
  const blank: Record<string, unknown> = completed(tool, {});
  const differs = ([field, value]: [string, unknown]): boolean =>
    field !== "earlier" && JSON.stringify(value) !== JSON.stringify(blank[field]);
  return Object.fromEntries(Object.entries(completed(tool, state)).filter(differs));
}

/** The fields that only say how work is looked at. A change of these makes no new document. */
const WAYS_OF_LOOKING = new Set<string>([
  "panel",
  "side",
  "tie",
  "output",
  "rows",
  "to",
  "sumForm",
  "productForm",
  "hazardFree",
  "shareTerms",
  "kind",
  "complement",
  "ones",
  "shown",
  "showsOther",
  "engine",
  "bound",
  "earlier",
] satisfies (keyof State)[]);

export function isSameWork(a: State, b: State): boolean {
  const fields = Object.keys(a).filter((field) => !WAYS_OF_LOOKING.has(field)) as (keyof State)[];
  return fields.every(
    (field) => a[field] === b[field] || JSON.stringify(a[field]) === JSON.stringify(b[field]),
  );
}

/** The first words of a state's input. */
export function firstLine({ text, files, top }: State): string {
  const start = (text ?? (top || files?.[0]?.name) ?? "").trimStart().slice(0, 80);
  return start.replace(/^(--|#)\s*/, "").split("\n")[0] ?? "";
}
