import { type Files } from "../base/files.js";
import { type Limits } from "../base/limits.js";
import { Resource } from "../base/resource.js";
import type { Input } from "../expr/input.js";
import type { Reply } from "../generated/types.js";
export interface ShellOptions extends Limits {
    /** The files that commands can read. */
    files?: Files;
    /** Stores a file. Without it, what commands write is kept in the shell's `written`. */
    write?: (path: string, text: string) => void;
}
/** A line goes in, and text comes out. The limits hold for each line. */
export declare class Shell extends Resource {
    /**
     * The files that commands have written, unless `write` has taken them. Commands can read them.
     */
    readonly written: Map<string, string>;
    constructor(options?: ShellOptions);
    /** What to show before the next line: the prompt, or the question that the line will answer. */
    get prompt(): string;
    /** Runs a line, or several. A command's error is part of the reply, and is not thrown. */
    run(line: Input): Reply;
}
