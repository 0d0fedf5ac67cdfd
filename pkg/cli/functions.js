// The commands that ask about a function.
import { anf, canonical, compare, convert, solve, table } from "../node.js";
import { readFlags, toFlag, usageError } from "./command.js";
import { columns, counted, values } from "./print.js";
export function readAs({ reading }) {
    const lines = reading.split("\n").map((line) => (line.length > 400 ? `${line.slice(0, 400)}…` : line));
    return `read as: ${lines.slice(0, 20).join("\n         ")}${lines.length > 20 ? "\n         …" : ""}`;
}
export const tableCommand = {
    usage: "INPUT",
    summary: "print the truth table",
    flags: readFlags,
    examples: [`"A'B + AB'"`],
    run(call) {
        const data = table(call.input(), call.readOptions());
        const text = () => {
            const { variables, outputs } = data;
            const rows = Array.from({ length: 2 ** variables.length }, (_, row) => [
                ...variables.map((_, at) => String((row >> (variables.length - 1 - at)) & 1)),
                "|",
                ...outputs.map(({ column }) => column.charAt(row)),
            ]);
            return columns([[...variables, "|", ...outputs.map(({ name }) => name)], ...rows]);
        };
        return { data, text, remarks: [readAs(data)] };
    },
};
export const convertCommand = {
    usage: "INPUT --to NOTATION",
    summary: "write a function in another notation",
    flags: { ...toFlag, ...readFlags },
    examples: [`"F = A'B + C" --to verilog`, "-f table.csv --to minterms"],
    run(call) {
        const to = call.string("to");
        if (!to)
            throw usageError("--to must name a notation");
        const data = convert(call.input(), { ...call.readOptions(), to });
        return { data, text: () => data.text, remarks: [readAs(data)] };
    },
};
export const canonicalCommand = {
    usage: "INPUT",
    summary: "print the sum of minterms and the product of maxterms",
    flags: { ...toFlag, ...readFlags },
    examples: [`"F = A + B'C"`],
    run(call) {
        const data = canonical(call.input(), { ...call.readOptions(), to: call.string("to") });
        const lists = data.outputs.map(({ name, minterms, maxterms, dontCares }) => {
            const free = dontCares.length ? `, with d(${dontCares.join(", ")})` : "";
            return `${name} = Σm(${minterms.join(", ")}) = ΠM(${maxterms.join(", ")})${free}`;
        });
        return {
            data,
            text: () => [...lists, data.sumOfMinterms, data.productOfMaxterms].join("\n"),
            remarks: [readAs(data)],
        };
    },
};
export const solveCommand = {
    usage: "INPUT",
    summary: "tell whether a function is satisfiable or a tautology, with witnesses",
    flags: readFlags,
    examples: [`"(p -> q) & p -> q"`],
    run(call) {
        const data = solve(call.input(), call.readOptions());
        const verdict = ({ name, minterms, trueAt, falseAt }) => {
            if (!trueAt)
                return `${name} is unsatisfiable`;
            if (!falseAt)
                return `${name} is a tautology`;
            const [one, zero] = [trueAt, falseAt].map((cube) => values(cube, data.variables));
            return `${name} is satisfiable, with ${counted(minterms, "model")}, and no tautology\n  1 at ${one}\n  0 at ${zero}`;
        };
        const negative = data.outputs.some(({ satisfiable }) => !satisfiable);
        return { data, text: () => data.outputs.map(verdict).join("\n"), remarks: [readAs(data)], negative };
    },
};
export const compareCommand = {
    usage: "INPUT INPUT",
    summary: "tell whether two functions are equivalent, and where they differ",
    flags: readFlags,
    examples: [`"(a + b)'" "a'b'"`, "-f original.pla -f minimized.pla"],
    run(call) {
        const [first = "", second = ""] = call.inputs(2);
        const data = compare(first, second, call.readOptions());
        const found = data.counterexample;
        const text = found
            ? `not equivalent: at ${values(found.inputs, data.variables)}, ${found.output} is ${Number(found.first)} in the first and ${Number(found.second)} in the second`
            : "equivalent";
        const warnings = [
            ...data.first.warnings,
            ...data.second.warnings.map((warning) => ({ ...warning, file: "second" })),
        ];
        return {
            data: { ...data, warnings },
            text: () => text,
            remarks: [readAs(data.first), readAs(data.second)],
            negative: !data.equivalent,
        };
    },
};
export const anfCommand = {
    usage: "INPUT",
    summary: "print the algebraic normal form",
    flags: { ...toFlag, ...readFlags },
    examples: [`"ab + bc + ca"`],
    run(call) {
        const data = anf(call.input(), { ...call.readOptions(), to: call.string("to") });
        return { data, text: () => data.text, remarks: [readAs(data)] };
    },
};
