// What a command is made of, and the flags and inputs that commands share.
import { readFileSync, readSync, statSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { CofactorError } from "../node.js";
import { counted } from "./print.js";
export const commonFlags = {
    json: { help: "print one JSON object" },
    "time-limit": { value: "SECONDS", help: "stop after this long" },
    "memory-limit": { value: "MB", help: "use at most this much for diagrams and tables" },
    help: { short: "h", help: "show this help" },
};
export const fileFlag = {
    file: { short: "f", value: "FILE", help: "another way to give FILE; - is standard input" },
};
export const readFlags = {
    file: { short: "f", value: "FILE", help: "read the function, or a circuit, from a file; - is standard input" },
    from: { value: "NOTATION", help: "the input's notation, if it is not to be worked out" },
    variables: { value: "A,B,C", help: "the variables, in their order" },
};
export const toFlag = { to: { value: "NOTATION", help: "the notation to write" } };
export function usageError(message, hint) {
    return new CofactorError({ code: "invalid-argument", message, hint });
}
function reasonOf(cause) {
    return cause instanceof Error ? cause.message.replace(/^\w+: |, \w+( '.*')?$/g, "") : String(cause);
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
function fileError(verb, file, cause) {
    return new CofactorError({ code: "file", message: `cannot ${verb} \`${file}\`: ${reasonOf(cause)}` }, { cause });
}
/** One run of a command: its arguments, read on demand. */
export class Call {
    operands;
    values;
    onProgress;
    /** The inputs that have been read, for showing where an error is. */
    #sources = [];
    /** Whether `sharedLimits` has stopped the work. */
    isOutOfTime = false;
    constructor(
    /** The arguments that are no flags, and those of `-f`, in their order. */
    operands, values, onProgress) {
        this.operands = operands;
        this.values = values;
        this.onProgress = onProgress;
    }
    has(flag) {
        return this.values[flag] !== undefined;
    }
    /** A flag's value. The library checks that it is one of `T`. */
    string(flag) {
        return this.values[flag];
    }
    list(flag) {
        return this.string(flag)
            ?.split(",")
            .map((name) => name.trim());
    }
    number(flag) {
        const text = this.string(flag);
        if (text !== undefined && !(text.trim() && Number(text) >= 0))
            throw usageError(`--${flag} needs a number, not \`${text}\``);
        return text === undefined ? undefined : Number(text);
    }
    /** Which of some switches is given, if any. */
    oneOf(...flags) {
        const [first, second] = flags.filter((flag) => this.has(flag));
        if (second)
            throw usageError(`--${first} and --${second} exclude each other`);
        return first;
    }
    limits() {
        return {
            timeLimit: this.number("time-limit"),
            memoryLimit: this.number("memory-limit"),
            onProgress: this.onProgress,
        };
    }
    /** The limits for a command that makes several calls, which share the time. */
    sharedLimits() {
        const { timeLimit = Infinity, onProgress, ...limits } = this.limits();
        const deadline = performance.now() + 1000 * timeLimit;
        return {
            ...limits,
            timeLimit,
            onProgress: (progress) => !(this.isOutOfTime = performance.now() > deadline) && onProgress?.(progress),
        };
    }
    /** What lets a circuit from this file find the files that it searches. */
    searchOptions(file) {
        const files = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ? this.read({ value: path, isFile: true }) : undefined;
        return { file: file?.replaceAll(sep, "/"), files };
    }
    readOptions() {
        const search = this.searchOptions(this.operands.find(({ isFile }) => isFile)?.value);
        return { ...this.limits(), ...search, from: this.string("from"), variables: this.list("variables") };
    }
    /** The input that an error or a warning is about. The library calls the second of two `second`. */
    sourceOf(file) {
        const named = this.#sources.find((source) => file && [source.alias, source.file?.replaceAll(sep, "/")].includes(file));
        return named ?? this.#sources[file === "second" ? 1 : 0];
    }
    forgetSources() {
        this.#sources.length = 0;
    }
    /** The operands as files, of which there must be `count`. */
    files(count) {
        if (this.operands.length !== count)
            throw usageError(`expected ${counted(count, "file")}, but got ${this.operands.length}`);
        return this.operands.map(({ value }) => ({ content: this.read({ value, isFile: true }), file: value }));
    }
    file() {
        return this.files(1)[0];
    }
    /** The content of the file that a flag names, if it is given. The library knows it as `alias`. */
    flagFile(flag, alias) {
        const file = this.string(flag);
        if (file === undefined)
            return undefined;
        const source = { ...readSource(file), alias };
        this.#sources.push(source);
        return source.content;
    }
    /** The text of a flag, which the library knows as `alias`. An error is shown in the last such text. */
    flagText(flag, alias) {
        const content = this.string(flag);
        if (content !== undefined)
            this.#sources.splice(1, 0, { content, file: null, alias });
        return content;
    }
    /** The inputs, of which there must be `count`. */
    inputs(count) {
        if (this.operands.length !== count) {
            const hint = "put a formula between quotes, or give a file with -f";
            throw usageError(`expected ${count} input${count > 1 ? "s" : ""}, but got ${this.operands.length}`, hint);
        }
        return this.operands.map((operand) => this.read(operand));
    }
    /** The content of an operand. */
    read({ value, isFile }) {
        const source = isFile ? readSource(value) : { content: value, file: null };
        this.#sources.push(source);
        return source.content;
    }
    input() {
        return this.inputs(1)[0] ?? "";
    }
    /** Writes a document to the file that a flag names, if it is given. */
    write(flag, document) {
        const file = this.string(flag);
        if (file === undefined)
            return;
        const text = document() ?? "";
        try {
            writeFileSync(file, text);
        }
        catch (cause) {
            throw fileError("write", file, cause);
        }
    }
}
/** Standard input to its end. Another program may have left it in the mode in which a read does not wait. */
function readInput() {
    const [chunks, chunk] = [[], Buffer.alloc(1 << 16)];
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
function readSource(file) {
    try {
        return { content: file === "-" ? readInput() : readFileSync(file), file };
    }
    catch (cause) {
        throw fileError("read", file, cause);
    }
}
