// What the user has made, and its two stored forms: the browser's storage and a link.
// docs/formats.md has both.

import { circuitExamples, diagramExamples, functionExamples, modelExamples } from "./gallery.js";

const VERSION = 1;
const KEY = `cofactor.work.${VERSION}`;

/** Every field is a string, a number, a Boolean or a list of strings. */
export const blank = {
  minimize: {
    text: "",
    from: "",
    to: "",
    side: "sop",
    output: "",
    tie: 0,
    separate: false,
    panel: "steps",
    other: "",
  },
  diagrams: {
    text: "",
    kind: "bdd",
    order: [] as string[],
    complement: false,
    ones: [] as string[],
    panel: "diagram",
  },
  circuits: {
    names: [] as string[],
    texts: [] as string[],
    top: "",
    shown: "",
    vectors: [] as string[],
    other: "",
    panel: "gates",
  },
  models: {
    text: "",
    engine: "bdd",
    bound: 10,
    panel: "properties",
    trace: "",
    lines: [] as string[],
  },
};

export type Work = typeof blank;
export type Tool = keyof Work;
export type Example<T extends Tool> = [name: string, fields: Partial<Work[T]>];

export const tools = Object.keys(blank) as Tool[];

export const examples: { [T in Tool]: Example<T>[] } = {
  minimize: functionExamples,
  diagrams: diagramExamples,
  circuits: circuitExamples,
  models: modelExamples,
};

export interface ToolProps<T extends Tool> {
  work: Work[T];
  change: (fields: Partial<Work[T]>) => void;
  /** Starts anew from these fields. What was there can be brought back. */
  replace: (fields: Partial<Work[T]>) => void;
}

export interface Stored {
  work: Work;
  /** What an example, a file or a link has displaced. */
  earlier: Partial<Work>;
  theme: string;
}

/** The fields that have the right type, and blank ones for the rest. */
export function checked<T extends Tool>(tool: T, fields: unknown): Work[T] {
  const given = Object(fields) as Record<string, unknown>;
  const fits = (value: unknown, like: unknown): boolean =>
    Array.isArray(like)
      ? Array.isArray(value) && value.every((own) => typeof own === "string")
      : typeof value === typeof like;
  const entries = Object.entries<unknown>(blank[tool]).map(([name, like]) => [
    name,
    fits(given[name], like) ? given[name] : like,
  ]);
  return Object.fromEntries(entries) as Work[T];
}

export function load(): Stored {
  let stored: Partial<Stored> = {};
  try {
    stored = Object(JSON.parse(localStorage.getItem(KEY) ?? "{}")) as Partial<Stored>;
  } catch {
    // Without storage, or with a damaged one, each tool opens on its example.
  }
  const work = tools.map((tool) => [
    tool,
    checked(tool, stored.work?.[tool] ?? examples[tool][0]?.[1]),
  ]);
  const earlier = tools.flatMap((tool) =>
    stored.earlier?.[tool] ? [[tool, checked(tool, stored.earlier[tool])]] : [],
  );
  return {
    work: Object.fromEntries(work) as Work,
    earlier: Object.fromEntries(earlier) as Partial<Work>,
    theme: String(stored.theme ?? ""),
  };
}

/**
 * Stores one tool's work beside what other tabs have stored, and tells whether the browser took it.
 */
export function save(tool: Tool, { work, earlier, theme }: Stored): boolean {
  const old = load();
  const merged = {
    work: { ...old.work, [tool]: work[tool] },
    earlier: { ...old.earlier, [tool]: earlier[tool] },
    theme,
  };
  try {
    localStorage.setItem(KEY, JSON.stringify(merged));
    return true;
  } catch {
    return false;
  }
}

function through(data: BlobPart, stream: CompressionStream | DecompressionStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(stream));
}

/** The part of a link after `#`. */
export async function linkTo<T extends Tool>(tool: T, fields: Work[T]): Promise<string> {
  const bytes = new Uint8Array(
    await through(JSON.stringify(fields), new CompressionStream("deflate")).arrayBuffer(),
  );
  const digits = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `${tool}/${VERSION}/${digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function fromLink(version: string, digits: string): Promise<unknown> {
  if (version !== String(VERSION))
    throw new Error("This link is from a later version. Reload the page, and try again.");
  try {
    const bytes = Uint8Array.from(atob(digits.replaceAll("-", "+").replaceAll("_", "/")), (own) =>
      own.charCodeAt(0),
    );
    return await through(bytes, new DecompressionStream("deflate")).json();
  } catch (cause) {
    throw new Error("This link is damaged, perhaps cut short. Your own work is shown.", { cause });
  }
}
