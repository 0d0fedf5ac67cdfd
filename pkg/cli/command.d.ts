import { CofactorError, type Input, type Limits, type ReadOptions } from "../node.js";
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
export interface Command {
    /** What follows the command's name. */
    usage: string;
    summary: string;
    flags: Record<string, Flag>;
    examples: string[];
    run(call: Call): Answer;
}
export declare const commonFlags: Record<string, Flag>;
export declare const readFlags: Record<string, Flag>;
export declare const toFlag: Record<string, Flag>;
export declare function usageError(message: string, hint?: string): CofactorError;
/** An input, with the file that it came from. */
export interface Source {
    content: Input;
    file: string | null;
}
export interface Operand {
    value: string;
    isFile: boolean;
}
/** One run of a command: its arguments, read on demand. */
export declare class Call {
    /** The arguments that are no flags, and those of `-f`, in their order. */
    readonly operands: Operand[];
    private readonly values;
    private readonly onProgress;
    /** The inputs that have been read, for showing where an error is. */
    readonly sources: Source[];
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
    readOptions(): ReadOptions;
    /** The inputs, of which there must be `count`. */
    inputs(count: number): Input[];
    /** The content of an operand. */
    read({ value, isFile }: Operand): Input;
    input(): Input;
    /** Writes a document to the file that a flag names, if it is given. */
    write(flag: string, document: () => string | undefined): void;
}
