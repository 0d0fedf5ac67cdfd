import { CofactorError, type Warning } from "../node.js";
import type { Call } from "./call.js";
import type { Answer } from "./command.js";
/** An answer that is ready to be printed. */
export interface Printout {
    /** For standard error, before the text and after it. */
    before: string[];
    text: string | Iterable<string>;
    after: string[];
    status: number;
}
/** The warnings about flags that had no effect. */
export declare function flagWarnings(call: Call): Warning[];
export declare function asJson(answer: Answer, call: Call): Printout;
export declare function asText(answer: Answer, call: Call): Printout;
/** Prints an answer, and gives the exit status. */
export declare function print({ before, text, after, status }: Printout, call: Call): Promise<number>;
/** Prints an error, with the others of its pass, and gives the exit status. */
export declare function printError(thrown: CofactorError, call: Call | undefined, json: boolean): number;
