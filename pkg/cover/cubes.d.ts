/**
 * The consensus of cubes that clash in one variable, the intersection of those that clash in none,
 * or `null`.
 */
export declare function star(a: string, b: string): string | null;
/** The largest cubes inside `a` that have no point of `b`. */
export declare function sharp(a: string, b: string): string[];
/** The points of both, or `null`. */
export declare function intersection(a: string, b: string): string | null;
/** Whether every point of `b` is one of `a`. */
export declare function contains(a: string, b: string): boolean;
/** The points, in rising order, of a cube with at most 20 free variables. */
export declare function minterms(cube: string): string[];
/** The number of literals: the inputs of its AND gate. */
export declare function cost(cube: string): number;
