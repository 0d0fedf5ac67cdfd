// The other files of a design.

import type { Input } from "../expr/input.js";
import { bytesOf, entriesOf, reading } from "./arguments.js";
import { CofactorError, invalidArgument } from "./error.js";

/**
 * The files that `.search` can find, by their paths: an object, a map, or a function that answers
 * `undefined` for a file that it lacks. A path starts at the searching file's folder, then at the
 * top file's, and then stands alone. Where an object or a map lacks a path, the one file with the
 * same last part is taken, so that files picked without their folders work too.
 */
export type Files =
  | Readonly<Record<string, Input>>
  | ReadonlyMap<string, Input>
  | ((path: string) => Input | null | undefined);

/** For an input that is a circuit. */
export interface FileOptions {
  /** Its path, for messages and as the start of `.search` paths. */
  file?: string;
  files?: Files;
  /** The top model. By default it is the first. */
  model?: string;
}

/** @internal A path without its folders. */
export function lastPart(path: string): string {
  return path.split(/[/\\]/).pop() ?? "";
}

/** @internal */
export function lookUp(files: Files): (path: string) => unknown {
  if (typeof files === "function") return files;
  const entries = reading(() => entriesOf(files));
  if (!entries) throw invalidArgument("`files` needs an object, a Map or a function");
  const known = new Map(entries);
  return (path) => {
    if (known.has(path)) return known.get(path);
    const [only, other] = [...known].filter(([name]) => lastPart(name) === lastPart(path));
    return other ? undefined : only?.[1];
  };
}

/** @internal Runs a call with `files` as the module takes it: a function that does not throw. */
export function withFiles<O extends FileOptions, T>(options: O, call: (options: O) => T): T {
  if (options.files === undefined) return call(options);
  const find = lookUp(options.files);
  let failure: CofactorError | undefined;
  const files = (path: string): unknown => {
    try {
      const content = find(path);
      if (content == null || typeof content === "string" || bytesOf(content))
        return bytesOf(content) ?? content;
      failure ??= invalidArgument(`\`files\` needs a string or bytes for \`${path}\``);
    } catch (cause) {
      failure ??= new CofactorError(
        { code: "file", message: `\`files\` threw for \`${path}\`` },
        { cause },
      );
    }
    return undefined;
  };
  let result: T;
  try {
    result = call({ ...options, files });
  } catch (error) {
    throw failure ?? error;
  }
  if (failure) throw failure;
  return result;
}
