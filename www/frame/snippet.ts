// The HTML that puts a document into another page.

import { type State, TOOLS, type Tool, essentials } from "../tools.js";

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function attribute(field: string, value: unknown): string {
  const name = field.replace(/[A-Z]/g, "-$&").toLowerCase();
  if (value === true) return ` ${name}`;
  const areWords =
    Array.isArray(value) && value.every((item) => typeof item === "string" && /^\w+$/.test(item));
  const text = areWords
    ? value.join(" ")
    : typeof value === "string"
      ? value
      : JSON.stringify(value);
  return ` ${name}="${escaped(text).replaceAll('"', "&quot;").replaceAll("\n", "&#10;")}"`;
}

/** Markdown ends a block of HTML at a blank line, so the snippet has none. */
function content(text: string): string {
  return `\n${escaped(text.trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;")}\n`;
}

export interface Choices {
  /** `undefined` for all. */
  panels?: string[];
  isReadOnly: boolean;
}

export function snippet(tool: Tool, state: State, { panels, isReadOnly }: Choices): string {
  const { text = "", files, ...fields } = essentials(tool, state);
  const given = { ...fields, ...(panels && { panels }), ...(isReadOnly && { readonly: true }) };
  const attributes = Object.entries(given).map(([field, value]) => attribute(field, value));
  const parts = files?.map(
    (file) => `\n<div${attribute("dataFile", file.name)}>${content(file.text)}</div>`,
  );
  const tag = `cofactor-${TOOLS[tool].kind}`;
  return [
    `<script type="module" src="${new URL("pkg/elements.js", document.baseURI).href}"></script>`,
    `<div><${tag}${attributes.join("")}>${parts ? `${parts.join("")}\n` : content(text)}</${tag}></div>`,
  ].join("\n");
}
