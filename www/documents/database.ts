// The documents in IndexedDB. docs/formats.md has the format.

import { type State, type Tool, isSameWork } from "../tools.js";

const NAME = "cofactor";
const VERSION = 1;

export interface Document {
  id: string;
  tool: Tool;
  /** Empty until the user or a file gives it one. */
  name: string;
  state: State;
  /** How often its work has been stored. A tab that has missed one of these may not store it. */
  revision: number;
  /** When it was last stored, in milliseconds since 1970. */
  changed: number;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join(
    "",
  );
}

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("the database failed"));
  });
}

let connection: Promise<IDBDatabase> | undefined;

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open(NAME, VERSION);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("documents", { keyPath: "id" }).createIndex("tool", "tool");
    request.result.createObjectStore("imported");
  };
  const database = await outcome(request);
  database.onclose = database.onversionchange = () => {
    database.close();
    connection = undefined;
  };
  return database;
}

/** Runs some work in one transaction, and ends when that is stored. Other tabs wait for it. */
async function transact<T>(
  mode: IDBTransactionMode,
  work: (documents: IDBObjectStore, imported: IDBObjectStore) => Promise<T>,
): Promise<T> {
  const database = await (connection ??= connect());
  const transaction = database.transaction(["documents", "imported"], mode);
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error ?? new Error("the database failed"));
  });
  const working = work(transaction.objectStore("documents"), transaction.objectStore("imported"));
  return (await Promise.all([working, ended]))[0];
}

export function read(id: string): Promise<Document | undefined> {
  return transact("readonly", (documents) =>
    outcome(documents.get(id) as IDBRequest<Document | undefined>),
  );
}

/** A tool's documents, the latest first. */
export async function list(tool: Tool): Promise<Document[]> {
  const all = await transact("readonly", (documents) =>
    outcome(documents.index("tool").getAll(tool) as IDBRequest<Document[]>),
  );
  return all.sort((a, b) => b.changed - a.changed);
}

/**
 * Stores a document, and gives its new revision. If another tab has stored other work in it since
 * `document.revision`, it stores nothing and gives `null`. A stored name stays.
 */
export function write(document: Document): Promise<number | null> {
  return transact("readwrite", async (documents) => {
    const stored = await outcome(documents.get(document.id) as IDBRequest<Document | undefined>);
    const isSame = stored !== undefined && isSameWork(stored.state, document.state);
    if (stored && !isSame && stored.revision !== document.revision) return null;
    const revision = isSame ? stored.revision : document.revision + 1;
    documents.put({ ...document, name: stored?.name ?? document.name, revision });
    return revision;
  });
}

export function rename(id: string, name: string): Promise<void> {
  return transact("readwrite", async (documents) => {
    const stored = await outcome(documents.get(id) as IDBRequest<Document | undefined>);
    if (stored) documents.put({ ...stored, name });
  });
}

export function remove(id: string): Promise<void> {
  return transact("readwrite", (documents) => outcome(documents.delete(id)));
}

/** Adds a document from an older storage, unless that same `source` has been added under `key`. */
export function importOnce(key: string, source: string, document: Document): Promise<boolean> {
  return transact("readwrite", async (documents, imported) => {
    if ((await outcome(imported.get(key))) === source) return false;
    imported.put(source, key);
    documents.put(document);
    return true;
  });
}
