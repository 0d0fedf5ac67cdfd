// Arguments as the WebAssembly module takes them: copies of plain data, so that no code of the
// user's runs, or throws, while the module reads them.

import { CofactorError, invalidArgument } from "./error.js";

const MAX_DEPTH = 64;
const MAX_ITEMS = 1 << 24;
/** Of an iterator, which may never end. */
const MAX_YIELDED = 1 << 20;

/**
 * @internal The method by which a handle or a resource gives what stands for it in a call on
 *   `owner`.
 */
export const slot = Symbol("slot");

/**
 * @internal What stands for a manager's handle is an object with its slot under this key. A user's
 * value cannot pass for one, since its copy has only the keys that are strings.
 */
export const HANDLE = Symbol.for("cofactor.handle");

/** @internal The same for a resource. */
export const RESOURCE = Symbol.for("cofactor.resource");

/** @internal */
export interface Slotted {
  [slot](owner: unknown): unknown;
}

/** @internal Runs code of the user's, such as a getter or an iterator, on the way to a call. */
export function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof CofactorError) throw cause;
    throw new CofactorError(
      { code: "invalid-argument", message: "reading an argument threw" },
      { cause },
    );
  }
}

/** @internal Runs a function that the user has given as `name`. */
export function callingBack<T>(name: string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw new CofactorError({ code: "cancelled", message: `${name} threw` }, { cause });
  }
}

/** Not `instanceof`, which fails for values from another frame or a test runner's sandbox. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** @internal The bytes of a value that holds some. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  const tag = tagOf(value);
  if (tag === "ArrayBuffer") return new Uint8Array(value as ArrayBuffer);
  if (!ArrayBuffer.isView(value) || (tag !== "Uint8Array" && tag !== "DataView")) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/**
 * @internal The entries of an object or a map. Nothing for a list, or for an object that hides its
 *   content.
 */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (tagOf(value) === "Map") {
    const entries = [...(value as Map<unknown, unknown>)];
    return entries.every((entry): entry is [string, unknown] => typeof entry[0] === "string")
      ? entries
      : undefined;
  }
  if (typeof value !== "object" || value === null || Symbol.iterator in value || slot in value)
    return undefined;
  const [entries, prototype] = [
    Object.entries(value),
    Object.getPrototypeOf(value) as object | null,
  ];
  return entries.length || !prototype || !Object.getPrototypeOf(prototype) ? entries : undefined;
}

function copy(value: unknown, owner: unknown, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (slot in value && !(Symbol.iterator in value)) return (value as Slotted)[slot](owner);
  if (depth > MAX_DEPTH) throw invalidArgument("an argument holds itself, or is nested too deeply");
  if (!Array.isArray(value)) {
    const bytes = bytesOf(value);
    if (bytes) return bytes;
    const entries = entriesOf(value);
    if (entries)
      return Object.fromEntries(entries.map(([key, item]) => [key, copy(item, owner, depth + 1)]));
    if (!(Symbol.iterator in value)) {
      throw invalidArgument(`an argument cannot be a ${value.constructor?.name || tagOf(value)}`);
    }
  }
  const [items, most] = [[] as unknown[], Array.isArray(value) ? MAX_ITEMS : MAX_YIELDED];
  for (const item of value as Iterable<unknown>) {
    if (items.push(copy(item, owner, depth + 1)) > most) {
      throw new CofactorError({
        code: "too-large",
        message: `this list can have at most ${most} items`,
      });
    }
  }
  return items;
}

/** @internal The arguments of a call on a manager's link or, without one, of any other. */
export function plain(values: unknown[], owner?: unknown): unknown[] {
  return reading(() => values.map((value) => copy(value, owner, 1)));
}

/** @internal Options that may be left out. */
export function checkOptions<T extends object>(options: T | undefined): T {
  const entries = options === undefined ? [] : reading(() => entriesOf(options));
  if (!entries) throw invalidArgument("the options must be an object");
  return Object.fromEntries(entries) as T;
}
