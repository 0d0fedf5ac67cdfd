// Verdicts, as soon as they are known.
import { checkOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
/** @internal The options with `onVerdict` as the module takes it: a function that does not throw. */
export function reporting(watch, options) {
    const { onVerdict, ...rest } = checkOptions(options ?? undefined);
    if (onVerdict === undefined)
        return rest;
    if (typeof onVerdict !== "function")
        throw invalidArgument("`onVerdict` needs a function");
    return {
        ...rest,
        onVerdict: (spec, index) => watch.askToGoOn("onVerdict", () => {
            onVerdict(spec, index);
            return true;
        }),
    };
}
