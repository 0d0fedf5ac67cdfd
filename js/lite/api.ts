// Three functions of `cofactor`, on a module that is a fraction of its size.

import type { Input } from "../expr/input.js";
import type { TreeInput } from "../expr/tree.js";
import type {
  BddOptions,
  BddResult,
  DrawOptions,
  FactoredTree,
  KarnaughMap,
  KarnaughOptions,
  MinimizeOptions,
  Minimized,
} from "../generated/types.js";
import { core } from "./core.js";

export { CofactorError } from "../base/error.js";

export type LiteBddOptions = Omit<BddOptions, "orderFile" | "export">;
export type LiteBddResult = Omit<BddResult, "exported">;

/** As in `cofactor`, for any input but a circuit. */
export function minimize(input: Input | TreeInput, options?: MinimizeOptions): Minimized {
  return core.job("job.minimize", input, options);
}

/** As in `cofactor`, for any input but a circuit. */
export function karnaugh(input: Input | TreeInput, options?: KarnaughOptions): KarnaughMap {
  return core.job("job.karnaugh", input, options);
}

/** As in `cofactor`, for any input but a circuit, and without files of orders or diagrams. */
export function bdd(
  input: Input | TreeInput,
  options: LiteBddOptions & { draw: true | DrawOptions },
): Required<LiteBddResult> & FactoredTree;
export function bdd(
  input: Input | TreeInput,
  options?: LiteBddOptions,
): LiteBddResult & FactoredTree;
export function bdd(
  input: Input | TreeInput,
  options?: LiteBddOptions,
): LiteBddResult & FactoredTree {
  return core.job("job.bdd", input, options);
}
