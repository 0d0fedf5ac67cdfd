// The commands on circuits.
import { extname } from "node:path";
import { Netlist, netlistFormats, } from "../node.js";
import { fileFlag, usageError } from "./command.js";
import { columns, counted, notice } from "./print.js";
export const designFlags = {
    model: { value: "NAME", help: "the top model, if it is not the first" },
    ...fileFlag,
};
/** The circuits of a command, of which there must be `count`. */
function designs(call, count) {
    const limits = call.sharedLimits();
    return call.files(count).map(({ content, file }, at) => {
        const model = call.string(at ? "second-model" : "model");
        return Netlist.read(content, { ...limits, ...call.searchOptions(file), model });
    });
}
function design(call) {
    return designs(call, 1)[0];
}
const EXTENSIONS = { v: "verilog", vhd: "vhdl", h: "cpp", hpp: "cpp", cc: "cpp" };
/** The format that `--to` names or, without it, the ending of `--output`. */
function chosenFormat(call) {
    const file = call.string("output");
    if (call.has("to") || file === undefined)
        return call.string("to");
    const ending = extname(file).slice(1).toLowerCase();
    const format = netlistFormats.find((own) => own === (EXTENSIONS[ending] ?? ending));
    if (!format)
        throw usageError(`the name \`${file}\` tells no format`, `give --to: ${netlistFormats.join(", ")}`);
    return format;
}
function described({ name, inputs, outputs, models, ...counts }) {
    const ports = (names) => `${names.length}: ${names.slice(0, 12).join(" ")}${names.length > 12 ? " …" : ""}`;
    const byFanIn = counts.gatesByFanIn.map(([fanIn, count]) => `${count} of ${counted(fanIn, "input")}`);
    const parts = models.map((model) => {
        const held = model.subcircuits.map(([inner, count]) => `${count} × ${inner}`);
        const own = [counted(model.gates, "gate"), counted(model.latches, "latch", "latches"), ...held];
        if (model.states.length)
            own.push(counted(model.states.length, "state"));
        return [`  ${model.name}`, model.blackBox ? "a black box" : own.join(", ")];
    });
    return columns([
        ["model", name],
        ["inputs", ports(inputs)],
        ["outputs", ports(outputs)],
        ["latches", String(counts.latches)],
        ["gates", `${counts.gates}${byFanIn.length ? `: ${byFanIn.join(", ")}` : ""}`],
        ...["literals", "nets", "levels", "subcircuits"].map((key) => [key, String(counts[key])]),
        ...(parts.length > 1 ? parts : []),
    ], "  ");
}
export const netlistCommand = {
    usage: "FILE",
    summary: "count, transform, convert and draw a circuit",
    flags: {
        encode: { value: "ENCODING", help: "make logic of state tables: given, binary, gray or one-hot" },
        flatten: { help: "expand every subcircuit" },
        minimize: { help: "minimize each table, using .exdc" },
        sweep: { help: "put in constants, bypass buffers and drop dead logic" },
        to: { value: "FORMAT", help: `write the circuit as ${netlistFormats.join(", ")}` },
        output: { short: "o", value: "FILE", help: "write it to a file, in the format of its ending unless --to is given" },
        svg: { value: "FILE", help: "write the gate graph as SVG" },
        dot: { value: "FILE", help: "write the gate graph for Graphviz" },
        ...designFlags,
    },
    examples: ["counter.blif --svg gates.svg", "counter.blif --sweep --to verilog", "counter.blif -o counter.aig"],
    run(call) {
        let circuit = design(call);
        if (call.has("encode"))
            circuit = circuit.encodeStates(call.string("encode"));
        for (const step of ["flatten", "minimize", "sweep"])
            if (call.has(step))
                circuit = circuit[step]();
        for (const picture of ["svg", "dot"])
            call.write(picture, () => circuit.drawGates(picture));
        const [summary, format] = [circuit.summary(), chosenFormat(call)];
        const written = format && circuit.write(format);
        call.write("output", () => written);
        const remarks = format === "bblif" && summary.latches ? ["bblif has no latches: each is an input and an output"] : [];
        if (written === undefined || call.has("output"))
            return { data: summary, text: () => described(summary), remarks };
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
        const { content, file } = call.file();
        const data = Netlist.validate(content, {
            ...call.limits(),
            ...call.searchOptions(file),
            model: call.string("model"),
        });
        return {
            data,
            remarks: data.errors.map((error) => notice("error", error, call.sourceOf(error.file))),
            text: () => `${counted(data.errors.length, "error")}, ${counted(data.warnings.length, "warning")}`,
            negative: !data.valid,
        };
    },
};
export const simulateCommand = {
    usage: "FILE --vectors FILE",
    summary: "run a circuit on input vectors",
    flags: {
        vectors: { value: "FILE", help: "a line for each step, with a bit for each input; - is standard input" },
        vcd: { value: "FILE", help: "write the waveform" },
        watch: { value: "A,B,C", help: "print these nets and buses as a table, and put just them in the waveform" },
        interpret: { help: "do not compile the logic" },
        ...designFlags,
    },
    examples: ["counter.blif --vectors steps.txt", "counter.blif --vectors steps.txt --watch count --vcd count.vcd"],
    run(call) {
        if (!call.has("vectors"))
            throw usageError("--vectors must name a file of input vectors");
        const circuit = design(call);
        const simulator = circuit.simulator({ compile: !call.has("interpret") });
        if (call.has("vcd") || call.has("watch"))
            simulator.record(call.list("watch"));
        const outputs = simulator.run(call.flagFile("vectors", "vectors") ?? "");
        call.write("vcd", () => simulator.toVcd());
        const waveform = call.has("watch") ? simulator.waveform() : undefined;
        const table = () => [
            ["step", ...(waveform?.signals.map(({ name }) => name) ?? [])],
            ...outputs.map((_, step) => [step, ...(waveform?.signals.map(({ values }) => values[step]) ?? [])].map(String)),
        ];
        return {
            data: { outputs, waveform, warnings: circuit.warnings },
            text: () => (waveform ? columns(table(), "  ") : outputs.join("\n")),
        };
    },
};
export const equivCommand = {
    usage: "FILE FILE",
    summary: "prove two circuits equivalent, or find inputs on which they differ",
    flags: {
        match: { value: "HOW", help: "pair the ports by name or by position" },
        prover: { value: "PROVER", help: "auto, simulation, bdd or sat" },
        "dont-cares": { help: "let the circuits differ where .exdc frees them" },
        counterexample: { value: "FILE", help: "write the counterexample's vectors, for `simulate`" },
        "second-model": { value: "NAME", help: "the second circuit's top model" },
        ...designFlags,
    },
    examples: ["counter.blif optimized.blif", "counter.blif optimized.blif --match position"],
    run(call) {
        const [first, second] = designs(call, 2);
        const data = first.equivalent(second, {
            match: call.string("match"),
            prover: call.string("prover"),
            dontCares: call.has("dont-cares"),
        });
        const found = data.counterexample;
        if (!found)
            return { data, text: () => "equivalent" };
        call.write("counterexample", () => `# ${found.inputs.join(" ")}\n${found.vectors.join("\n")}\n`);
        const steps = found.vectors.map((vector, step) => [String(step), ...vector]);
        const values = `\`${found.output}\` is ${Number(found.first)} in the first and ${Number(found.second)} in the second`;
        const text = () => `not equivalent: ${values} at step ${steps.length - 1}\n${columns([["step", ...found.inputs], ...steps])}`;
        return { data, text, negative: true };
    },
};
export const cnfCommand = {
    usage: "FILE",
    summary: "write as DIMACS the question whether a circuit's output can be 1",
    flags: {
        outputs: { value: "A,B,C", help: "one of these must be 1; by default, any output" },
        steps: { value: "N", help: "within this many steps from an initial state (1)" },
        conversion: { value: "HOW", help: "compact or tseitin" },
        ...designFlags,
    },
    examples: ["counter.blif --steps 4"],
    run(call) {
        const circuit = design(call);
        const { dimacs, ...cnf } = circuit.toCnf({
            outputs: call.list("outputs"),
            steps: call.number("steps"),
            conversion: call.string("conversion"),
        });
        return { data: { ...cnf, warnings: circuit.warnings }, text: () => dimacs.trimEnd() };
    },
};
