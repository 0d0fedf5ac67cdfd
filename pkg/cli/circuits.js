// The commands on circuits.
import { extname } from "node:path";
import { Netlist, netlistFormats, } from "../node.js";
import { usageError } from "./call.js";
import { fileFlag, list, number, settings, toggle, toggleOff, word } from "./flags.js";
import { columns, counted, notice } from "./print.js";
import { blaming } from "./sources.js";
export const designFlags = {
    model: { value: "NAME", help: "the top model, if it is not the first" },
    ...fileFlag("another way to give FILE; - is standard input"),
};
const samplingFlag = {
    "sample-clocks": {
        help: "make a step an instant, at which clocks are inputs and each latch acts as its kind says",
    },
};
function circuitOf(call, source = call.file(), modelFlag = "model") {
    const model = call.string(modelFlag);
    return Netlist.read(source.content, { ...call.limits(), ...call.searchOptions(source), model });
}
const EXTENSIONS = {
    v: "verilog",
    vhd: "vhdl",
    h: "cpp",
    hpp: "cpp",
    cc: "cpp",
};
/** The format that `--to` names or, without it, the ending of `--output`. */
function chosenFormat(call) {
    const file = call.string("output");
    if (call.has("to") || file === undefined)
        return call.string("to");
    const ending = extname(file).slice(1).toLowerCase();
    const format = netlistFormats.find((known) => known === (EXTENSIONS[ending] ?? ending));
    if (!format)
        throw usageError(`the name \`${file}\` tells no format`, `give --to: ${netlistFormats.join(", ")}`);
    return format;
}
const PROPERTY_NOUNS = {
    bad: "bad states",
    constraints: "constraints",
    justice: "justice",
    fairness: "fairness",
};
function described(summary) {
    const { name, inputs, outputs, properties, models, ...counts } = summary;
    const ports = (names) => `${names.length}: ${names.slice(0, 12).join(" ")}${names.length > 12 ? " …" : ""}`;
    const byFanIn = counts.gatesByFanIn.map(([fanIn, count]) => `${count} of ${counted(fanIn, "input")}`);
    const parts = models.map((model) => {
        const held = model.subcircuits.map(([inner, count]) => `${count} × ${inner}`);
        const sizes = [
            counted(model.gates, "gate"),
            counted(model.latches, "latch", "latches"),
            ...held,
        ];
        if (model.states.length)
            sizes.push(counted(model.states.length, "state"));
        return [`  ${model.name}`, model.blackBox ? "a black box" : sizes.join(", ")];
    });
    return columns([
        ["model", name],
        ["inputs", ports(inputs)],
        ["outputs", ports(outputs)],
        ...Object.entries(PROPERTY_NOUNS).flatMap(([kind, noun]) => {
            const names = properties[kind];
            return names.length ? [[noun, ports(names)]] : [];
        }),
        ["latches", String(counts.latches)],
        ["gates", `${counts.gates}${byFanIn.length ? `: ${byFanIn.join(", ")}` : ""}`],
        ...["literals", "nets", "levels", "subcircuits"].map((key) => [
            key,
            String(counts[key]),
        ]),
        ...(parts.length > 1 ? parts : []),
    ], "  ");
}
export const netlistCommand = {
    usage: "FILE",
    summary: "count, transform, convert and draw a circuit",
    flags: {
        encode: {
            value: "ENCODING",
            help: "make logic of state tables: given, binary, gray or one-hot",
        },
        flatten: { help: "expand every subcircuit" },
        ...samplingFlag,
        minimize: { help: "minimize each table, using .exdc" },
        sweep: { help: "put in constants, bypass buffers and drop dead logic" },
        to: { value: "FORMAT", help: `write the circuit as ${netlistFormats.join(", ")}` },
        output: {
            short: "o",
            value: "FILE",
            help: "write it to a file, in the format of its ending unless --to is given",
        },
        svg: { value: "FILE", help: "write the gate graph as SVG" },
        dot: { value: "FILE", help: "write the gate graph for Graphviz" },
        ...designFlags,
    },
    examples: [
        "counter.blif --svg gates.svg",
        "counter.blif --sweep --to verilog",
        "counter.blif -o counter.aig",
    ],
    run(call) {
        let circuit = circuitOf(call);
        if (call.has("encode")) {
            const hasStates = circuit.summary().models.some(({ states }) => states.length > 0);
            if (!hasStates)
                call.ignore(["encode"], "on a circuit that has no state table");
            circuit = circuit.encodeStates(call.string("encode"));
        }
        if (call.has("sample-clocks"))
            circuit = circuit.sampleClocks();
        for (const step of ["flatten", "minimize", "sweep"])
            if (call.has(step))
                circuit = circuit[step]();
        for (const picture of ["svg", "dot"])
            call.write(picture, () => circuit.drawGates(picture));
        const [summary, format] = [circuit.summary(), chosenFormat(call)];
        const written = format && circuit.write(format);
        call.write("output", () => written);
        if (format)
            summary.warnings = circuit.writeWarnings(format);
        if (written === undefined || call.has("output"))
            return { data: summary, text: () => described(summary) };
        if (typeof written !== "string")
            throw usageError(`\`${format}\` is binary`, "write it to a file with -o");
        return { data: { ...summary, text: written }, text: () => written.trimEnd() };
    },
};
export const validateCommand = {
    usage: "FILE",
    summary: "list every error and warning in a circuit",
    flags: designFlags,
    examples: ["counter.blif"],
    run(call) {
        const source = call.file();
        const data = Netlist.validate(source.content, {
            ...call.limits(),
            ...call.searchOptions(source),
            model: call.string("model"),
        });
        return {
            data,
            remarks: data.errors.map((error) => notice("error", error, call.sources.find(error.file))),
            text: () => `${counted(data.errors.length, "error")}, ${counted(data.warnings.length, "warning")}`,
            negative: !data.valid,
        };
    },
};
const simulating = settings({
    compile: toggleOff("interpret", "do not compile the logic"),
});
export const simulateCommand = {
    usage: "FILE --vectors FILE",
    summary: "run a circuit on input vectors",
    flags: {
        vectors: {
            value: "FILE",
            help: "a line for each step, with a bit for each input; - is standard input",
        },
        vcd: { value: "FILE", help: "write the waveform" },
        watch: {
            value: "A,B,C",
            repeats: true,
            help: "print these nets and buses as a table, and put just them in the waveform",
        },
        ...simulating.flags,
        ...samplingFlag,
        ...designFlags,
    },
    examples: [
        "counter.blif --vectors steps.txt",
        "counter.blif --vectors steps.txt --watch count --vcd count.vcd",
    ],
    run(call) {
        const file = call.string("vectors");
        if (file === undefined)
            throw usageError("--vectors must name a file of input vectors");
        const source = call.file();
        const vectors = call.sources.addFile(file);
        let circuit = circuitOf(call, source);
        if (call.has("sample-clocks"))
            circuit = circuit.sampleClocks();
        const assumed = circuit.zeroStartWarning;
        const simulator = circuit.simulator(simulating.read(call));
        if (call.has("vcd") || call.has("watch"))
            simulator.record(call.list("watch"));
        const outputs = blaming(vectors, "vectors", () => simulator.run(vectors.content));
        call.write("vcd", () => simulator.toVcd());
        const waveform = call.has("watch") ? simulator.waveform() : undefined;
        const table = () => [
            ["step", ...(waveform?.signals.map(({ name }) => name) ?? [])],
            ...outputs.map((_, step) => [step, ...(waveform?.signals.map(({ values }) => values[step]) ?? [])].map(String)),
        ];
        return {
            data: {
                outputs,
                waveform,
                warnings: assumed ? [...circuit.warnings, assumed] : circuit.warnings,
            },
            text: () => (waveform ? columns(table(), "  ") : outputs.join("\n")),
        };
    },
};
const comparing = settings({
    match: word("match", "HOW", "pair the ports by name or by position"),
    prover: word("prover", "PROVER", "auto, simulation, bdd or sat"),
    engine: word("engine", "ENGINE", "run one of the engines of `check` alone, with no bound"),
    dontCares: toggle("dont-cares", "let the circuits differ where .exdc frees them"),
});
export const equivCommand = {
    usage: "FILE FILE",
    summary: "prove two circuits equivalent, or find inputs on which they differ",
    flags: {
        ...comparing.flags,
        counterexample: { value: "FILE", help: "write the counterexample's vectors, for `simulate`" },
        "second-model": { value: "NAME", help: "the second circuit's top model" },
        ...designFlags,
    },
    examples: ["counter.blif optimized.blif", "counter.blif optimized.blif --match position"],
    run(call) {
        const [first, second] = call.files(2);
        const [one, other] = [circuitOf(call, first), circuitOf(call, second, "second-model")];
        const data = one.equivalent(other, comparing.read(call));
        const found = data.counterexample;
        if (!found) {
            call.ignore(["counterexample"], "where the circuits are equivalent: no file was written");
            return { data, text: () => "equivalent" };
        }
        const replay = found.sampledClocks ? "# for simulate --sample-clocks\n" : "";
        call.write("counterexample", () => `${replay}# ${found.inputs.join(" ")}\n${found.vectors.join("\n")}\n`);
        const steps = found.vectors.map((vector, step) => [String(step), ...vector]);
        const values = `\`${found.output}\` is ${Number(found.first)} in the first and ${Number(found.second)} in the second`;
        const text = () => `not equivalent: ${values} at step ${steps.length - 1}\n${columns([["step", ...found.inputs], ...steps])}`;
        return { data, text, negative: true };
    },
};
const question = settings({
    outputs: list("outputs", "A,B,C", "one of these must be 1; by default, any output"),
    steps: number("steps", "N", "within this many steps from an initial state (1)"),
    conversion: word("conversion", "HOW", "compact or tseitin"),
});
export const cnfCommand = {
    usage: "FILE",
    summary: "write as DIMACS the question whether a circuit's output can be 1",
    flags: { ...question.flags, ...designFlags },
    examples: ["counter.blif --steps 4"],
    run(call) {
        const circuit = circuitOf(call);
        const { dimacs, ...cnf } = circuit.toCnf(question.read(call));
        return { data: { ...cnf, warnings: circuit.warnings }, text: () => dimacs.trimEnd() };
    },
};
