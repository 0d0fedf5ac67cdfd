// What a command is made of, and the flags and inputs that commands share.
import { readFileSync, writeFileSync } from "node:fs";
import { CofactorError } from "../node.js";
export const commonFlags = {
    json: { help: "print one JSON object" },
    "time-limit": { value: "SECONDS", help: "stop after this long" },
    "memory-limit": { value: "MB", help: "use at most this much for diagrams and tables" },
    help: { short: "h", help: "show this help" },
};
export const readFlags = {
    file: { short: "f", value: "FILE", help: "read the function from a file; - is standard input" },
    from: { value: "NOTATION", help: "the input's notation, if it is not to be worked out" },
    variables: { value: "A,B,C", help: "the variables, in their order" },
};
export const toFlag = { to: { value: "NOTATION", help: "the notation to write" } };
export function usageError(message, hint) {
    return new CofactorError({ code: "invalid-argument", message, hint });
}
function fileError(verb, file, cause) {
    const reason = cause instanceof Error ? cause.message.replace(/^\w+: |, \w+( '.*')?$/g, "") : String(cause);
    return new CofactorError({ code: "file", message: `cannot ${verb} \`${file}\`: ${reason}` }, { cause });
}
/** One run of a command: its arguments, read on demand. */
export class Call {
    operands;
    values;
    onProgress;
    /** The inputs that have been read, for showing where an error is. */
    sources = [];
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
    readOptions() {
        return { ...this.limits(), from: this.string("from"), variables: this.list("variables") };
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
        this.sources.push(source);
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
function readSource(file) {
    try {
        return { content: readFileSync(file === "-" ? 0 : file), file };
    }
    catch (cause) {
        throw fileError("read", file, cause);
    }
}
