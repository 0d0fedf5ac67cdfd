// The commands on SMV models, which take circuits too.
import { Model, Netlist, recognize, traceFormats, } from "../node.js";
import { usageError } from "./call.js";
import { designFlags } from "./circuits.js";
import { settings, toggle } from "./flags.js";
import { columns, counted } from "./print.js";
import { blaming } from "./sources.js";
const ordering = settings({
    order: null,
    orderFile: {
        flags: { order: { value: "FILE", help: "begin with the variable order of an order file" } },
        read: (call) => call.orderFile("order"),
    },
    reorder: {
        flags: {
            reorder: { value: "METHOD", help: "how BDDs are reordered as they grow, or none (sift)" },
        },
        read(call) {
            const method = call.string("reorder");
            return method === "none" ? false : method;
        },
    },
});
export const modelFlags = {
    ...ordering.flags,
    "write-order": { value: "FILE", help: "write the order that the work ended with" },
    ...designFlags,
};
export const traceFlags = {
    trace: { value: "FORMAT", help: `print traces as ${traceFormats.join(", ")}` },
    "trace-file": { value: "FILE", help: "write the first trace to a file instead" },
};
function fileOptions(call, source) {
    return { ...call.limits(), ...call.searchOptions(source), model: call.string("model") };
}
export function readModel(call, source = call.file()) {
    if (call.has("model") && recognize(source.content) !== "circuit") {
        call.ignore(["model"], "on an SMV model, whose top is always `main`");
    }
    return Model.read(source.content, { ...fileOptions(call, source), ...ordering.read(call) });
}
export function traceText(call, model, trace) {
    return model.writeTrace(trace, call.string("trace"));
}
export function ignoreUnusedTraceFormat(call) {
    if (call.has("trace") && call.has("json") && !call.has("trace-file")) {
        call.ignore(["trace"], "with --json, unless --trace-file is given");
    }
}
/** `method=remap,threshold=500,newOnly=true`. The library checks the names and the values. */
function densityOf(pairs) {
    const given = new Map();
    for (const pair of pairs) {
        const [name = "", text = "true"] = pair.split("=");
        const value = /^(true|false|\d+(\.\d+)?)$/.test(text) ? JSON.parse(text) : text;
        if (given.has(name) && given.get(name) !== value)
            throw usageError(`--density gives \`${name}\` two values`);
        given.set(name, value);
    }
    return Object.fromEntries(given);
}
const searching = settings({
    highDensity: {
        flags: {
            "high-density": { help: "search by high density; a limit then gives a lower bound" },
            density: {
                value: "NAME=VALUE,…",
                repeats: true,
                help: "the same with options, as in method=short-paths,threshold=500",
            },
        },
        read(call) {
            const isDense = call.has("high-density");
            const pairs = call.list("density");
            return pairs ? densityOf(pairs) : isDense;
        },
    },
    lowerBound: toggle("lower-bound", "let a limit give a lower bound in a breadth-first search too"),
});
/** What to draw the states of. Only a netlist has the names of a state table, and the outputs. */
function drawn(call, source, model) {
    if (recognize(source.content) !== "circuit")
        return model;
    return Netlist.read(source.content, fileOptions(call, source));
}
export const reachCommand = {
    usage: "FILE",
    summary: "count the reachable states of a circuit or an SMV model, and draw them",
    flags: {
        ...searching.flags,
        svg: { value: "FILE", help: "write the state graph as SVG" },
        dot: { value: "FILE", help: "write the state graph for Graphviz" },
        "max-states": { value: "N", help: "the most states in a graph (64)" },
        ...modelFlags,
    },
    examples: [
        "counter.blif --svg states.svg",
        "light.smv",
        "counter.blif --high-density --time-limit 10",
    ],
    isInterruptible: true,
    run(call) {
        const source = call.file();
        const model = readModel(call, source);
        if (!call.has("svg") && !call.has("dot"))
            call.ignore(["max-states"], "without --svg or --dot");
        const data = model.reach(searching.read(call));
        for (const picture of ["svg", "dot"]) {
            call.write(picture, () => drawn(call, source, model).drawStates(picture, call.number("max-states")));
        }
        call.write("write-order", () => model.write("order"));
        const depth = data.depth === null ? "" : `, at a depth of up to ${data.depth}`;
        return {
            data,
            text: () => `${data.complete ? "" : "at least "}${counted(data.reachable, "reachable state")}${depth}`,
        };
    },
};
export const modelCommand = {
    usage: "FILE",
    summary: "list an SMV model's variables and properties, find its deadlocks, or write it flat",
    flags: {
        deadlocks: { help: "look for states that have no successor" },
        to: { value: "FORM", help: "write the model as flat or boolean SMV" },
        ...modelFlags,
    },
    examples: ["light.smv", "light.smv --deadlocks", "light.smv --to boolean"],
    run(call) {
        const model = readModel(call);
        const { variables, properties, warnings, faults } = model;
        if (faults[0])
            throw faults[0];
        const job = call.oneOf("to", "deadlocks");
        const found = job === "deadlocks" ? model.deadlocks() : undefined;
        if (!found) {
            const idle = call.has("write-order") ? ["reorder"] : ["reorder", "order"];
            call.ignore(idle, "without --deadlocks: nothing else here builds BDDs");
        }
        call.write("write-order", () => model.write("order"));
        if (job === "to") {
            const text = model.write(call.string("to") ?? "flat");
            return { data: { text, warnings }, text: () => text.trimEnd() };
        }
        if (found) {
            const plain = found.total
                ? "every state has a successor"
                : "only unreachable states have no successor";
            const text = () => found.trace
                ? `${counted(found.reachable, "reachable state")} without a successor\n${model.writeTrace(found.trace).trimEnd()}`
                : plain;
            return { data: { ...found, warnings }, text, negative: found.trace !== null };
        }
        const lists = [
            variables.map(({ name, role, type }) => [role, name, type]),
            properties.map(({ kind, text }, index) => [String(index), kind, text]),
        ];
        const text = () => lists.flatMap((rows) => (rows.length ? [columns(rows, "  ")] : [])).join("\n\n");
        return { data: { variables, properties, warnings }, text };
    },
};
/**
 * All conditions of a flag as one. Each is first tried alone, so that an error is shown in the text
 * that has it.
 */
function conjunction(call, flag, attempt) {
    const texts = call.all(flag);
    for (const text of texts)
        blaming(call.sources.addText(text), "condition", () => attempt(text));
    // A text may end in a semicolon, or in a comment.
    return texts.length > 1
        ? texts.map((text) => `(${text.replace(/;\s*$/, "")}\n)`).join(" & ")
        : texts[0];
}
export const walkCommand = {
    usage: "FILE",
    summary: "simulate an SMV model",
    flags: {
        steps: { value: "N", help: "how many steps to take (10)" },
        seed: { value: "N", help: "choose at random, rather than the first possibility" },
        start: { value: "CONDITION", repeats: true, help: "a condition on the initial state" },
        state: { value: "CONDITION", repeats: true, help: "a condition on each later state" },
        transition: { value: "CONDITION", repeats: true, help: "a condition on each step" },
        sat: { help: "let a SAT solver make the random choices" },
        ...traceFlags,
        ...designFlags,
    },
    examples: ["light.smv --steps 5 --seed 1", "light.smv --trace csv"],
    run(call) {
        const [model, steps] = [readModel(call), call.number("steps") ?? 10];
        const move = { seed: call.number("seed"), sat: call.has("sat") };
        if (move.seed === undefined)
            call.ignore(["sat"], "without --seed, since no choice is random");
        ignoreUnusedTraceFormat(call);
        const initial = conjunction(call, "start", (state) => model.pickState({ state }));
        const start = model.pickState({ ...move, state: initial });
        if (!start)
            throw usageError(call.has("start") ? "no initial state meets --start" : "there is no initial state");
        const conditions = {
            state: conjunction(call, "state", (state) => model.step(start, 0, { state })),
            transition: conjunction(call, "transition", (transition) => model.step(start, 0, { transition })),
        };
        const trace = model.step(start, steps, { ...move, ...conditions });
        const text = traceText(call, model, trace);
        call.write("trace-file", () => text);
        const taken = counted(trace.inputs.length, "step");
        const remarks = trace.inputs.length < steps ? [`no step is possible after ${taken}`] : [];
        return {
            data: { trace, warnings: model.warnings },
            text: () => (call.has("trace-file") ? taken : text.trimEnd()),
            remarks,
        };
    },
};
