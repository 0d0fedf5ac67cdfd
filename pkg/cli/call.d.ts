import { CofactorError, type FileOptions, type Limits, type Progress, type TreeInput } from "../node.js";
import { Interrupt } from "./interrupt.js";
import { type Content, type Source, Sources } from "./sources.js";
export declare function usageError(message: string, hint?: string): CofactorError;
export interface Operand {
    value: string;
    isFile: boolean;
}
/** One run of a command: its arguments, read on demand. */
export declare class Call {
    #private;
    /** The arguments that are no flags, and those of `-f`, in their order. */
    readonly operands: Operand[];
    /** The values of each flag that is given, in their order. A switch has empty ones. */
    private readonly values;
    private readonly onProgress;
    /** Tells a person who waits of a part of the answer. */
    readonly announce: (line: string) => void;
    readonly sources: Sources;
    readonly interrupt: Interrupt;
    constructor(
    /** The arguments that are no flags, and those of `-f`, in their order. */
    operands: Operand[], 
    /** The values of each flag that is given, in their order. A switch has empty ones. */
    values: Map<string, string[]>, onProgress: (progress: Progress) => void, 
    /** Tells a person who waits of a part of the answer. */
    announce: (line: string) => void);
    has(flag: string): boolean;
    /** The values of a flag that repeats. */
    all(flag: string): string[];
    /** A flag's value. The library checks that it is one of `T`. */
    string<T extends string = string>(flag: string): T | undefined;
    /**
     * The items between commas, of all the flag's values. A value that is given twice counts once.
     */
    list(flag: string): string[] | undefined;
    number(flag: string): number | undefined;
    /** Which of some switches is given, if any. */
    oneOf<T extends string>(...flags: T[]): T | undefined;
    /** Warns of each of these flags that is given. The reason goes after "has no effect". */
    ignore(flags: string[], reason: string): void;
    /**
     * A message for each flag that had no effect: those that the command ignored, or never looked at.
     */
    idleFlags(): string[];
    startClock(): void;
    /** The limits for each of several calls alone. */
    separateLimits(): Limits;
    /** The limits for the whole command. All its calls share the time. */
    limits(): Limits;
    /** The seconds that are left of the time limit. */
    timeLeft(): number;
    outOfTime(task?: string): CofactorError;
    /**
     * Refuses a text before it is made. Whoever reads it must hold it, so it too is within the memory
     * limit.
     */
    affordText(length: number, what: string, hint?: string): void;
    /**
     * Waits for standard input if it is among the inputs, so that the time of a slow program before
     * does not count.
     */
    awaitInput(takesFiles: boolean): void;
    /** What lets a circuit from this source find the files that it searches. */
    searchOptions(source: Source | undefined): FileOptions;
    /** The operands as files, of which there must be `count`. */
    files(count: number): Source[];
    file(): Source;
    /** The content of the order file that a flag names, if it is given. */
    orderFile(flag: string): Content | undefined;
    /** The inputs, of which there must be `count`. */
    inputs(count: number): Source[];
    /** The function that is the one input. */
    input(): Content | TreeInput;
    /** Writes a document to the file that a flag names, if it is given. */
    write(flag: string, document: () => Content | undefined): void;
}
