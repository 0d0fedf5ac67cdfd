// The commands on SMV models, which take circuits too.
import { Model, Netlist, traceFormats, } from "../node.js";
import { designFlags } from "./circuits.js";
import { usageError } from "./command.js";
import { columns, counted } from "./print.js";
const modelFlags = {
    order: { value: "FILE", help: "begin with the variable order of an order file" },
    reorder: { value: "METHOD", help: "how BDDs are reordered as they grow, or none (sift)" },
    "write-order": { value: "FILE", help: "write the order that the work ended with" },
    ...designFlags,
};
const traceFlags = {
    trace: { value: "FORMAT", help: `print traces as ${traceFormats.join(", ")}` },
    "trace-file": { value: "FILE", help: "write the first trace to a file instead" },
};
function read(call, { content, file } = call.file()) {
    const reorder = call.string("reorder");
    return Model.read(content, {
        ...call.sharedLimits(),
        ...call.searchOptions(file),
        model: call.string("model"),
        orderFile: call.flagFile("order", "orderFile"),
        reorder: reorder === "none" ? false : reorder,
    });
}
function written(call, model, trace) {
    return model.writeTrace(trace, call.string("trace"));
}
function verdictLine({ kind, text, result, reason }) {
    const noun = { invar: "invariant", compute: "the result of" }[kind] ?? "specification";
    return `-- ${noun} ${text}  is ${result ?? `undecided: ${reason}`}`;
}
const KINDS = ["ctl", "compute", "ltl", "psl", "invar"];
export const checkCommand = {
    usage: "FILE",
    summary: "check the properties of an SMV model or a circuit",
    flags: {
        engine: { value: "ENGINE", help: "bdd, bmc or induction (bdd)" },
        bound: { value: "K", help: "the most steps that bmc and induction try (10)" },
        loops: { value: "WHICH", help: "the lassos that they try: all, none, or those from one state" },
        strategy: { value: "WAY", help: "how BDDs search for a broken invariant: forward, backward or both" },
        "whole-model": { help: "keep the variables that cannot bear on a property" },
        ...Object.fromEntries(KINDS.map((kind) => [kind, { value: "FORMULA", help: `check this ${kind} property instead` }])),
        dimacs: { value: "FILE", help: "write the first property's problem at the bound, and check nothing" },
        ...traceFlags,
        ...modelFlags,
    },
    examples: ["light.smv", "light.smv --engine bmc --bound 20", `counter.blif --ctl 'AG EF "count[1]"'`],
    run(call) {
        const model = read(call);
        const added = KINDS.filter((kind) => call.has(kind)).map((kind) => model.addProperty(kind, call.flagText(kind, "property") ?? ""));
        const loops = call.string("loops");
        const options = {
            engine: call.string("engine"),
            bound: call.number("bound"),
            loops: /^-?\d+$/.test(loops ?? "") ? Number(loops) : loops,
            strategy: call.string("strategy"),
            coneOfInfluence: !call.has("whole-model"),
        };
        if (call.has("dimacs")) {
            const { dimacs, variables, clauses } = model.toCnf(added[0] ?? 0, options);
            call.write("dimacs", () => dimacs);
            const text = () => `${counted(variables, "variable")}, ${counted(clauses.length, "clause")}`;
            return { data: { variables, clauses: clauses.length, warnings: model.warnings }, text };
        }
        const specs = added.map((index) => model.check(index, options));
        const data = added.length
            ? { specs, warnings: [...model.warnings, ...specs.flatMap((spec) => spec.warnings)] }
            : model.checkAll(options);
        const first = data.specs.find((spec) => spec.trace)?.trace;
        if (first)
            call.write("trace-file", () => written(call, model, first));
        call.write("write-order", () => model.write("order"));
        const lines = (spec) => {
            if (!spec.trace || call.has("trace-file"))
                return [verdictLine(spec)];
            const lead = spec.vacuous ? "a path to a dead end" : "as demonstrated by the following execution sequence";
            return [verdictLine(spec), `-- ${lead}`, written(call, model, spec.trace).trimEnd()];
        };
        const text = () => data.specs.flatMap(lines).join("\n") || "the model has no properties";
        return { data, text, negative: data.specs.some((spec) => spec.result === false) };
    },
};
/** `method=remap,threshold=500,newOnly=true`. The library checks the names and the values. */
function settingsOf(pairs) {
    const entries = pairs.map((pair) => {
        const [name = "", value = "true"] = pair.split("=");
        return [name, /^(true|false|\d+(\.\d+)?)$/.test(value) ? JSON.parse(value) : value];
    });
    return Object.fromEntries(entries);
}
export const reachCommand = {
    usage: "FILE",
    summary: "count the reachable states of a circuit or an SMV model, and draw them",
    flags: {
        "high-density": { help: "search by high density; a limit then gives a lower bound" },
        density: { value: "NAME=VALUE,…", help: "the same with options, as in method=short-paths,threshold=500" },
        "lower-bound": { help: "let a limit give a lower bound in a breadth-first search too" },
        svg: { value: "FILE", help: "write the state graph as SVG" },
        dot: { value: "FILE", help: "write the state graph for Graphviz" },
        "max-states": { value: "N", help: "the most states in a graph (64)" },
        ...modelFlags,
    },
    examples: ["counter.blif --svg states.svg", "light.smv", "counter.blif --high-density --time-limit 10"],
    run(call) {
        const source = call.file();
        const isOrdered = ["order", "reorder", "write-order"].some((flag) => call.has(flag));
        const options = { ...call.sharedLimits(), ...call.searchOptions(source.file), model: call.string("model") };
        const isModel = isOrdered || source.file?.endsWith(".smv") || Model.recognize(source.content);
        const system = isModel ? read(call, source) : Netlist.read(source.content, options);
        const settings = call.list("density");
        const highDensity = settings ? settingsOf(settings) : call.has("high-density");
        const data = system.reach({ highDensity, lowerBound: call.has("lower-bound") });
        for (const picture of ["svg", "dot"]) {
            call.write(picture, () => system.drawStates(picture, call.number("max-states")));
        }
        if (system instanceof Model)
            call.write("write-order", () => system.write("order"));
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
        const model = read(call);
        const { variables, properties, warnings, faults } = model;
        if (faults[0])
            throw faults[0];
        call.write("write-order", () => model.write("order"));
        if (call.oneOf("to", "deadlocks") === "to") {
            const text = model.write(call.string("to") ?? "flat");
            return { data: { text, warnings }, text: () => text.trimEnd() };
        }
        if (call.has("deadlocks")) {
            const found = model.deadlocks();
            const plain = found.total ? "every state has a successor" : "only unreachable states have no successor";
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
export const walkCommand = {
    usage: "FILE",
    summary: "simulate an SMV model",
    flags: {
        steps: { value: "N", help: "how many steps to take (10)" },
        seed: { value: "N", help: "choose at random, rather than the first possibility" },
        start: { value: "CONDITION", help: "a condition on the initial state" },
        state: { value: "CONDITION", help: "a condition on each later state" },
        transition: { value: "CONDITION", help: "a condition on each step" },
        sat: { help: "let a SAT solver make the random choices" },
        ...traceFlags,
        ...designFlags,
    },
    examples: ["light.smv --steps 5 --seed 1", "light.smv --trace csv"],
    run(call) {
        const [model, steps] = [read(call), call.number("steps") ?? 10];
        const move = { seed: call.number("seed"), sat: call.has("sat") };
        const start = model.pickState({ ...move, state: call.flagText("start", "condition") });
        if (!start)
            throw usageError(call.has("start") ? "no initial state meets --start" : "there is no initial state");
        const conditions = {
            state: call.flagText("state", "condition"),
            transition: call.flagText("transition", "condition"),
        };
        const trace = model.step(start, steps, { ...move, ...conditions });
        const text = written(call, model, trace);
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
