import type { CofactorError } from "../node.js";
import type { Call } from "./call.js";
import type { Flags } from "./flags.js";
import type { ProgressLine } from "./print.js";
export interface Answer {
    data: object;
    /**
     * For a person, on standard output. A long text comes in pieces, which bring their own line ends.
     */
    text: () => string | Iterable<string>;
    /** For a person, on standard error, so that the text alone can be piped. */
    remarks?: string[];
    /** The answer is no. */
    negative?: boolean;
    /**
     * Why the answer is less than was required. It is still printed, and the exit status is that of a
     * limit.
     */
    shortfall?: CofactorError;
}
/** What `--help` shows. */
export interface Described {
    /** What follows the command's name. */
    usage: string;
    summary: string;
    flags: Flags;
    examples: string[];
}
export interface Command extends Described {
    /** It has a best answer so far, which Ctrl-C makes it print. */
    isInterruptible?: boolean;
    run(call: Call): Answer;
}
/** A command that prints as it goes, and ends with an exit status. */
export interface Dialogue extends Described {
    converse(call: Call, progress: ProgressLine | null): Promise<number>;
}
