// The commands on decision diagrams.
import { bdd, diagram, } from "../node.js";
import { usageError } from "./call.js";
import { list, number, settings, toggle, word, } from "./flags.js";
import { counted } from "./print.js";
import { readAs, readFlags, readOptions, treeFlag, treeOptions } from "./reading.js";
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
const pictureFlags = {
    svg: { value: "FILE", help: "write the picture as SVG" },
    dot: { value: "FILE", help: "write the picture for Graphviz" },
    tikz: { value: "FILE", help: "write the picture for LaTeX" },
};
const modelFlag = {
    model: { value: "NAME", help: "a circuit's top model, if it is not the first" },
};
const complementEdges = toggle("complement-edges", "draw the diagram as it is stored, with one terminal");
const maxNodes = number("max-nodes", "N", "draw only the top of a diagram with more nodes (400)");
const drawSettings = settings({ complementEdges, maxNodes });
/** How to draw, if any picture is asked for. */
export const drawing = {
    flags: { ...pictureFlags, ...drawSettings.flags },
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
        ...modelFlag,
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
const showing = settings({
    kind: word("kind", "KIND", "bdd (the default), zdd, or add, which reads the outputs as one number"),
    order: list("order", "A,B,C", "the variables from the top down; the others follow as read"),
    complementEdges,
    maxNodes,
    reorder: word("reorder", "METHOD", "sift or exact: search for an order with fewer nodes"),
    path: list("path", "A,C", `light the paths of the input where just these are 1; "" for none`),
});
/** The job passes over names that are no variables. On a command line such a name is a slip. */
function checkNames(flag, names = [], variables) {
    const known = new Set(["", ...variables]);
    const unknown = names.find((name) => !known.has(name));
    if (unknown === undefined)
        return;
    throw usageError(`--${flag} names \`${unknown}\`, which is no variable of the function`);
}
export const diagramCommand = {
    usage: "INPUT",
    summary: "draw a function as a BDD, a ZDD or an ADD, and count the nodes that are shown",
    flags: { ...showing.flags, ...pictureFlags, ...readFlags, ...modelFlag },
    examples: [
        `"F(A,B,C) = Σm(1,2,3,4)" --reorder exact --svg picture.svg`,
        `"S = a ⊕ b; C = ab" --kind add --path a,b --tikz picture.tex`,
    ],
    isInterruptible: true,
    run(call) {
        const input = call.input();
        const options = showing.read(call);
        const { drawing: picture, ...data } = diagram(input, {
            ...readOptions(call),
            ...options,
            model: call.string("model"),
        });
        checkNames("order", options.order, data.variables);
        checkNames("path", options.path, data.variables);
        if (data.notation !== "blif")
            call.ignore(["model"], "on a function: only a circuit has models");
        if ((options.kind ?? "bdd") !== "bdd")
            call.ignore(["complement-edges"], "on a ZDD or an ADD, which has none");
        if (PICTURES.some((flag) => call.has(flag)))
            data.warnings.push(...picture.warnings);
        else
            call.ignore(["max-nodes"], "without --svg, --dot or --tikz");
        writePictures(call, picture);
        const lines = [
            `order: ${data.order.join(", ")}`,
            counted(data.nodes, "node"),
            ...data.values.map(({ name, value }) => `${name} = ${value}`),
        ];
        return { data, text: () => lines.join("\n"), remarks: [readAs(call, data)] };
    },
};
