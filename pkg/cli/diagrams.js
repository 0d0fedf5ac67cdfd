// The commands on decision diagrams.
import { bdd, } from "../node.js";
import { usageError } from "./call.js";
import { number, settings, toggle, word, } from "./flags.js";
import { counted } from "./print.js";
import { readAs, readFlags, treeFlag, treeOptions } from "./reading.js";
const RANDOM_METHODS = ["annealing", "genetic", "random"];
const reorderSettings = settings({
    method: word("reorder", "METHOD", "sift, symmetric, group, window2 to window4, annealing, genetic, exact or random"),
    converge: toggle("converge", "repeat the reordering until it gains nothing"),
    maxGrowth: number("max-growth", "FACTOR", "stop moving a variable at this growth (1.2)"),
    seed: number("seed", "N", "the seed of whatever is random"),
});
const reordering = {
    flags: reorderSettings.flags,
    read(call) {
        const options = reorderSettings.read(call);
        if (options.method === undefined) {
            call.ignore(Object.keys(reorderSettings.flags), "without --reorder");
            return false;
        }
        if (!RANDOM_METHODS.includes(options.method)) {
            call.ignore(["seed"], `with --reorder ${options.method}, which is not random`);
        }
        return options;
    },
};
const PICTURES = ["svg", "dot", "tikz"];
const drawSettings = settings({
    complementEdges: toggle("complement-edges", "draw the diagram as it is stored, with one terminal"),
    maxNodes: number("max-nodes", "N", "draw only the top of a diagram with more nodes (400)"),
});
/** How to draw, if any picture is asked for. */
export const drawing = {
    flags: {
        svg: { value: "FILE", help: "write the picture as SVG" },
        dot: { value: "FILE", help: "write the picture for Graphviz" },
        tikz: { value: "FILE", help: "write the picture for LaTeX" },
        ...drawSettings.flags,
    },
    read(call) {
        const options = drawSettings.read(call);
        if (PICTURES.some((flag) => call.has(flag)))
            return options;
        call.ignore(Object.keys(drawSettings.flags), "without --svg, --dot or --tikz");
        return false;
    },
};
export function writePictures(call, picture) {
    for (const flag of PICTURES)
        call.write(flag, () => picture?.[flag]);
}
export const fileFlags = {
    save: { value: "FILE", help: "save the diagrams, for `eval -f` and `manager.load`" },
    dddmp: { value: "FILE", help: "write the diagrams for CUDD or OxiDD" },
    blif: { value: "FILE", help: "write the diagrams as a circuit of multiplexers" },
};
const FORMATS = {
    save: "saved",
    dddmp: "dddmp",
    blif: "blif",
    factored: "factored",
    "write-order": "order",
};
function chosenOrder(call) {
    const values = new Set(call.all("order"));
    const rule = ["declared", "dfs"].find((name) => values.has(name));
    if (rule && values.size > 1)
        throw usageError(`--order ${rule} excludes any other --order`);
    return rule ?? call.list("order");
}
const building = settings({
    order: {
        flags: {
            order: { value: "ORDER", repeats: true, help: "declared, dfs, or names such as a,b,c" },
        },
        read: chosenOrder,
    },
    orderFile: {
        flags: { "order-file": { value: "FILE", help: "read the order from a file" } },
        read: (call) => call.orderFile("order-file"),
    },
    reorder: reordering,
    draw: drawing,
    export: {
        flags: {
            ...fileFlags,
            "write-order": { value: "FILE", help: "write the final order to a file" },
            factored: { help: "also print the diagram as a nested formula" },
        },
        read: (call) => Object.entries(FORMATS).flatMap(([flag, format]) => (call.has(flag) ? [format] : [])),
    },
});
export const bddCommand = {
    usage: "INPUT",
    summary: "build the BDD of a function or a circuit, count it and draw it",
    flags: {
        ...building.flags,
        statistics: { help: "also print the manager's statistics" },
        ...treeFlag,
        ...readFlags,
        model: { value: "NAME", help: "a circuit's top model, if it is not the first" },
    },
    examples: [
        `"a1 b1 + a2 b2" --order a1,a2,b1,b2 --svg picture.svg`,
        "-f adder.pla --reorder sift",
        "-f counter.blif --write-order counter.ord",
    ],
    isInterruptible: true,
    run(call) {
        const { drawing: picture, exported, ...data } = bdd(call.input(), {
            ...treeOptions(call),
            ...building.read(call),
            model: call.string("model"),
        });
        if (data.notation !== "blif")
            call.ignore(["model"], "on a function: only a circuit has models");
        writePictures(call, picture);
        for (const flag of [...Object.keys(fileFlags), "write-order"])
            call.write(flag, () => exported[FORMATS[flag] ?? "saved"]);
        data.warnings.push(...(picture?.warnings ?? []));
        const lines = [
            `order: ${data.order.join(", ")}`,
            counted(data.nodes, "node"),
            ...[...data.outputs, ...data.nextStates].map(({ name, minterms }) => `${name}: ${counted(minterms, "minterm")}`),
            ...(exported.factored === undefined ? [] : [exported.factored]),
            ...(call.has("statistics")
                ? Object.entries(data.statistics).map((entry) => entry.join(": "))
                : []),
        ];
        return {
            data: { ...data, factored: exported.factored },
            text: () => lines.join("\n"),
            remarks: [readAs(call, data)],
        };
    },
};
