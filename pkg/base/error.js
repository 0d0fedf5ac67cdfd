/** The one error that Cofactor throws. Managers and diagrams stay usable after it. */
export class CofactorError extends Error {
    name = "CofactorError";
    code;
    /** The input that the position refers to, where there are several or it has a name. */
    file;
    /** From 1. */
    line;
    /** From 1, in Unicode code points. */
    column;
    /** What to try next. */
    hint;
    /** The further errors that were found in the same pass over the input. */
    others;
    constructor(fields, options) {
        super(fields?.message, options);
        if (typeof fields?.code !== "string")
            throw invalidArgument("an error needs a code and a message");
        this.code = fields.code;
        this.file = fields.file ?? null;
        this.line = fields.line ?? null;
        this.column = fields.column ?? null;
        this.hint = fields.hint ?? null;
        this.others = fields.others?.map((other) => new CofactorError(other)) ?? [];
    }
    /** Whether the input was sound and only a limit was in the way. */
    get isLimit() {
        return this.code.endsWith("-limit") || this.code === "too-large" || this.code === "cancelled";
    }
    toJSON() {
        const { code, message, file, line, column, hint, others } = this;
        return {
            code,
            message,
            file,
            line,
            column,
            hint,
            ...(others.length && { others: others.map((other) => other.toJSON()) }),
        };
    }
}
/** @internal */
export function invalidArgument(message) {
    return new CofactorError({ code: "invalid-argument", message });
}
/** @internal What the WebAssembly module threw, as a `CofactorError`. */
export function fromCore(thrown) {
    if (thrown instanceof CofactorError)
        return thrown;
    if (!(thrown instanceof Error) && typeof thrown?.code === "string") {
        return new CofactorError(thrown);
    }
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    // Each engine has its own words for these.
    const fields = /call stack|too much recursion/i.test(message)
        ? { code: "too-large", message: "the host's stack is used up" }
        : /string longer|string length|array length|allocation failed/i.test(message)
            ? { code: "too-large", message: "the answer is too large for JavaScript to hold" }
            : { code: "internal", message: `internal failure: ${message}` };
    return new CofactorError(fields, { cause: thrown });
}
