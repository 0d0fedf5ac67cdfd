// The flags and remarks that the commands on a function share.
import { fileFlag, list, settings, toggle, word } from "./flags.js";
/** The most lines of a reading that are shown, and the most characters of each. */
const SHOWN_LINES = 20;
const SHOWN_LENGTH = 400;
const parsing = settings({
    from: word("from", "NOTATION", "the input's notation, if it is not to be worked out"),
    variables: list("variables", "A,B,C", "the variables, in their order"),
    sortVariables: toggle("sort-variables", "put the variables that nothing declares in the order of the alphabet"),
});
export const readFlags = {
    ...fileFlag("read the function, or a circuit, from a file; - is standard input"),
    ...parsing.flags,
};
export const treeFlag = { tree: { help: "with --json, also give the result as a tree" } };
export const target = word("to", "NOTATION", "the notation to write");
/** The options for the input, which must have been read. */
export function readOptions(call) {
    return {
        ...call.limits(),
        ...call.searchOptions(call.sources.find(null)),
        ...parsing.read(call),
    };
}
/** The same, and whether the result is wanted as a tree too. */
export function treeOptions(call) {
    if (!call.has("json"))
        call.ignore(["tree"], "without --json");
    return { ...readOptions(call), tree: call.has("tree") && call.has("json") };
}
/** Says how an input was read, and warns of the flags that such an input has no use for. */
export function readAs(call, { reading, notation }) {
    if (notation === "blif") {
        const reason = "on a circuit, whose variables are its inputs and latches";
        call.ignore(["variables", "sort-variables"], reason);
    }
    if (["csv", "markdown", "pla", "dimacs"].includes(notation)) {
        const reason = "on a table or a file, which declares the order of its variables";
        call.ignore(["sort-variables"], reason);
    }
    const lines = reading.split("\n");
    const shown = lines
        .slice(0, SHOWN_LINES)
        .map((line) => (line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line));
    if (lines.length > SHOWN_LINES)
        shown.push("…");
    return `read as: ${shown.join("\n         ")}`;
}
