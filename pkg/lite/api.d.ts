import type { Input } from "../expr/input.js";
import type { TreeInput } from "../expr/tree.js";
import type { BddOptions, BddResult, DrawOptions, FactoredTree, KarnaughMap, KarnaughOptions, MinimizeOptions, Minimized } from "../generated/types.js";
export { CofactorError } from "../base/error.js";
export type LiteBddOptions = Omit<BddOptions, "orderFile" | "export">;
export type LiteBddResult = Omit<BddResult, "exported">;
/** As in `cofactor`, for any input but a circuit. */
export declare function minimize(input: Input | TreeInput, options?: MinimizeOptions): Minimized;
/** As in `cofactor`, for any input but a circuit. */
export declare function karnaugh(input: Input | TreeInput, options?: KarnaughOptions): KarnaughMap;
/** As in `cofactor`, for any input but a circuit, and without files of orders or diagrams. */
export declare function bdd(input: Input | TreeInput, options: LiteBddOptions & {
    draw: true | DrawOptions;
}): Required<LiteBddResult> & FactoredTree;
export declare function bdd(input: Input | TreeInput, options?: LiteBddOptions): LiteBddResult & FactoredTree;
