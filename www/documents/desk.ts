// The document that this tab shows in each tool. Whatever is opened goes beside the others.

import { examples } from "../gallery.js";
import { type State, type Tool, completed, essentials, isSameWork } from "../tools.js";
import { type Document, list, read, remove, write } from "./database.js";
import { readNote, writeNote } from "./notes.js";
import { OpenDocument, rescueUnsaved } from "./open.js";
import { importVersion1, stateOfVersion1, workOfVersion1 } from "./version1.js";

/** What a reload comes back to: a stored document, or a draft. */
interface Bookmark {
  id?: string;
  draft?: Pick<Document, "name" | "state">;
}

const bookmarkKey = (tool: Tool): string => `cofactor.shown.1.${tool}`;

export class Desk {
  readonly #shown = new Map<Tool, OpenDocument>();
  /** Those that are no longer shown, and not yet stored. */
  readonly #leaving = new Set<OpenDocument>();
  readonly #onChange: () => void;
  /** Commands run one after another, in the order in which they were given. */
  #queue: Promise<unknown>;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#queue = this.#takeInOlderWork().catch(() => {});
    addEventListener("pagehide", () => this.#leave());
    addEventListener("beforeunload", (event) => this.#leave() || event.preventDefault());
  }

  async #takeInOlderWork(): Promise<void> {
    const rescued = await rescueUnsaved();
    const imported = await importVersion1();
    for (const tool of Object.keys(examples) as Tool[]) {
      const id = imported[tool] ?? rescued.get(this.#bookmark(tool).id ?? "");
      if (id) writeNote("sessionStorage", bookmarkKey(tool), { id });
    }
  }

  #leave(): boolean {
    return [...this.#shown.values(), ...this.#leaving]
      .map((open) => open.leaveUnsaved())
      .every(Boolean);
  }

  #bookmark(tool: Tool): Bookmark {
    return Object(readNote("sessionStorage", bookmarkKey(tool))) as Bookmark;
  }

  #changed(tool: Tool): void {
    const { document, isDraft } = this.#shown.get(tool) ?? {};
    const bookmark = isDraft ? { draft: document } : { id: document?.id };
    writeNote("sessionStorage", bookmarkKey(tool), bookmark);
    this.#onChange();
  }

  #inTurn<T>(command: () => Promise<T> | T): Promise<T> {
    const result = this.#queue.then(command);
    this.#queue = result.catch(() => {});
    return result;
  }

  #show(document: Document, isDraft: boolean): OpenDocument {
    const { tool } = document;
    const before = this.#shown.get(tool);
    if (before?.document.id === document.id) return before;
    if (before) {
      this.#leaving.add(before);
      void before.close().then(() => before.isRefused || this.#leaving.delete(before));
    }
    // Work that the browser has refused lives only here, so it is taken up as it was left.
    const kept = [...this.#leaving].find(
      (open) => open.isRefused && open.document.id === document.id,
    );
    const state = completed(tool, document.state);
    const open =
      kept ?? new OpenDocument({ ...document, state }, isDraft, () => this.#changed(tool));
    this.#leaving.delete(open);
    this.#shown.set(tool, open);
    this.#changed(tool);
    return open;
  }

  async #recent(tool: Tool): Promise<Document[]> {
    const here = [this.#shown.get(tool), ...this.#leaving].flatMap((open) =>
      open?.document.tool === tool ? [open] : [],
    );
    await Promise.all(here.map((open) => open.settled()));
    const refused = here.filter(({ isRefused }) => isRefused).map(({ document }) => document);
    const stored = await list(tool).catch(() => []);
    return [
      ...refused,
      ...stored.filter(({ id }) => !refused.some((document) => document.id === id)),
    ];
  }

  /** The latest document or, for a first visitor, the first example. */
  async #showLatest(tool: Tool, isFirstLook: boolean): Promise<void> {
    const [latest] = await this.#recent(tool);
    if (latest) return void this.#show(latest, false);
    const [name = "", state = {}] = (isFirstLook && examples[tool][0]) || [];
    this.#show(OpenDocument.blank(tool, name, state), true);
  }

  shown(tool: Tool): OpenDocument | undefined {
    return this.#shown.get(tool);
  }

  /** Brings up what this tab last showed in a tool. */
  enter(tool: Tool): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#shown.has(tool)) return;
      const { id, draft } = this.#bookmark(tool);
      if (draft)
        return void this.#show(OpenDocument.blank(tool, String(draft.name), draft.state), true);
      try {
        const document = await read(id ?? "");
        if (document) this.#show(document, false);
        else await this.#showLatest(tool, true);
      } catch {
        // Without a database, the old storage is still shown.
        const stored = workOfVersion1(tool).at(-1)?.[1];
        if (stored) this.#show(OpenDocument.blank(tool, "", stateOfVersion1(tool, stored)), true);
        else await this.#showLatest(tool, true);
      }
    });
  }

  edit(open: OpenDocument, state: State): void {
    const before = open.isDraft;
    open.edit(state);
    if (before) this.#changed(open.document.tool);
  }

  /** A tool's documents, the latest first. */
  recent(tool: Tool): Promise<Document[]> {
    return this.#inTurn(() => this.#recent(tool));
  }

  openStored(document: Document): Promise<unknown> {
    return this.#inTurn(async () => {
      const recent = await this.#recent(document.tool);
      return this.#show(recent.find(({ id }) => id === document.id) ?? document, false);
    });
  }

  openDraft(tool: Tool, name: string, state: State): Promise<unknown> {
    return this.#inTurn(() => this.#show(OpenDocument.blank(tool, name, state), true));
  }

  /** Opens a link or a file. If a document holds just that already, it is the one that is shown. */
  openNew(tool: Tool, name: string, given: State): Promise<void> {
    return this.#inTurn(async () => {
      const state = completed(tool, given);
      const json = JSON.stringify(essentials(tool, state));
      const isEqual = (other: Document): boolean =>
        isSameWork(state, other.state) && JSON.stringify(essentials(tool, other.state)) === json;
      const equal = (await this.#recent(tool)).find(isEqual);
      const open = this.#show(equal ?? OpenDocument.blank(tool, name, state), false);
      if (!equal) await open.save();
    });
  }

  /** Deletes a document, and gives the way to bring it back. */
  delete({ id, tool }: Document): Promise<() => Promise<void>> {
    return this.#inTurn(async () => {
      const document = (await this.#recent(tool)).find((recent) => recent.id === id);
      await remove(id).catch(() => {});
      for (const open of this.#leaving) if (open.document.id === id) this.#leaving.delete(open);
      const shown = this.#shown.get(tool);
      if (shown?.document.id === id) {
        this.#shown.delete(tool);
        await shown.close();
        await this.#showLatest(tool, false);
      }
      return async () => {
        if (!document) return;
        await write(document).catch(() => {});
        await this.openStored(document);
      };
    });
  }
}
