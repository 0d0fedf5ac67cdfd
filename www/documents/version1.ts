// Links and browser storage of version 1, in which each tool had one piece of work.

import { type State, type Tool, TOOLS, completed, isSameWork } from "../tools.js";
import { importOnce, newId } from "./database.js";
import { readNote } from "./notes.js";

const KEY = "cofactor.work.1";

type Fields = Record<string, unknown>;

export function stateOfVersion1(tool: Tool, stored: unknown): State {
  const fields = Object(stored) as Fields;
  // A diagram without an order had its variables as they appear.
  if (tool === "diagrams") return completed(tool, { ...fields, sortVariables: false });
  if (tool !== "circuits") return completed(tool, fields);
  const names: unknown[] = Array.isArray(fields.names) ? fields.names : [];
  const files = names.map((name, at) => ({
    name,
    text: (Object(fields.texts) as Fields)[at] ?? "",
  }));
  const top = names.includes(fields.top) ? fields.top : names[0];
  const panel = fields.panel === "gates" ? "structure" : fields.panel;
  return completed(tool, { ...fields, files, top, panel });
}

export function themeOfVersion1(): unknown {
  return (Object(readNote("localStorage", KEY)) as Fields).theme;
}

/** Each tool's work, after what that had displaced. */
export function workOfVersion1(tool: Tool): [part: string, stored: unknown][] {
  const storage = Object(readNote("localStorage", KEY)) as Fields;
  return ["earlier", "work"].flatMap((part) => {
    const stored = (Object(storage[part]) as Fields)[tool];
    return stored ? [[part, stored] as [string, unknown]] : [];
  });
}

/**
 * Makes documents of the old storage, and gives the id of each tool's newest. The storage stays, and
 * is read at each visit, since a tab of the old site may still write to it.
 */
export async function importVersion1(): Promise<Partial<Record<Tool, string>>> {
  const newest: Partial<Record<Tool, string>> = {};
  for (const tool of Object.keys(TOOLS) as Tool[]) {
    for (const [part, stored] of workOfVersion1(tool)) {
      const state = stateOfVersion1(tool, stored);
      if (isSameWork(state, completed(tool, {}))) continue;
      const changed = Date.now() - Number(part === "earlier");
      const document = { id: newId(), tool, name: "", state, revision: 1, changed };
      if (await importOnce(`${part} ${tool}`, JSON.stringify(stored), document))
        newest[tool] = document.id;
    }
  }
  return newest;
}
