// The whole diagram API from a shell: a JavaScript expression over a manager, as with `node -p`.
import { inspect } from "node:util";
import { runInThisContext } from "node:vm";
import { Add, Bdd, CofactorError, Diagram, Domain, Family, Lazy, Manager, Word, read, recognize, } from "../node.js";
import { usageError } from "./call.js";
import { drawing, fileFlags, writePictures } from "./diagrams.js";
import { fileFlag } from "./flags.js";
import { functionOf } from "./sources.js";
/** The most items of a list, and the most terms of a function, that are printed. */
const SHOWN = 100;
/** A result as plain data, with a summary in the place of each handle. */
function described(value) {
    if (value instanceof Lazy)
        return value.take(SHOWN);
    if (value instanceof Word)
        return { kind: value.kind, signed: value.signed, bits: described(value.bits()) };
    if (value instanceof Domain)
        return { kind: value.kind, variables: value.variables() };
    if (value instanceof Diagram) {
        const summary = { kind: value.kind, nodes: value.nodeCount() };
        if (value instanceof Add)
            return { ...summary, leaves: value.leaves() };
        if (value instanceof Family)
            return { ...summary, count: value.count(), members: described(value.members()) };
        if (value instanceof Bdd)
            return {
                ...summary,
                models: value.satCount(),
                text: value.pathCount() <= SHOWN * SHOWN ? value.write() : null,
            };
    }
    if (Array.isArray(value))
        return value.map(described);
    if (typeof value !== "object" || value === null)
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, described(item)]));
}
/** The diagrams of a file, and the guesses that were made in reading it. */
function load(call, manager, { content, key }) {
    try {
        if (recognize(content) === "diagrams")
            return [manager.load(content), []];
        const input = functionOf(content);
        const diagrams = manager.parseAll(input);
        const { warnings } = read(input, { ...call.limits(), tree: false });
        return [diagrams, warnings.map((warning) => ({ ...warning, file: key }))];
    }
    catch (error) {
        throw error instanceof CofactorError
            ? new CofactorError({ ...error.toJSON(), file: key })
            : error;
    }
}
/** The diagrams of all files by name, with a warning for each that hides an earlier one. */
function loadAll(call, manager, sources) {
    const diagrams = new Map();
    const warnings = [];
    for (const source of sources) {
        const [loaded, guesses] = load(call, manager, source);
        warnings.push(...guesses);
        for (const [name, diagram] of Object.entries(loaded)) {
            if (diagrams.has(name)) {
                const message = `\`${name}\` of this file hides that of an earlier -f`;
                warnings.push({
                    code: "conflict",
                    message,
                    file: source.key,
                    line: 1,
                    column: 1,
                    alternative: null,
                });
            }
            diagrams.set(name, diagram);
        }
    }
    return [Object.fromEntries(diagrams), warnings];
}
function evaluate(call, code, m, d) {
    const inScope = runInThisContext("(m, d, code) => eval(code)");
    try {
        return inScope(m, d, code);
    }
    catch (error) {
        call.sources.forget(); // A position in the error is in the expression's own strings.
        throw error instanceof CofactorError
            ? error
            : usageError(`the expression failed: ${String(error)}`);
    }
}
export const evalCommand = {
    usage: "EXPRESSION",
    summary: "evaluate JavaScript on a manager `m` and the diagrams `d` of some files",
    flags: {
        ...fileFlag("saved diagrams, DDDMP or a function in any notation; may be repeated"),
        ...drawing.flags,
        ...fileFlags,
    },
    examples: [
        `'m.parse("a & b | c").exists(["a"])'`,
        `'d.f.primes().count()' -f clauses.cnf`,
        `'d' -f old.dddmp --save new.dd`,
    ],
    run(call) {
        const [code, extra] = call.operands.filter(({ isFile }) => !isFile);
        if (!code || extra)
            throw usageError("expected one expression", "put it between quotes");
        const sources = call.operands
            .filter(({ isFile }) => isFile)
            .map(({ value }) => call.sources.addFile(value));
        const m = new Manager(call.limits());
        const [d, warnings] = loadAll(call, m, sources);
        const result = evaluate(call, code.value, m, d);
        const diagrams = (result instanceof Diagram ? [result] : result);
        const options = drawing.read(call);
        const picture = options ? m.draw(diagrams, options) : undefined;
        writePictures(call, picture);
        call.write("save", () => m.save(diagrams));
        call.write("dddmp", () => m.toDddmp(diagrams));
        call.write("blif", () => m.toBlif(diagrams));
        const data = {
            result: described(result) ?? null,
            warnings: [...warnings, ...(picture?.warnings ?? [])],
        };
        return {
            data,
            text: () => (typeof result === "string" ? result : inspect(data.result, { depth: null })),
        };
    },
};
