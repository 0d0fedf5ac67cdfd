import type { Input } from "../expr/input.js";
/**
 * The files that `.search` can find, by their paths: an object, a map, or a function that answers
 * `undefined` for a file that it lacks. A path starts at the searching file's folder, then at the
 * top file's, and then stands alone. Where an object or a map lacks a path, the one file with the
 * same last part is taken, so that files picked without their folders work too.
 */
export type Files = Readonly<Record<string, Input>> | ReadonlyMap<string, Input> | ((path: string) => Input | null | undefined);
/** For an input that is a circuit. */
export interface FileOptions {
    /** Its path, for messages and as the start of `.search` paths. */
    file?: string;
    files?: Files;
    /** The top model. By default it is the first. */
    model?: string;
}
