import { takeLimits } from "./limits.js";
import { job } from "./wasm/cofactor.js";
/** @internal Runs a whole job in the WebAssembly module. */
export function runJob(name, input, options, second) {
    const [watch, rest] = takeLimits(options);
    const result = watch.run(() => job(name, [input, rest, second], watch.core));
    if (result.warnings)
        result.warnings = result.warnings.map((warning) => watch.explain(warning));
    return result;
}
