// Formulas as typed data.
import { reading } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
function isTree(value) {
    return (typeof value === "object" && value !== null && typeof value.type === "string");
}
/**
 * @internal An input as the module takes it. A tree becomes one list of nodes that refer to each
 *   other by their places, so that none is too deep, and a part that is shared stays one.
 */
export function flat(input) {
    return reading(() => {
        // The module has no use for a `Blob` or a `File`, and says so.
        if (!isTree(input) || Symbol.toStringTag in input)
            return input;
        const places = new Map();
        const place = (node) => {
            if (!isTree(node) || node.type === "function")
                throw invalidArgument("each node of a tree needs a `type`");
            const known = places.get(node) ?? places.size;
            places.set(node, known);
            return known;
        };
        const { outputs, variables, notation } = input.type === "function" ? input : wholeOf(input);
        for (const output of listOf(outputs, "outputs")) {
            const unknown = Object.keys(output ?? {}).find((key) => !["name", "value", "dontCare"].includes(key));
            if (unknown !== undefined)
                throw invalidArgument(`an output has no \`${unknown}\`; choose from name, value, dontCare`);
        }
        const roots = listOf(outputs, "outputs").map((output) => ({
            name: output?.name,
            value: place(output?.value),
            dontCare: output?.dontCare == null ? null : place(output.dontCare),
        }));
        const nodes = [];
        // A map is walked in the order of insertion, and the walk takes in what is added meanwhile.
        for (const node of places.keys()) {
            if (node.type === "constant")
                nodes.push({ type: node.type, value: node.value });
            else if (node.type === "not")
                nodes.push({ type: node.type, operand: place(node.operand) });
            else if (node.type === "variable" || node.type === "output")
                nodes.push({ type: node.type, name: node.name });
            else
                nodes.push({
                    type: node.type,
                    operands: listOf("operands" in node ? node.operands : null, "operands").map(place),
                });
        }
        return { nodes, outputs: roots, variables, notation };
    });
}
function wholeOf(value) {
    return { type: "function", outputs: [{ value }] };
}
function listOf(list, name) {
    if (!Array.isArray(list))
        throw invalidArgument(`a node of this \`type\` needs an array of \`${name}\``);
    return [...list];
}
