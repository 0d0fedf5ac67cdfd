import type { FileOptions } from "../base/files.js";
import { type Limits } from "../base/limits.js";
import type { FileKind, ParseOptions } from "../generated/types.js";
/** Text, or the bytes of a file in UTF-8, UTF-16 or Latin-1. */
export type Input = string | Uint8Array | ArrayBuffer;
/** A circuit can stand for a function too: that of its outputs and next states. */
export interface ReadOptions extends ParseOptions, FileOptions, Limits {
}
/** Which kind of file an input is. The file's name counts only where its content shows nothing. */
export declare function recognize(input: Input, file?: string): FileKind;
