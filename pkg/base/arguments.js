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
/** @internal Runs code of the user's, such as a getter or an iterator, on the way to a call. */
export function reading(read) {
    try {
        return read();
    }
    catch (cause) {
        if (cause instanceof CofactorError)
            throw cause;
        throw new CofactorError({ code: "invalid-argument", message: "reading an argument threw" }, { cause });
    }
}
/** @internal Runs a function that the user has given as `name`. */
export function callingBack(name, call) {
    try {
        return call();
    }
    catch (cause) {
        throw new CofactorError({ code: "cancelled", message: `${name} threw` }, { cause });
    }
}
/** Not `instanceof`, which fails for values from another frame or a test runner's sandbox. */
function tagOf(value) {
    return Object.prototype.toString.call(value).slice(8, -1);
}
/** @internal The bytes of a value that holds some. */
export function bytesOf(value) {
    const tag = tagOf(value);
    if (tag === "ArrayBuffer")
        return new Uint8Array(value);
    if (!ArrayBuffer.isView(value) || (tag !== "Uint8Array" && tag !== "DataView"))
        return undefined;
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}
/**
 * @internal The entries of an object or a map. Nothing for a list, or for an object that hides its
 *   content.
 */
export function entriesOf(value) {
    if (tagOf(value) === "Map") {
        const entries = [...value];
        return entries.every((entry) => typeof entry[0] === "string")
            ? entries
            : undefined;
    }
    if (typeof value !== "object" || value === null || Symbol.iterator in value || slot in value)
        return undefined;
    const [entries, prototype] = [
        Object.entries(value),
        Object.getPrototypeOf(value),
    ];
    return entries.length || !prototype || !Object.getPrototypeOf(prototype) ? entries : undefined;
}
function copy(value, owner, depth) {
    if (typeof value !== "object" || value === null)
        return value;
    if (slot in value && !(Symbol.iterator in value))
        return value[slot](owner);
    if (depth > MAX_DEPTH)
        throw invalidArgument("an argument holds itself, or is nested too deeply");
    if (!Array.isArray(value)) {
        const bytes = bytesOf(value);
        if (bytes)
            return bytes;
        const entries = entriesOf(value);
        if (entries)
            return Object.fromEntries(entries.map(([key, item]) => [key, copy(item, owner, depth + 1)]));
        if (!(Symbol.iterator in value)) {
            throw invalidArgument(`an argument cannot be a ${value.constructor?.name || tagOf(value)}`);
        }
    }
    const [items, most] = [[], Array.isArray(value) ? MAX_ITEMS : MAX_YIELDED];
    for (const item of value) {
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
export function plain(values, owner) {
    return reading(() => values.map((value) => copy(value, owner, 1)));
}
/** @internal Options that may be left out. */
export function checkOptions(options) {
    const entries = options === undefined ? [] : reading(() => entriesOf(options));
    if (!entries)
        throw invalidArgument("the options must be an object");
    return Object.fromEntries(entries);
}
