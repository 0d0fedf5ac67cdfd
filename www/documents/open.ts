// A document that is open in this tab, and how it gets stored. Two rules keep tabs from overwriting
// each other. The first tab that opens a document holds its lock, and no other changes it meanwhile.
// And a tab that has missed a revision may not store one. Either way, the changes go into a copy.

import { type State, type Tool, isSameWork } from "../tools.js";
import { type Document, newId, read, rename, write } from "./database.js";
import { noteKeys, readNote, writeNote } from "./notes.js";

/** The start of the keys under which a closing tab leaves what it had not yet stored. */
const UNSAVED = "cofactor.unsaved.1.";

/** Takes a lock if it is free, and gives the way to release it. Plain HTTP has no locks. */
function tryLock(id: string): Promise<(() => void) | null> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock ? new Promise((release) => resolve(release)) : resolve(null);
    const goWithout = (): void => resolve(() => {});
    if (!navigator.locks) return goWithout();
    navigator.locks.request(`cofactor ${id}`, { ifAvailable: true }, hold).catch(goWithout);
  });
}

function copyOf(document: Document): Document {
  const name = document.name && `${document.name.replace(/ \(copy\)$/, "")} (copy)`;
  return { ...document, id: newId(), name, revision: 0 };
}

export class OpenDocument {
  document: Document;
  /** An example or a blank page is a draft: it is stored only once the user has worked on it. */
  isDraft: boolean;
  /** Whether the browser has refused to store the last change. */
  isRefused = false;
  /** Whether the changes have gone into a copy, because of another tab. */
  isCopy = false;

  /** The state that is in the database, or that the draft began with. */
  #stored: State;
  #isPending = false;
  #saving: Promise<void> | undefined;
  #release: Promise<(() => void) | null>;
  readonly #onChange: () => void;

  /** `onChange` is called when anything but the state has changed. */
  constructor(document: Document, isDraft: boolean, onChange: () => void) {
    this.document = document;
    this.isDraft = isDraft;
    this.#stored = document.state;
    this.#release = tryLock(document.id);
    this.#onChange = onChange;
  }

  static blank(tool: Tool, name: string, state: State): Document {
    return { id: newId(), tool, name, state, revision: 0, changed: Date.now() };
  }

  get isUnsaved(): boolean {
    return this.isRefused || this.#saving !== undefined;
  }

  edit(state: State): void {
    this.document = { ...this.document, state };
    if (this.isDraft && isSameWork(state, this.#stored)) return;
    // What has become of an example no longer goes by its name.
    if (this.isDraft && state.text !== this.#stored.text) this.document.name = "";
    void this.save();
  }

  async rename(name: string): Promise<void> {
    this.document = { ...this.document, name };
    this.#onChange();
    await Promise.all([rename(this.document.id, name).catch(() => {}), this.save()]);
  }

  /** Stores the latest state. Changes that come meanwhile are stored together, next. */
  save(): Promise<void> {
    this.isDraft = false;
    this.#isPending = true;
    return (this.#saving ??= this.#saveWhilePending());
  }

  async #saveWhilePending(): Promise<void> {
    try {
      while (this.#isPending) {
        this.#isPending = false;
        await this.#saveOnce();
      }
      this.isRefused = false;
    } catch {
      this.isRefused = true;
    }
    this.#saving = undefined;
    if (!this.isRefused) writeNote("localStorage", UNSAVED + this.document.id, null);
    this.#onChange();
  }

  async #saveOnce(): Promise<void> {
    const isHeld = (await this.#release) ?? (await (this.#release = tryLock(this.document.id)));
    const document = { ...this.document, changed: Date.now() };
    const isNewWork = document.revision === 0 || !isSameWork(document.state, this.#stored);
    const revision = isHeld || !isNewWork ? await write(document) : null;
    if (revision !== null) {
      this.document = { ...this.document, revision, changed: document.changed };
      this.#stored = document.state;
    } else if (isNewWork) {
      isHeld?.();
      this.document = copyOf(this.document);
      this.#release = tryLock(this.document.id);
      this.isCopy = true;
      this.#isPending = true;
      this.#onChange();
    }
  }

  /** Ends when all is stored, or refused. */
  async settled(): Promise<void> {
    await this.#saving;
  }

  async close(): Promise<void> {
    await this.#saving;
    (await this.#release)?.();
  }

  /** For a tab that is closing, which IndexedDB may not outlive. Tells whether the work is safe. */
  leaveUnsaved(): boolean {
    return !this.isUnsaved || writeNote("localStorage", UNSAVED + this.document.id, this.document);
  }
}

/** Stores what closing tabs have left. Gives the id that each document has now, by its old one. */
export async function rescueUnsaved(): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const key of noteKeys("localStorage").filter((key) => key.startsWith(UNSAVED))) {
    const left = readNote("localStorage", key) as Document | null;
    if (typeof left?.id === "string" && left.state) {
      const document = { ...left, changed: Date.now() };
      const stored = await read(left.id);
      const release = await tryLock(left.id);
      const mayWrite = release !== null || !stored || isSameWork(stored.state, left.state);
      if (!mayWrite || (await write(document)) === null) {
        const copy = copyOf(document);
        await write(copy);
        ids.set(left.id, copy.id);
      }
      release?.();
    }
    writeNote("localStorage", key, null);
  }
  return ids;
}
