import type { ErrorCode } from "../generated/types.js";
export interface ErrorFields {
    code: ErrorCode;
    message: string;
    file?: string | null;
    line?: number | null;
    column?: number | null;
    hint?: string | null;
    others?: readonly ErrorFields[];
}
/** The one error that Cofactor throws. Managers and diagrams stay usable after it. */
export declare class CofactorError extends Error {
    readonly name = "CofactorError";
    readonly code: ErrorCode;
    /** The input that the position refers to, where there are several or it has a name. */
    readonly file: string | null;
    /** From 1. */
    readonly line: number | null;
    /** From 1, in Unicode code points. */
    readonly column: number | null;
    /** What to try next. */
    readonly hint: string | null;
    /** The further errors that were found in the same pass over the input. */
    readonly others: CofactorError[];
    constructor(fields: ErrorFields, options?: ErrorOptions);
    /** Whether the input was sound and only a limit was in the way. */
    get isLimit(): boolean;
    toJSON(): Required<Omit<ErrorFields, "others">> & Pick<ErrorFields, "others">;
}
