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
export class CofactorError extends Error {
  override readonly name = "CofactorError";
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

  constructor(fields: ErrorFields, options?: ErrorOptions) {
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
  get isLimit(): boolean {
    return this.code.endsWith("-limit") || this.code === "too-large" || this.code === "cancelled";
  }

  toJSON(): Required<Omit<ErrorFields, "others">> & Pick<ErrorFields, "others"> {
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
export function invalidArgument(message: string): CofactorError {
  return new CofactorError({ code: "invalid-argument", message });
}

/** @internal What the WebAssembly module threw, as a `CofactorError`. */
export function fromCore(thrown: unknown): CofactorError {
  if (thrown instanceof CofactorError) return thrown;
  if (!(thrown instanceof Error) && typeof (thrown as ErrorFields | null)?.code === "string") {
    return new CofactorError(thrown as ErrorFields);
  }
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  // Each engine has its own words for these.
  const fields: ErrorFields = /call stack|too much recursion/i.test(message)
    ? { code: "too-large", message: "the host's stack is used up" }
    : /string longer|string length|array length|allocation failed/i.test(message)
      ? { code: "too-large", message: "the answer is too large for JavaScript to hold" }
      : { code: "internal", message: `internal failure: ${message}` };
  return new CofactorError(fields, { cause: thrown });
}
