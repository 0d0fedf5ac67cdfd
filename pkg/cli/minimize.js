// The commands of two-level minimization.
import { CofactorError, cubes, karnaugh, minimize, minimumCovers, primes, steps, } from "../node.js";
import { usageError } from "./call.js";
import { list, number, settings, toggle, word } from "./flags.js";
import { columns, counted } from "./print.js";
import { readAs, readFlags, target, treeFlag, treeOptions } from "./reading.js";
const zeros = {
    flags: { pos: { help: "cover the zeros, for a product of sums" } },
    read: (call) => call.oneOf("pos"),
};
const output = word("output", "NAME", "the output to work on; by default the first");
/**
 * How a comment begins in the targets that are whole files, so that the verdict leaves them valid.
 */
const COMMENTS = {
    pla: "# ",
    blif: "# ",
    dimacs: "c ",
    "verilog-module": "// ",
    "vhdl-entity": "-- ",
    "c-function": "// ",
};
function verdict({ cost, optimal, proven, lowerBound, form, inverted, outputs, separate, }) {
    const among = form === "pos" || form === "nor" ? "products of sums" : "sums of products";
    const size = `${counted(cost.terms, "term")}, ${counted(cost.literals, "literal")}${form === "sop" || form === "pos" ? "" : " in two levels"}`;
    const names = outputs.filter((_, at) => inverted[at]);
    const alone = separate && outputs.length > 1 ? ", each output alone" : "";
    const conditions = names.length ? `${alone}, with ${names.join(", ")} inverted` : alone;
    if (optimal.literals)
        return `${size}: proven least among ${among}${conditions}`;
    if (optimal.terms)
        return `${size}: the terms are proven fewest among ${among}${conditions}`;
    if (proven)
        return `${size}: their sum is proven least among ${among}${conditions}`;
    return `${size}${conditions}: the best found; at least ${counted(lowerBound, "term")} needed`;
}
/** Why an output may be longer than it would be alone, if that is so of any of these covers. */
function sharing(covers) {
    const isShared = ({ outputs }) => outputs.indexOf("1") !== outputs.lastIndexOf("1");
    if (!covers.some(({ cubes }) => cubes.some(isShared)))
        return [];
    return [
        "outputs share terms, and a shared term counts once; --separate minimizes each output alone",
    ];
}
function phases(call) {
    const bits = call.string("phase");
    if (bits === undefined || bits === "auto")
        return bits;
    if (!/^[01]+$/.test(bits))
        throw usageError(`--phase needs auto, or a 0 or 1 for each output, not \`${bits}\``);
    return [...bits].map((bit) => bit === "0");
}
/**
 * Up to `count` of the covers that tie. A limit that comes after the first leaves those found, with
 * a warning.
 */
function tiedCovers(input, options, count) {
    if (count === 0 || (count !== Infinity && !Number.isInteger(count))) {
        throw usageError("--all needs a whole number above 0");
    }
    const found = [];
    try {
        for (const cover of minimumCovers(input, options)) {
            if (found.push(cover) === count)
                break;
        }
    }
    catch (error) {
        if (!(error instanceof CofactorError && error.isLimit && found[0]))
            throw error;
        const message = `${error.message}; more covers may tie with these`;
        found[0].warnings.push({ code: error.code, message, line: 1, column: 1, alternative: null });
    }
    return found;
}
const minimizing = settings({
    mode: {
        flags: {
            exact: { help: "go on until the number of terms is proven" },
            heuristic: { help: "be quick, without searching for a proof" },
        },
        read: (call) => call.oneOf("exact", "heuristic"),
    },
    form: {
        flags: {
            ...zeros.flags,
            nand: { help: "write the sum of products in NAND gates alone" },
            nor: { help: "write the product of sums in NOR gates alone" },
            factored: { help: "write the sum of products with common factors taken out" },
        },
        read: (call) => call.oneOf("pos", "nand", "nor", "factored"),
    },
    objective: word("objective", "COST", "literals (after terms; the default), terms or gate-inputs"),
    invert: {
        flags: {
            phase: { value: "BITS", help: "0 for each output to invert and 1 for each other, or auto" },
        },
        read: phases,
    },
    hazardFree: toggle("hazard-free", "add the terms that prevent glitches"),
    separate: toggle("separate", "minimize each output alone, with no term shared"),
    effort: number("effort", "FACTOR", "scale the fixed efforts"),
    to: target,
});
export const minimizeCommand = {
    usage: "INPUT",
    summary: "find the smallest sum of products or product of sums",
    flags: {
        ...minimizing.flags,
        all: { value: "N", help: "give up to N of the covers that tie for the best" },
        ...treeFlag,
        ...readFlags,
    },
    examples: [
        `"a'b + ab + ab'"`,
        `"F(A,B,C) = Σm(1,2,3,6) + d(4,5)" --pos`,
        `"f(a,b,c) = m(0,1,3,4,6,7)" --all 10`,
        `"J = x; K = x'; T = 1" --separate`,
        "-f adder.pla --exact --time-limit 30 --to verilog-module",
    ],
    isInterruptible: true,
    run(call) {
        const input = call.input();
        const wantsTies = call.oneOf("exact", "heuristic", "all") === "all";
        const { mode, effort, ...options } = { ...treeOptions(call), ...minimizing.read(call) };
        if (wantsTies)
            call.ignore(["effort"], "with --all, which always searches to the end");
        if (options.hazardFree) {
            call.ignore(["heuristic"], "with --hazard-free, which needs the table of all primes");
        }
        const found = wantsTies
            ? tiedCovers(input, options, call.number("all") ?? 0)
            : [minimize(input, { ...options, mode, effort })];
        const best = found[0];
        const covers = wantsTies
            ? found.map(({ cubes, cost, text, tree }) => ({ cubes, cost, text, tree }))
            : undefined;
        const staysPla = best.notation === "pla" && (best.form === "sop" || best.form === "pos");
        const comment = COMMENTS[options.to ?? (staysPla ? "pla" : "textbook")] ?? "";
        const text = () => {
            const formulas = found
                .map((cover) => cover.text)
                .join(best.text.includes("\n") ? "\n\n" : "\n");
            const notes = [verdict(best), ...sharing(found)].map((line) => comment + line.replace(/\p{Cc}/gu, " "));
            return [formulas, ...notes].join("\n");
        };
        return { data: { ...best, covers }, text, remarks: [readAs(call, best)] };
    },
};
const listing = settings({
    form: zeros,
    limit: number("limit", "N", "list at most this many (10000)"),
});
export const primesCommand = {
    usage: "INPUT",
    summary: "list the prime implicants, and mark the essential ones",
    flags: { ...listing.flags, ...treeFlag, ...readFlags },
    examples: [`"ab + a'c"`],
    run(call) {
        const data = primes(call.input(), { ...treeOptions(call), ...listing.read(call) });
        const essential = new Set(data.essential.map(({ inputs }) => inputs));
        const rows = data.primes.map(({ inputs, outputs, text }) => [
            inputs,
            ...(outputs.length > 1 ? [outputs] : []),
            text,
            essential.has(inputs) ? "essential" : "",
        ]);
        const total = `${counted(data.count, "prime")}, ${essential.size} essential${rows.length < data.count ? `; ${rows.length} are shown` : ""}`;
        return {
            data,
            text: () => [columns(rows, "  "), total].join("\n").trimStart(),
            remarks: [readAs(call, data)],
        };
    },
};
const working = settings({
    form: zeros,
    output,
    cover: list("cover", "CUBES", "the minimum cover to end in, such as 0xx1,xx11; by default minimize's"),
    to: target,
});
export const stepsCommand = {
    usage: "INPUT",
    summary: "show the Quine-McCluskey tables, the chart and Petrick's method",
    flags: { ...working.flags, ...treeFlag, ...readFlags },
    examples: [`"f(a,b,c) = m(0,1,3,4,6,7)"`],
    run(call) {
        const data = steps(call.input(), { ...treeOptions(call), ...working.read(call) });
        return { data, text: () => data.text, remarks: [readAs(call, data)] };
    },
};
const mapping = settings({
    rows: list("rows", "A,B", "the variables down the side"),
    columns: list("columns", "C,D", "the variables along the top"),
    groups: list("groups", "CUBES", "the cubes to draw, such as 1x0,x11; by default a minimum cover"),
    cover: null,
    form: zeros,
    output,
    to: target,
});
export const karnaughCommand = {
    usage: "INPUT",
    summary: "draw the Karnaugh map",
    flags: {
        svg: { value: "FILE", help: "write the map as SVG" },
        tikz: { value: "FILE", help: "write the map for LaTeX" },
        ...mapping.flags,
        ...treeFlag,
        ...readFlags,
    },
    examples: [`"F(A,B,C,D) = Σm(0,2,5,7,8,10) + d(15)" --svg map.svg`],
    run(call) {
        const { svg, tikz, ...data } = karnaugh(call.input(), {
            ...treeOptions(call),
            ...mapping.read(call),
        });
        call.write("svg", () => svg);
        call.write("tikz", () => tikz);
        const grid = [
            [
                `${data.rows.variables.join(",")} \\ ${data.columns.variables.join(",")}`,
                ...data.columns.labels,
            ],
            ...data.cells.map((line, at) => [
                data.rows.labels[at] ?? "",
                ...line.map(({ value }) => value.replace("-", "X")),
            ]),
        ];
        const terms = data.groups.map(({ cube, text }) => [cube, text]);
        return {
            data,
            text: () => `${columns(grid, "  ")}\n\n${columns(terms, "  ")}`.trimEnd(),
            remarks: [readAs(call, data)],
        };
    },
};
export const cubeCommand = {
    usage: "OPERATION CUBE [CUBE]",
    summary: `calculate with cubes: ${Object.keys(cubes).join(", ")}`,
    flags: {},
    examples: ["star 0x1 11x", "sharp 1xx 110", "minterms x10"],
    run(call) {
        const [name = "", ...operands] = call.operands.map(({ value }) => value);
        const operation = Object.hasOwn(cubes, name) ? cubes[name] : undefined;
        if (!operation)
            throw usageError(`unknown operation \`${name}\``, `choose from ${Object.keys(cubes).join(", ")}`);
        if (operands.length !== operation.length)
            throw usageError(`\`${name}\` takes ${counted(operation.length, "cube")}`);
        const [first = "", second = ""] = operands;
        if (name === "minterms")
            call.affordText((first.length + 1) * 2 ** (first.length - cubes.cost(first)), "the points");
        const result = operation(first, second);
        return {
            data: { result },
            text: () => [result ?? []].flat().join("\n") || "∅",
            negative: result === false,
        };
    },
};
