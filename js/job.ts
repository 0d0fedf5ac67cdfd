import type { Warning } from "./error.js";
import { type Limits, takeLimits } from "./limits.js";
import type { Input } from "./notation.js";
import { job } from "./wasm/cofactor.js";

/** @internal Runs a whole job in the WebAssembly module. */
export function runJob<T extends object>(
  name: string,
  input: Input | unknown[],
  options: Limits | undefined,
  second?: Input,
): T {
  const [watch, rest] = takeLimits(options);
  const result = watch.run(() => job(name, [input, rest, second], watch.core) as T & { warnings?: Warning[] });
  if (result.warnings) result.warnings = result.warnings.map((warning) => watch.explain(warning));
  return result;
}
