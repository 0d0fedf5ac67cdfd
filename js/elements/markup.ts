// An element's state, as a page gives it in HTML: the input as text, and other fields as attributes.

import { type DesignFile, type Kind, blank } from "./state.js";

/** The fields that are no attributes: the input itself, and the history of its edits. */
const UNLISTED = ["text", "files", "earlier"];

/** The field that each attribute sets: `hazard-free` sets `hazardFree`. */
export function fieldsByAttribute(kind: Kind): Map<string, string> {
  const fields = Object.keys(blank[kind]).filter((field) => !UNLISTED.includes(field));
  return new Map(fields.map((field) => [field.replace(/[A-Z]/g, "-$&").toLowerCase(), field]));
}

/** An attribute's text, as a value of the sample's type. A list is JSON, or words. */
export function fromAttribute(text: string | null, sample: unknown): unknown {
  if (text === null) return sample;
  if (typeof sample === "boolean") return text !== "false";
  if (typeof sample === "number") return Number(text);
  if (!Array.isArray(sample)) return text;
  if (!text.trimStart().startsWith("[")) return text.split(/[\s,]+/).filter(Boolean);
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Without the indentation that all lines have from the page, and without blank lines around it. */
function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const common = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(common)).join("\n");
}

/** Markdown and visual editors put line breaks and paragraphs where the author typed new lines. */
function withLineBreaks(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? "";
  const breaks = ["BR", "P", "DIV"].includes(node.nodeName);
  const isFollowedByOne = /^\s*\n/.test(node.nextSibling?.nodeValue ?? "");
  const inner = Array.from(node.childNodes, withLineBreaks).join("");
  return breaks && !isFollowedByOne ? `${inner}\n` : inner;
}

export function textOf(element: Element): string {
  return dedented(withLineBreaks(element));
}

/** The children that name a file, as in `<script type="text/plain" data-file="half.blif">`. */
export function filesOf(element: Element): DesignFile[] {
  return Array.from(element.querySelectorAll("[data-file]"), (child) => ({
    name: child.getAttribute("data-file") ?? "",
    text: `${textOf(child)}\n`,
  }));
}
