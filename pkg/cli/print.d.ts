import { type Cube, type Progress, type Warning } from "../node.js";
import type { Source } from "./sources.js";
export declare function counted(count: number | bigint, noun: string, plural?: string): string;
export declare function values(cube: Cube, order: string[]): string;
/** Rows of cells in columns of even width. */
export declare function columns(rows: string[][], gap?: string): string;
interface Notice {
    message: string;
    line: number | null;
    column: number | null;
    hint?: string | null;
}
/** An error or a warning, with the line that it points at. */
export declare function notice(level: string, { message, line, column, hint }: Notice, source: Source | undefined): string;
/** A warning. One about a limit or a flag has no place in the input. */
export declare function warningNotice(warning: Warning, source: Source | undefined): string;
/**
 * Reports long work on standard error: in place on a terminal, and otherwise a line every few
 * seconds.
 */
export declare class ProgressLine {
    #private;
    /** Has a line shown that stays, once the work has turned out to be long. */
    announce(line: string): void;
    readonly update: ({ task, size }: Progress) => void;
    /** Begins to count the time anew. */
    restart(): void;
    clear(): void;
}
export {};
