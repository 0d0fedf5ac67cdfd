// The files of a circuit's design: which includes which, and which is the top.

import { lastPart } from "../base/files.js";
import type { DesignFile } from "./state.js";

export interface Design {
  files: DesignFile[];
  /** The name of the file that is read first. */
  top: string;
}

/** The word after each use of a BLIF keyword. */
export function wordsAfter(keyword: "search" | "subckt" | "model", text: string): string[] {
  const pattern = new RegExp(`^[ \\t]*\\.${keyword}[ \\t]+([^\\s#]+)`, "gm");
  return Array.from(text.matchAll(pattern), ([, word = ""]) => word);
}

/** The other files that a file searches, or whose models it uses and does not define. */
function includedBy(file: DesignFile, files: DesignFile[], models: Set<string>[]): DesignFile[] {
  const searched = new Set(wordsAfter("search", file.text).map(lastPart));
  const defined = models[files.indexOf(file)];
  const used = [...new Set(wordsAfter("subckt", file.text))].filter((name) => !defined?.has(name));
  return files.filter(
    (other, at) =>
      other !== file &&
      (searched.has(lastPart(other.name)) || used.some((name) => models[at]?.has(name))),
  );
}

/** The file that includes the most others, directly or not. Of equals, the first. */
export function topOf(files: DesignFile[]): string {
  if (files.length < 2) return files[0]?.name ?? "";
  const models = files.map(({ text }) => new Set(wordsAfter("model", text)));
  const includes = new Map(files.map((file) => [file, includedBy(file, files, models)]));
  const counts = files.map((file) => {
    const reached = new Set([file]);
    for (const next of reached) includes.get(next)?.forEach((other) => reached.add(other));
    return reached.size;
  });
  return files[counts.indexOf(Math.max(...counts))]?.name ?? "";
}

export function designOf(files: DesignFile[], top: string): Design {
  return { files, top: files.some(({ name }) => name === top) ? top : topOf(files) };
}

/** The files with another text for one of them, which is added if it is not there. */
export function withText(files: DesignFile[], name: string, text: string): DesignFile[] {
  const at = files.findIndex((file) => file.name === name);
  return at < 0 ? [...files, { name, text }] : files.with(at, { name, text });
}

/** What a circuit's one file is called until it has a name. */
export const UNNAMED = "circuit.blif";
