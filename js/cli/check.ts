// The command that checks properties.

import {
  type CheckOptions,
  type Checked,
  CofactorError,
  type Model,
  type Property,
  type PropertyKind,
  type Spec,
} from "../node.js";
import type { Answer, Call, Command } from "./command.js";
import { ignoreUnusedTraceFormat, modelFlags, readModel, traceFlags, traceText } from "./models.js";
import { counted } from "./print.js";
import { type Source, blaming } from "./sources.js";

const KINDS: PropertyKind[] = ["ctl", "compute", "ltl", "psl", "invar"];

function verdictLine({ kind, text, result, reason }: Spec): string {
  const noun = { invar: "invariant", compute: "the result of" }[kind as string] ?? "specification";
  return `-- ${noun} ${text}  is ${result ?? `undecided: ${reason}`}`;
}

/** A property that a flag has added to the model. */
interface Added {
  index: number;
  kind: PropertyKind;
  source: Source;
}

/** Adds the properties that flags give: by kind, as NuSMV lists them, and then in their order. */
function addProperties(call: Call, model: Model): Added[] {
  return KINDS.flatMap((kind) =>
    call.all(kind).map((text) => {
      const source = call.sources.addText(text);
      return {
        index: blaming(source, "property", () => model.addProperty(kind, text)),
        kind,
        source,
      };
    }),
  );
}

function checkOptions(call: Call): CheckOptions {
  const loops = call.string("loops");
  return {
    engine: call.string("engine"),
    bound: call.number("bound"),
    loops: /^-?\d+$/.test(loops ?? "") ? Number(loops) : (loops as CheckOptions["loops"]),
    strategy: call.string("strategy"),
    coneOfInfluence: !call.has("whole-model"),
  };
}

/** Warns of the flags that the engine, or these kinds of property, have no use for. */
function ignoreOtherEngines(call: Call, kinds: PropertyKind[]): void {
  const engine = call.string("engine") ?? "bdd";
  if (call.has("dimacs") || engine !== "bdd") {
    const reason = `with ${call.has("dimacs") ? "--dimacs" : `--engine ${engine}`}, which builds no BDDs`;
    call.ignore(["strategy", "reorder"], reason);
    if (!call.has("write-order")) call.ignore(["order"], reason);
  } else {
    call.ignore(
      ["bound", "loops"],
      "on the BDD engine, which has no bound: add --engine bmc or --engine induction",
    );
  }
  if (!kinds.includes("invar")) call.ignore(["strategy"], "where no invariant is checked");
  if (!kinds.includes("ltl") && !kinds.includes("psl"))
    call.ignore(["loops"], "where no LTL or PSL is checked");
}

function writeProblem(call: Call, model: Model, added: Added[]): Answer {
  const index = added[0]?.index ?? 0;
  const { dimacs, variables, clauses } = model.toCnf(index, checkOptions(call));
  call.write("dimacs", () => dimacs);
  call.write("write-order", () => model.write("order"));
  ignoreOtherEngines(call, [(model.properties[index] as Property).kind]);
  call.ignore(["trace", "trace-file", "require-verdict"], "with --dimacs, which checks nothing");
  const unwritten = added.slice(1).map(({ kind }) => kind);
  call.ignore(unwritten, "after the first property, which alone --dimacs writes");
  if (call.string("engine") === "bdd")
    call.ignore(["engine"], "as `bdd` with --dimacs, which writes bmc's problem");
  const text = (): string =>
    `${counted(variables, "variable")}, ${counted(clauses.length, "clause")}`;
  return { data: { variables, clauses: clauses.length, warnings: model.warnings }, text };
}

/**
 * Checks some properties as `checkAll` does all: once one is decided, a limit leaves others
 * undecided.
 */
function checkSome(model: Model, added: Added[], options: CheckOptions): Checked {
  let limit: CofactorError | undefined;
  const specs = added.map(({ index }): Spec => {
    try {
      return model.check(index, options);
    } catch (error) {
      if (!(error instanceof CofactorError && error.isLimit)) throw error;
      limit = error;
      const property = model.properties[index] as Property;
      const message = `\`${property.text}\` is undecided: ${error.message}`;
      const warnings = [{ code: error.code, message, line: 1, column: 1, alternative: null }];
      return {
        ...property,
        result: null,
        trace: null,
        vacuous: false,
        reason: error.message,
        warnings,
      };
    }
  });
  if (limit && specs.every(({ result }) => result === null)) throw limit;
  const warnings = specs.flatMap((spec, at) =>
    spec.warnings.map((own) => ({ ...own, file: added[at]?.source.key })),
  );
  return { specs, warnings: [...model.warnings, ...warnings] };
}

/**
 * Why these are no full verdict, if they are none. A false property is one, whatever became of the
 * others.
 */
function missingVerdict(specs: Spec[]): CofactorError | undefined {
  if (!specs.length)
    return new CofactorError({
      code: "vacuous",
      message: "no verdict: there is no property to check",
    });
  const undecided = specs.filter(({ result }) => result === null);
  if (!undecided.length || specs.some(({ result }) => result === false)) return undefined;
  const stop = undecided
    .flatMap(({ warnings }) => warnings)
    .find((warning) => new CofactorError(warning).isLimit);
  return new CofactorError({
    code: stop?.code ?? "step-limit",
    message: `no verdict on ${undecided.length} of ${counted(specs.length, "property", "properties")}`,
    hint: stop ? null : "try a higher --bound, or another --engine",
  });
}

export const checkCommand: Command = {
  usage: "FILE",
  summary: "check the properties of an SMV model or a circuit",
  flags: {
    engine: { value: "ENGINE", help: "bdd, bmc or induction (bdd)" },
    bound: { value: "K", help: "the most steps that bmc and induction try (10)" },
    loops: { value: "WHICH", help: "the lassos that they try: all, none, or those from one state" },
    strategy: {
      value: "WAY",
      help: "how BDDs search for a broken invariant: forward, backward or both",
    },
    "whole-model": { help: "keep the variables that cannot bear on a property" },
    ...Object.fromEntries(
      KINDS.map((kind) => [
        kind,
        { value: "FORMULA", repeats: true, help: `check this ${kind} property instead` },
      ]),
    ),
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
    if (call.has("dimacs")) return writeProblem(call, model, added);
    const options = checkOptions(call);
    const data = added.length ? checkSome(model, added, options) : model.checkAll(options);
    const kinds = data.specs.map(({ kind }) => kind);
    ignoreOtherEngines(call, kinds);
    ignoreUnusedTraceFormat(call);
    // What has been found is printed even if the time has run out.
    model.setLimits({});
    const first = data.specs.find((spec) => spec.trace)?.trace;
    if (first) call.write("trace-file", () => traceText(call, model, first));
    else call.ignore(["trace-file"], "where there is no trace: no file was written");
    call.write("write-order", () => model.write("order"));
    const lines = (spec: Spec): string[] => {
      if (!spec.trace || call.has("trace-file")) return [verdictLine(spec)];
      const lead = spec.vacuous
        ? "a path to a dead end"
        : "as demonstrated by the following execution sequence";
      return [verdictLine(spec), `-- ${lead}`, traceText(call, model, spec.trace).trimEnd()];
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
