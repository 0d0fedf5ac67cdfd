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
/**
 * The tree that a content holds as JSON, alone or in an answer of `--json`. Any other content is a
 * text.
 */
export declare function functionOf(content: Content): Content | TreeInput;
/**
 * The path under which the library gets a file. It is never one of the library's own names for an
 * input.
 */
export declare function keyOf(file: string): string;
/**
 * Runs a call in which the library says `alias` for a source, and lets its errors name that source.
 */
export declare function blaming<T>(source: Source, alias: string, call: () => T): T;
/** Runs an access to a file, whose failure then gives its reason alone. */
export declare function withReason<T>(access: () => T): T;
export declare function fileError(verb: string, file: string, cause: unknown): CofactorError;
export declare class Sources {
    #private;
    /** All of standard input. It is read once, however often it is named. */
    standardInput(): Buffer;
    /** Reads a file, or standard input for `-`. */
    addFile(file: string, key?: string): Source;
    /** Takes a text from the command line. No path has a NUL in it, so its key is no file's. */
    addText(content: string): Source & {
        content: string;
    };
    /** Lets one of the library's own names stand for a source. */
    alias(key: string, source: Source): void;
    /** The input that an error or a warning is about. One that names none is about the first. */
    find(key: string | null | undefined): Source | undefined;
    /**
     * What a warning's `file` is for a program: the file as the user named it or, for a text, the
     * library's word.
     */
    nameOf(key: string | undefined): string | undefined;
    forget(): void;
}
