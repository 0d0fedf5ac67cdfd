// One run of a command: its arguments, its inputs and its limits.
import { statSync, writeFileSync } from "node:fs";
import { Clock } from "../base/clock.js";
import { CofactorError, } from "../node.js";
import { commonFlags } from "./flags.js";
import { Interrupt } from "./interrupt.js";
import { counted } from "./print.js";
import { Sources, fileError, functionOf, keyOf } from "./sources.js";
export function usageError(message, hint) {
    return new CofactorError({ code: "invalid-argument", message, hint });
}
/** One run of a command: its arguments, read on demand. */
export class Call {
    operands;
    values;
    onProgress;
    announce;
    sources = new Sources();
    interrupt = new Interrupt();
    /** The flags that the command has looked at. */
    #consulted = new Set(["file", ...Object.keys(commonFlags)]);
    /** Why each of some flags has no effect. */
    #ignored = new Map();
    /** It starts once the input is at hand, since another program may be slow to give it. */
    #clock = new Clock();
    constructor(
    /** The arguments that are no flags, and those of `-f`, in their order. */
    operands, 
    /** The values of each flag that is given, in their order. A switch has empty ones. */
    values, onProgress, 
    /** Tells a person who waits of a part of the answer. */
    announce) {
        this.operands = operands;
        this.values = values;
        this.onProgress = onProgress;
        this.announce = announce;
    }
    has(flag) {
        return this.all(flag).length > 0;
    }
    /** The values of a flag that repeats. */
    all(flag) {
        this.#consulted.add(flag);
        return this.values.get(flag) ?? [];
    }
    /** A flag's value. The library checks that it is one of `T`. */
    string(flag) {
        return this.all(flag)[0];
    }
    /**
     * The items between commas, of all the flag's values. A value that is given twice counts once.
     */
    list(flag) {
        if (!this.has(flag))
            return undefined;
        return [...new Set(this.all(flag))]
            .flatMap((value) => value.split(","))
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
    /** Warns of each of these flags that is given. The reason goes after "has no effect". */
    ignore(flags, reason) {
        for (const flag of flags) {
            if (this.has(flag) && !this.#ignored.has(flag))
                this.#ignored.set(flag, reason);
        }
    }
    /**
     * A message for each flag that had no effect: those that the command ignored, or never looked at.
     */
    idleFlags() {
        const idle = [...this.values.keys()].filter((flag) => this.#ignored.has(flag) || !this.#consulted.has(flag));
        return idle.map((flag) => `--${flag} has no effect ${this.#ignored.get(flag) ?? "here"}`);
    }
    startClock() {
        this.#clock.restart();
    }
    /** The limits for each of several calls alone. */
    separateLimits() {
        const onProgress = (progress) => {
            this.onProgress(progress);
            return !this.interrupt.isRaised;
        };
        return {
            timeLimit: this.number("time-limit"),
            memoryLimit: this.number("memory-limit"),
            onProgress,
        };
    }
    /** The limits for the whole command. All its calls share the time. */
    limits() {
        return { ...this.separateLimits(), clock: this.#clock };
    }
    /** The seconds that are left of the time limit. */
    timeLeft() {
        return (this.number("time-limit") ?? Infinity) - this.#clock.elapsed();
    }
    outOfTime(task) {
        const message = `the time limit of ${this.number("time-limit")} s was reached${task ? ` while ${task}` : ""}`;
        return new CofactorError({ code: "time-limit", message });
    }
    /**
     * Refuses a text before it is made. Whoever reads it must hold it, so it too is within the memory
     * limit.
     */
    affordText(length, what, hint) {
        const limit = this.number("memory-limit") ?? Infinity;
        const megabytes = length / 2 ** 20;
        if (megabytes <= limit)
            return;
        const message = `as text ${what} would take ${Math.ceil(megabytes)} MB, more than the memory limit of ${limit} MB`;
        throw new CofactorError({ code: "memory-limit", message, hint });
    }
    /**
     * Waits for standard input if it is among the inputs, so that the time of a slow program before
     * does not count.
     */
    awaitInput(takesFiles) {
        const operands = this.operands
            .filter(({ isFile }) => isFile || takesFiles)
            .map(({ value }) => value);
        const flagFiles = ["vectors", "order", "order-file"].flatMap((flag) => this.values.get(flag) ?? []);
        if ([...operands, ...flagFiles].includes("-"))
            this.sources.standardInput();
    }
    /** What lets a circuit from this source find the files that it searches. */
    searchOptions(source) {
        const files = (path) => statSync(path, { throwIfNoEntry: false })?.isFile()
            ? this.sources.addFile(path, path).content
            : undefined;
        return { file: source?.file == null ? undefined : keyOf(source.file), files };
    }
    /** The operands as files, of which there must be `count`. */
    files(count) {
        if (this.operands.length !== count)
            throw usageError(`expected ${counted(count, "file")}, but got ${this.operands.length}`);
        return this.operands.map(({ value }) => this.sources.addFile(value));
    }
    file() {
        return this.files(1)[0];
    }
    /** The content of the order file that a flag names, if it is given. */
    orderFile(flag) {
        const file = this.string(flag);
        return file === undefined ? undefined : this.sources.addFile(file, "orderFile").content;
    }
    /** The inputs, of which there must be `count`. */
    inputs(count) {
        if (this.operands.length !== count) {
            const hint = "put a formula between quotes, or give a file with -f";
            throw usageError(`expected ${count} input${count > 1 ? "s" : ""}, but got ${this.operands.length}`, hint);
        }
        return this.operands.map(({ value, isFile }) => isFile ? this.sources.addFile(value) : this.sources.addText(value));
    }
    /** The function that is the one input. */
    input() {
        return functionOf(this.inputs(1)[0]?.content ?? "");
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
