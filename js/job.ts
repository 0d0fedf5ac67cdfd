import type { Warning } from "./error.js";
import { type FileOptions, withFiles } from "./files.js";
import { type Limits, takeLimits } from "./limits.js";
import type { Input } from "./notation.js";
import { type Resource, callCore } from "./resource.js";

/** @internal Runs a whole job in the WebAssembly module. */
export function runJob<T extends object>(
  name: string,
  input: Input | Resource | unknown[],
  options: (Limits & FileOptions) | undefined,
  second?: Input,
): T {
  const [watch, rest] = takeLimits(options);
  const result = withFiles(rest, (chosen) =>
    callCore<T & { warnings?: Warning[] }>(watch, name, input, chosen, second),
  );
  if (result.warnings) result.warnings = result.warnings.map((warning) => watch.explain(warning));
  return result;
}
