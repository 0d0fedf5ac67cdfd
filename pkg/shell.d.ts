import { CofactorError, type Warning } from "./error.js";
import { type Files } from "./files.js";
import { type Limits } from "./limits.js";
import type { Input } from "./notation.js";
import { Resource } from "./resource.js";
export interface ShellOptions extends Limits {
    /** The files that commands can read. */
    files?: Files;
    /** Stores a file. Without it, what commands write is kept in the shell's `written`. */
    write?: (path: string, text: string) => void;
}
export interface Reply {
    /** What NuSMV would print on standard output. */
    text: string;
    warnings: Warning[];
    /** What ended the line, and any script that it began. */
    error: CofactorError | null;
    /** Whether the line has run `quit`. */
    quit: boolean;
}
/** A line goes in, and text comes out. The limits hold for each line. */
export declare class Shell extends Resource {
    /** The files that commands have written, unless `write` has taken them. Commands can read them. */
    readonly written: Map<string, string>;
    constructor(options?: ShellOptions);
    /** What to show before the next line: the prompt, or the question that the line will answer. */
    get prompt(): string;
    /** Runs a line, or several. A command's error is part of the reply, and is not thrown. */
    run(line: Input): Reply;
}
