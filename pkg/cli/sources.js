// The inputs of a command, kept so that an error can be shown in the one that is to blame.
import { readFileSync, readSync } from "node:fs";
import { sep } from "node:path";
import { CofactorError } from "../node.js";
/** How far into a file its first brace and quote are looked for. */
const JSON_START = 256;
/**
 * The tree that a content holds as JSON, alone or in an answer of `--json`. Any other content is a
 * text.
 */
export function functionOf(content) {
    const textOf = (part) => typeof part === "string" ? part : new TextDecoder().decode(part);
    if (!/^\s*\{\s*"/.test(textOf(content.slice(0, JSON_START))))
        return content;
    try {
        const data = JSON.parse(textOf(content));
        const tree = data.tree ?? data;
        return typeof tree.type === "string" ? tree : content;
    }
    catch {
        return content; // `{"a b" + c}` is a formula.
    }
}
/**
 * What the library calls inputs whose names it is not told, in calls that also take a named file.
 */
const ALIASES = ["second", "orderFile"];
/**
 * The path under which the library gets a file. It is never one of the library's own names for an
 * input.
 */
export function keyOf(file) {
    return ALIASES.includes(file) ? `./${file}` : file.replaceAll(sep, "/");
}
/**
 * Runs a call in which the library says `alias` for a source, and lets its errors name that source.
 */
export function blaming(source, alias, call) {
    try {
        return call();
    }
    catch (error) {
        if (!(error instanceof CofactorError) || error.file !== alias)
            throw error;
        throw new CofactorError({ ...error.toJSON(), file: source.key });
    }
}
function reasonOf(cause) {
    return cause instanceof Error
        ? cause.message.replace(/^\w+: |, \w+( '.*')?$/g, "")
        : String(cause);
}
/** Runs an access to a file, whose failure then gives its reason alone. */
export function withReason(access) {
    try {
        return access();
    }
    catch (cause) {
        throw new Error(reasonOf(cause), { cause });
    }
}
export function fileError(verb, file, cause) {
    return new CofactorError({ code: "file", message: `cannot ${verb} \`${file}\`: ${reasonOf(cause)}` }, { cause });
}
/**
 * Standard input to its end. Another program may have left it in the mode in which a read does not
 * wait.
 */
function readInput() {
    const chunks = [];
    const chunk = Buffer.alloc(1 << 16);
    for (;;) {
        try {
            const length = readSync(0, chunk);
            if (!length)
                return Buffer.concat(chunks);
            chunks.push(Buffer.from(chunk.subarray(0, length)));
        }
        catch (error) {
            const { code } = error;
            if (code === "EOF")
                return Buffer.concat(chunks);
            if (code !== "EAGAIN")
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        }
    }
}
export class Sources {
    #all = [];
    #input;
    /** All of standard input. It is read once, however often it is named. */
    standardInput() {
        try {
            return (this.#input ??= readInput());
        }
        catch (cause) {
            throw fileError("read", "-", cause);
        }
    }
    /** Reads a file, or standard input for `-`. */
    addFile(file, key = keyOf(file)) {
        if (file === "-")
            return this.#add({ content: this.standardInput(), file, key });
        try {
            return this.#add({ content: readFileSync(file), file, key });
        }
        catch (cause) {
            throw fileError("read", file, cause);
        }
    }
    /** Takes a text from the command line. No path has a NUL in it, so its key is no file's. */
    addText(content) {
        return this.#add({ content, file: null, key: `\0${this.#all.length}` });
    }
    /** Lets one of the library's own names stand for a source. */
    alias(key, source) {
        this.#all.push({ ...source, key });
    }
    #add(source) {
        this.#all.push(source);
        return source;
    }
    /** The input that an error or a warning is about. One that names none is about the first. */
    find(key) {
        return this.#all.find((source) => source.key === key) ?? this.#all[0];
    }
    /**
     * What a warning's `file` is for a program: the file as the user named it or, for a text, the
     * library's word.
     */
    nameOf(key) {
        if (key === undefined || key.startsWith("\0"))
            return undefined;
        return this.#all.find((source) => source.key === key)?.file ?? key;
    }
    forget() {
        this.#all.length = 0;
    }
}
