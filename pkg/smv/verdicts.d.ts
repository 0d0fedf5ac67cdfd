import type { Spec } from "../generated/types.js";
/** For a check of several properties. */
export interface VerdictOptions {
    /**
     * Called as soon as the check of a property has ended, while the others go on. `index` is its
     * place among the model's `properties`. It is not called for one that a limit leaves undecided,
     * and it cannot use the model.
     */
    onVerdict?: (spec: Spec, index: number) => void;
}
