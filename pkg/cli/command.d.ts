import { CofactorError, type FileOptions, type Limits, type ReadOptions } from "../node.js";
export interface Flag {
    /** What the flag's value is called. Without one it is a switch. */
    value?: string;
    short?: string;
    help: string;
}
export interface Answer {
    data: object;
    /** For a person, on standard output. */
    text: () => string;
    /** For a person, on standard error, so that the text alone can be piped. */
    remarks?: string[];
    /** The answer is no. */
    negative?: boolean;
}
/** What `--help` shows. */
export interface Described {
    /** What follows the command's name. */
    usage: string;
    summary: string;
    flags: Record<string, Flag>;
    examples: string[];
}
export interface Command extends Described {
    run(call: Call): Answer;
}
/** A command that prints as it goes, and ends with an exit status. */
export interface Dialogue extends Described {
    converse(call: Call, beforePrinting: () => void): Promise<number>;
}
export declare const commonFlags: Record<string, Flag>;
export declare const fileFlag: Record<string, Flag>;
export declare const readFlags: Record<string, Flag>;
export declare const toFlag: Record<string, Flag>;
export declare function usageError(message: string, hint?: string): CofactorError;
/** Runs an access to a file, whose failure then gives its reason alone. */
export declare function withReason<T>(access: () => T): T;
/** What a file holds. */
type Content = string | Uint8Array;
/** An input, with the file that it came from. */
export interface Source {
    content: Content;
    file: string | null;
    /** What the library calls it, if not by its file. */
    alias?: string;
}
export interface Operand {
    value: string;
    isFile: boolean;
}
/** One run of a command: its arguments, read on demand. */
export declare class Call {
    #private;
    /** The arguments that are no flags, and those of `-f`, in their order. */
    readonly operands: Operand[];
    private readonly values;
    private readonly onProgress;
    /** Whether `sharedLimits` has stopped the work. */
    isOutOfTime: boolean;
    constructor(
    /** The arguments that are no flags, and those of `-f`, in their order. */
    operands: Operand[], values: Record<string, string | boolean | undefined>, onProgress: Limits["onProgress"]);
    has(flag: string): boolean;
    /** A flag's value. The library checks that it is one of `T`. */
    string<T extends string = string>(flag: string): T | undefined;
    list(flag: string): string[] | undefined;
    number(flag: string): number | undefined;
    /** Which of some switches is given, if any. */
    oneOf<T extends string>(...flags: T[]): T | undefined;
    limits(): Limits;
    /** The limits for a command that makes several calls, which share the time. */
    sharedLimits(): Limits;
    /** What lets a circuit from this file find the files that it searches. */
    searchOptions(file: string | null | undefined): FileOptions;
    readOptions(): ReadOptions;
    /** The input that an error or a warning is about. The library calls the second of two `second`. */
    sourceOf(file: string | null | undefined): Source | undefined;
    forgetSources(): void;
    /** The operands as files, of which there must be `count`. */
    files(count: number): Source[];
    file(): Source;
    /** The content of the file that a flag names, if it is given. The library knows it as `alias`. */
    flagFile(flag: string, alias: string): Content | undefined;
    /** The text of a flag, which the library knows as `alias`. An error is shown in the last such text. */
    flagText(flag: string, alias: string): string | undefined;
    /** The inputs, of which there must be `count`. */
    inputs(count: number): Content[];
    /** The content of an operand. */
    read({ value, isFile }: Operand): Content;
    input(): Content;
    /** Writes a document to the file that a flag names, if it is given. */
    write(flag: string, document: () => Content | undefined): void;
}
export {};
