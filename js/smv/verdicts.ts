// Verdicts, as soon as they are known.

import { checkOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { Watch } from "../base/limits.js";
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

/** @internal The options with `onVerdict` as the module takes it: a function that does not throw. */
export function reporting<O extends VerdictOptions>(
  watch: Watch,
  options: O | undefined,
): Omit<O, "onVerdict"> & { onVerdict?: (spec: Spec, index: number) => boolean } {
  const { onVerdict, ...rest } = checkOptions(options ?? undefined);
  if (onVerdict === undefined) return rest;
  if (typeof onVerdict !== "function") throw invalidArgument("`onVerdict` needs a function");
  return {
    ...rest,
    onVerdict: (spec, index) =>
      watch.askToGoOn("onVerdict", () => {
        onVerdict(spec, index);
        return true;
      }),
  };
}
