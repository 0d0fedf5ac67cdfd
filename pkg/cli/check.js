// The command that checks properties.
import { CofactorError, } from "../node.js";
import { number, settings, toggle, toggleOff, word } from "./flags.js";
import { ignoreUnusedTraceFormat, modelFlags, readModel, traceFlags, traceText } from "./models.js";
import { counted } from "./print.js";
import { blaming } from "./sources.js";
const KINDS = ["ctl", "compute", "ltl", "psl", "invar"];
function verdictLine({ kind, text, result, reason }) {
    const noun = { invar: "invariant", compute: "the result of" }[kind] ?? "specification";
    return `-- ${noun} ${text}  is ${result ?? `undecided: ${reason}`}`;
}
/** Adds the properties that flags give: by kind, as NuSMV lists them, and then in their order. */
function addProperties(call, model) {
    return KINDS.flatMap((kind) => call.all(kind).map((text) => {
        const source = call.sources.addText(text);
        return {
            index: blaming(source, "property", () => model.addProperty(kind, text)),
            kind,
            source,
        };
    }));
}
const checking = settings({
    engine: word("engine", "ENGINE", "bdd, ic3, bmc, induction, simulation, correspondence or sweeping (bdd)"),
    bound: number("bound", "K", "the most steps that a bounded engine tries (10)"),
    onlyBound: toggle("only-bound", "let it try only paths of just that many steps"),
    loops: {
        flags: {
            loops: {
                value: "WHICH",
                help: "the lassos that bmc and induction try: all, none, or those from one state",
            },
        },
        read(call) {
            const loops = call.string("loops");
            return /^-?\d+$/.test(loops ?? "") ? Number(loops) : loops;
        },
    },
    strategy: word("strategy", "WAY", "how BDDs search for a broken invariant: forward, backward or both"),
    coneOfInfluence: toggleOff("whole-model", "keep the variables that cannot bear on a property"),
});
/** Warns of the flags that the engine, or these kinds of property, have no use for. */
function ignoreOtherEngines(call, kinds) {
    const engine = call.string("engine") ?? "bdd";
    if (call.has("dimacs") || engine !== "bdd") {
        const reason = `with ${call.has("dimacs") ? "--dimacs" : `--engine ${engine}`}, which builds no BDDs`;
        call.ignore(["strategy", "reorder"], reason);
        if (!call.has("write-order"))
            call.ignore(["order"], reason);
    }
    else {
        call.ignore(["bound", "only-bound", "loops"], "on the BDD engine, which has no bound: add --engine bmc or --engine induction");
    }
    if (!call.has("dimacs")) {
        const reason = `with --engine ${engine}`;
        if (engine === "correspondence" || engine === "ic3")
            call.ignore(["bound", "only-bound"], reason);
        if (engine !== "bmc" && engine !== "induction")
            call.ignore(["loops"], reason);
    }
    if (!kinds.includes("invar"))
        call.ignore(["strategy"], "where no invariant is checked");
    if (!kinds.includes("ltl") && !kinds.includes("psl"))
        call.ignore(["loops"], "where no LTL or PSL is checked");
}
function writeProblem(call, model, added) {
    const index = added[0]?.index ?? 0;
    model.assumeProperties();
    const { dimacs, variables, clauses } = model.toCnf(index, checking.read(call));
    call.write("dimacs", () => dimacs);
    call.write("write-order", () => model.write("order"));
    ignoreOtherEngines(call, [model.properties[index].kind]);
    call.ignore(["trace", "trace-file", "require-verdict"], "with --dimacs, which checks nothing");
    const unwritten = added.slice(1).map(({ kind }) => kind);
    call.ignore(unwritten, "after the first property, which alone --dimacs writes");
    if (call.string("engine") === "bdd")
        call.ignore(["engine"], "as `bdd` with --dimacs, which writes bmc's problem");
    const text = () => `${counted(variables, "variable")}, ${counted(clauses.length, "clause")}`;
    return { data: { variables, clauses: clauses.length, warnings: model.warnings }, text };
}
/** Checks the properties that flags have given. A warning about one lies in the flag's text. */
function checkAdded(model, added, options) {
    const indices = added.map(({ index }) => index);
    const { specs } = model.checkSome(indices, options);
    const warnings = specs.flatMap((spec, at) => spec.warnings.map((warning) => ({ ...warning, file: added[at]?.source.key })));
    return { specs, warnings: [...model.warnings, ...warnings] };
}
/**
 * Why these are no full verdict, if they are none. A false property is one, whatever became of the
 * others.
 */
function missingVerdict(specs) {
    if (!specs.length)
        return new CofactorError({
            code: "vacuous",
            message: "no verdict: there is no property to check",
        });
    const undecided = specs.filter(({ result }) => result === null);
    if (!undecided.length || specs.some(({ result }) => result === false))
        return undefined;
    const stop = undecided
        .flatMap(({ warnings }) => warnings)
        .find((warning) => new CofactorError(warning).isLimit);
    return new CofactorError({
        code: stop?.code ?? "step-limit",
        message: `no verdict on ${undecided.length} of ${counted(specs.length, "property", "properties")}`,
        hint: stop ? null : "try a higher --bound, or another --engine",
    });
}
export const checkCommand = {
    usage: "FILE",
    summary: "check the properties of an SMV model or a circuit",
    flags: {
        ...checking.flags,
        ...Object.fromEntries(KINDS.map((kind) => [
            kind,
            { value: "FORMULA", repeats: true, help: `check this ${kind} property instead` },
        ])),
        "require-verdict": {
            help: "exit with 3 if nothing is false and a property is undecided, or there is none",
        },
        dimacs: {
            value: "FILE",
            help: "write the first property's problem at the bound, and check nothing",
        },
        ...traceFlags,
        ...modelFlags,
    },
    examples: [
        "light.smv",
        "light.smv --engine bmc --bound 20",
        `counter.blif --ctl 'AG EF "count[1]"'`,
    ],
    isInterruptible: true,
    run(call) {
        const model = readModel(call);
        const added = addProperties(call, model);
        if (call.has("dimacs"))
            return writeProblem(call, model, added);
        const onVerdict = (spec) => call.announce(verdictLine(spec));
        const options = { ...checking.read(call), ...(!call.has("json") && { onVerdict }) };
        const data = added.length ? checkAdded(model, added, options) : model.checkAll(options);
        const kinds = data.specs.map(({ kind }) => kind);
        ignoreOtherEngines(call, kinds);
        ignoreUnusedTraceFormat(call);
        // What has been found is printed even if the time has run out.
        model.setLimits({});
        const first = data.specs.find((spec) => spec.trace)?.trace;
        if (first)
            call.write("trace-file", () => traceText(call, model, first));
        else
            call.ignore(["trace-file"], "where there is no trace: no file was written");
        call.write("write-order", () => model.write("order"));
        const lines = (spec) => {
            if (!spec.trace || call.has("trace-file"))
                return [verdictLine(spec)];
            const lead = spec.vacuous
                ? "a path to a dead end"
                : "as demonstrated by the following execution sequence";
            // Printed traces count their states from 1.
            const place = spec.failsAt === null ? [] : [`-- it fails in state ${spec.failsAt + 1}`];
            return [
                verdictLine(spec),
                ...place,
                `-- ${lead}`,
                traceText(call, model, spec.trace).trimEnd(),
            ];
        };
        // A check that Ctrl-C has cut short must not pass for one that succeeded.
        const needsVerdict = call.has("require-verdict") || call.interrupt.isRaised;
        return {
            data,
            text: () => data.specs.flatMap(lines).join("\n") || "the model has no properties",
            negative: data.specs.some((spec) => spec.result === false),
            shortfall: needsVerdict ? missingVerdict(data.specs) : undefined,
        };
    },
};
