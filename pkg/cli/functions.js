// The commands that ask about a function.
import { Netlist, anf, canonical, compare, convert, read, recognize, solve, table, } from "../node.js";
import { usageError } from "./call.js";
import { settings, word } from "./flags.js";
import { counted, values } from "./print.js";
import { readAs, readFlags, readOptions, target, treeFlag, treeOptions } from "./reading.js";
import { functionOf } from "./sources.js";
import { tableText } from "./table.js";
export const readCommand = {
    usage: "INPUT",
    summary: "show how an input is read; with --json, also as a tree",
    flags: { tree: { help: "with --json, give a tree for a table or a file too" }, ...readFlags },
    examples: [`"user.isAdmin && !(age < 18)" --json`],
    run(call) {
        const input = call.input();
        const options = treeOptions(call);
        const tree = options.tree || (call.has("json") ? undefined : false);
        const data = read(input, { ...options, tree });
        const lines = [
            readAs(call, data),
            `notation: ${data.notation}`,
            `variables: ${data.variables.join(", ")}`,
        ];
        return { data, text: () => lines.join("\n") };
    },
};
export const tableCommand = {
    usage: "INPUT",
    summary: "print the truth table",
    flags: readFlags,
    examples: [`"A'B + AB'"`],
    run(call) {
        const data = table(call.input(), readOptions(call));
        const text = () => tableText(call, data);
        return { data, text, remarks: [readAs(call, data)] };
    },
};
export const convertCommand = {
    usage: "INPUT --to NOTATION",
    summary: "write a function in another notation",
    flags: { ...target.flags, ...readFlags },
    examples: [`"F = A'B + C" --to verilog`, "-f table.csv --to minterms"],
    run(call) {
        const to = target.read(call);
        if (!to)
            throw usageError("--to must name a notation");
        const data = convert(call.input(), { ...readOptions(call), to });
        return { data, text: () => data.text, remarks: [readAs(call, data)] };
    },
};
export const canonicalCommand = {
    usage: "INPUT",
    summary: "print the sum of minterms and the product of maxterms",
    flags: { ...target.flags, ...treeFlag, ...readFlags },
    examples: [`"F = A + B'C"`],
    run(call) {
        const data = canonical(call.input(), {
            ...treeOptions(call),
            to: target.read(call),
        });
        const lists = data.outputs.map(({ name, minterms, maxterms, dontCares }) => {
            const free = dontCares.length ? `, with d(${dontCares.join(", ")})` : "";
            return `${name} = Σm(${minterms.join(", ")}) = ΠM(${maxterms.join(", ")})${free}`;
        });
        return {
            data,
            text: () => [...lists, data.sumOfMinterms, data.productOfMaxterms].join("\n"),
            remarks: [readAs(call, data)],
        };
    },
};
export const solveCommand = {
    usage: "INPUT",
    summary: "tell whether a function is satisfiable or a tautology, with witnesses",
    flags: readFlags,
    examples: [`"(p -> q) & p -> q"`],
    run(call) {
        const data = solve(call.input(), readOptions(call));
        const verdict = ({ name, minterms, trueAt, falseAt }) => {
            if (!trueAt)
                return `${name} is unsatisfiable`;
            if (!falseAt)
                return `${name} is a tautology`;
            const [one, zero] = [trueAt, falseAt].map((cube) => values(cube, data.variables));
            return `${name} is satisfiable, with ${counted(minterms, "model")}, and no tautology\n  1 at ${one}\n  0 at ${zero}`;
        };
        const negative = data.outputs.some(({ satisfiable }) => !satisfiable);
        return {
            data,
            text: () => data.outputs.map(verdict).join("\n"),
            remarks: [readAs(call, data)],
            negative,
        };
    },
};
/**
 * One of two inputs. A circuit is read here, so that each finds the files that it searches beside
 * its own.
 */
function comparand(call, source, notation = "auto") {
    const isCircuit = ["auto", "blif"].includes(notation) && recognize(source.content) === "circuit";
    return isCircuit
        ? Netlist.read(source.content, { ...call.limits(), ...call.searchOptions(source) })
        : functionOf(source.content);
}
const comparing = settings({
    output: word("output", "NAME", "compare only this output of the first function"),
    secondFrom: word("second-from", "NOTATION", "the second input's notation, or auto, if it is not that of --from"),
});
export const compareCommand = {
    usage: "INPUT INPUT",
    summary: "tell whether two functions are equivalent, and where they differ",
    flags: { ...comparing.flags, ...readFlags },
    examples: [
        `"(a + b)'" "a'b'"`,
        `"S = a ⊕ b; C = ab" "(a' + b')'" --output C`,
        "-f original.pla -f minimized.pla",
    ],
    run(call) {
        const [first, second] = call.inputs(2);
        call.sources.alias("second", second);
        const options = comparing.read(call);
        const from = call.string("from");
        const data = compare(comparand(call, first, from), comparand(call, second, options.secondFrom ?? from), { ...readOptions(call), ...options });
        const found = data.counterexample;
        const text = found
            ? `not equivalent: at ${values(found.inputs, data.variables)}, ${found.output} is ${Number(found.first)} in the first and ${Number(found.second)} in the second`
            : "equivalent";
        const isNew = ({ code }) => code !== "assumption" || data.first.warnings.every((told) => told.code !== code);
        const warnings = [
            ...data.first.warnings,
            ...data.second.warnings
                .filter(isNew)
                .map((warning) => ({ ...warning, file: warning.file ?? "second" })),
            ...data.warnings,
        ];
        return {
            data: { ...data, warnings },
            text: () => text,
            remarks: [readAs(call, data.first), readAs(call, data.second)],
            negative: !data.equivalent,
        };
    },
};
export const anfCommand = {
    usage: "INPUT",
    summary: "print the algebraic normal form",
    flags: { ...target.flags, ...treeFlag, ...readFlags },
    examples: [`"ab + bc + ca"`],
    run(call) {
        const data = anf(call.input(), {
            ...treeOptions(call),
            to: target.read(call),
        });
        return { data, text: () => data.text, remarks: [readAs(call, data)] };
    },
};
