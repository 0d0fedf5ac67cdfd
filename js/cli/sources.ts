// The inputs of a command, kept so that an error can be shown in the one that is to blame.

import { readFileSync, readSync } from "node:fs";
import { sep } from "node:path";
import { CofactorError, type TreeInput } from "../node.js";

/** What a file holds. */
export type Content = string | Uint8Array;

/** An input, with the file that it came from. */
export interface Source {
  content: Content;
  file: string | null;
  /** The `file` of the errors and warnings about it. */
  key: string;
}

/** How far into a file its first brace and quote are looked for. */
const JSON_START = 256;

/**
 * The tree that a content holds as JSON, alone or in an answer of `--json`. Any other content is a
 * text.
 */
export function functionOf(content: Content): Content | TreeInput {
  const textOf = (part: Content): string =>
    typeof part === "string" ? part : new TextDecoder().decode(part);
  if (!/^\s*\{\s*"/.test(textOf(content.slice(0, JSON_START)))) return content;
  try {
    const data = JSON.parse(textOf(content)) as {
      type?: unknown;
      tree?: { type?: unknown } | null;
    };
    const tree = data.tree ?? data;
    return typeof tree.type === "string" ? (tree as TreeInput) : content;
  } catch {
    return content; // `{"a b" + c}` is a formula.
  }
}

/**
 * What the library calls inputs whose names it is not told, in calls that also take a named file.
 */
const ALIASES = ["second", "orderFile"];

/**
 * The path under which the library gets a file. It is never one of the library's own names for an
 * input.
 */
export function keyOf(file: string): string {
  return ALIASES.includes(file) ? `./${file}` : file.replaceAll(sep, "/");
}

/**
 * Runs a call in which the library says `alias` for a source, and lets its errors name that source.
 */
export function blaming<T>(source: Source, alias: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof CofactorError) || error.file !== alias) throw error;
    throw new CofactorError({ ...error.toJSON(), file: source.key });
  }
}

function reasonOf(cause: unknown): string {
  return cause instanceof Error
    ? cause.message.replace(/^\w+: |, \w+( '.*')?$/g, "")
    : String(cause);
}

/** Runs an access to a file, whose failure then gives its reason alone. */
export function withReason<T>(access: () => T): T {
  try {
    return access();
  } catch (cause) {
    throw new Error(reasonOf(cause), { cause });
  }
}

export function fileError(verb: string, file: string, cause: unknown): CofactorError {
  return new CofactorError(
    { code: "file", message: `cannot ${verb} \`${file}\`: ${reasonOf(cause)}` },
    { cause },
  );
}

/**
 * Standard input to its end. Another program may have left it in the mode in which a read does not
 * wait.
 */
function readInput(): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.alloc(1 << 16);
  for (;;) {
    try {
      const length = readSync(0, chunk);
      if (!length) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, length)));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return Buffer.concat(chunks);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

export class Sources {
  readonly #all: Source[] = [];
  #input: Buffer | undefined;

  /** All of standard input. It is read once, however often it is named. */
  standardInput(): Buffer {
    try {
      return (this.#input ??= readInput());
    } catch (cause) {
      throw fileError("read", "-", cause);
    }
  }

  /** Reads a file, or standard input for `-`. */
  addFile(file: string, key = keyOf(file)): Source {
    if (file === "-") return this.#add({ content: this.standardInput(), file, key });
    try {
      return this.#add({ content: readFileSync(file), file, key });
    } catch (cause) {
      throw fileError("read", file, cause);
    }
  }

  /** Takes a text from the command line. No path has a NUL in it, so its key is no file's. */
  addText(content: string): Source & { content: string } {
    return this.#add({ content, file: null, key: `\0${this.#all.length}` });
  }

  /** Lets one of the library's own names stand for a source. */
  alias(key: string, source: Source): void {
    this.#all.push({ ...source, key });
  }

  #add<T extends Source>(source: T): T {
    this.#all.push(source);
    return source;
  }

  /** The input that an error or a warning is about. One that names none is about the first. */
  find(key: string | null | undefined): Source | undefined {
    return this.#all.find((source) => source.key === key) ?? this.#all[0];
  }

  /**
   * What a warning's `file` is for a program: the file as the user named it or, for a text, the
   * library's word.
   */
  nameOf(key: string | undefined): string | undefined {
    if (key === undefined || key.startsWith("\0")) return undefined;
    return this.#all.find((source) => source.key === key)?.file ?? key;
  }

  forget(): void {
    this.#all.length = 0;
  }
}
