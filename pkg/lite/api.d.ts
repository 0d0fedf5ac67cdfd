import type { DrawOptions } from "../drawing.js";
import type { BddOptions, BddResult } from "../functions.js";
import type { MinimizeOptions, Minimized } from "../minimize.js";
import type { Input } from "../notation.js";
import type { KarnaughMap, KarnaughOptions } from "../working.js";
export { CofactorError } from "../error.js";
export type LiteBddOptions = Omit<BddOptions, "orderFile" | "export">;
export type LiteBddResult = Omit<BddResult, "exported">;
/** As in `cofactor`, for any input but a circuit. */
export declare function minimize(input: Input, options?: MinimizeOptions): Minimized;
/** As in `cofactor`, for any input but a circuit. */
export declare function karnaugh(input: Input, options?: KarnaughOptions): KarnaughMap;
/** As in `cofactor`, for any input but a circuit, and without files of orders or diagrams. */
export declare function bdd(input: Input, options: LiteBddOptions & {
    draw: true | DrawOptions;
}): Required<LiteBddResult>;
export declare function bdd(input: Input, options?: LiteBddOptions): LiteBddResult;
