// The other files of a design.
import { bytesOf, entriesOf, reading } from "./arguments.js";
import { CofactorError, invalidArgument } from "./error.js";
/** @internal A path without its folders. */
export function lastPart(path) {
    return path.split(/[/\\]/).pop() ?? "";
}
/** @internal */
export function lookUp(files) {
    if (typeof files === "function")
        return files;
    const entries = reading(() => entriesOf(files));
    if (!entries)
        throw invalidArgument("`files` needs an object, a Map or a function");
    const known = new Map(entries);
    return (path) => {
        if (known.has(path))
            return known.get(path);
        const [only, other] = [...known].filter(([name]) => lastPart(name) === lastPart(path));
        return other ? undefined : only?.[1];
    };
}
/** @internal Runs a call with `files` as the module takes it: a function that does not throw. */
export function withFiles(options, call) {
    if (options.files === undefined)
        return call(options);
    const find = lookUp(options.files);
    let failure;
    const files = (path) => {
        try {
            const content = find(path);
            if (content == null || typeof content === "string" || bytesOf(content))
                return bytesOf(content) ?? content;
            failure ??= invalidArgument(`\`files\` needs a string or bytes for \`${path}\``);
        }
        catch (cause) {
            failure ??= new CofactorError({ code: "file", message: `\`files\` threw for \`${path}\`` }, { cause });
        }
        return undefined;
    };
    let result;
    try {
        result = call({ ...options, files });
    }
    catch (error) {
        throw failure ?? error;
    }
    if (failure)
        throw failure;
    return result;
}
