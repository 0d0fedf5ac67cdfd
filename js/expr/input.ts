// What a job reads.

import type { FileOptions } from "../base/files.js";
import { type Limits, watchOf } from "../base/limits.js";
import { core } from "../base/whole.js";
import type { FileKind, ParseOptions } from "../generated/types.js";

/** Text, or the bytes of a file in UTF-8, UTF-16 or Latin-1. */
export type Input = string | Uint8Array | ArrayBuffer;

/** A circuit can stand for a function too: that of its outputs and next states. */
export interface ReadOptions extends ParseOptions, FileOptions, Limits {}

/** Which kind of file an input is. The file's name counts only where its content shows nothing. */
export function recognize(input: Input, file?: string): FileKind {
  return core.call(watchOf({}), "job.recognize", input, file);
}
