import type { Progress } from "../generated/types.js";
/**
 * What a call may use. A search that can stop early returns its best result; anything else throws.
 */
export interface Limits {
    /** Seconds. For a manager, each call has this long. */
    timeLimit?: number;
    /** Megabytes, for diagrams and for each table of a search. */
    memoryLimit?: number;
    /** Diagram nodes in use. */
    nodeLimit?: number;
    /** Called about once a millisecond during long work. Return `false` to stop. */
    onProgress?: (progress: Progress) => boolean | void;
}
