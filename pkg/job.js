import { withFiles } from "./files.js";
import { takeLimits } from "./limits.js";
import { callCore } from "./resource.js";
/** @internal Runs a whole job in the WebAssembly module. */
export function runJob(name, input, options, second) {
    const [watch, rest] = takeLimits(options);
    const result = withFiles(rest, (chosen) => callCore(watch, name, input, chosen, second));
    if (result.warnings)
        result.warnings = result.warnings.map((warning) => watch.explain(warning));
    return result;
}
