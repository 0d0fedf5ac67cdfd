// The examples in the README and the manual.

import { readFileSync, readdirSync } from "node:fs";

const root = new URL("../", import.meta.url);

export const pages = [
  "README.md",
  ...readdirSync(new URL("docs", root)).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

/** A block whose fence names a file after its language is a file of a project. */
export function blocksOf(page) {
  const fences = readFileSync(new URL(page, root), "utf8").matchAll(
    /^```(\w*) ?(.*)\n([^]*?)^```/gm,
  );
  return [...fences].map(([, language, file, code]) => ({ language, file, code }));
}
