// The jobs of the Models tool.

import { Model, Shell } from "cofactor";
import type {
  CheckOptions,
  Choices,
  ErrorFields,
  Move,
  Property,
  Spec,
  Trace,
  TraceFormat,
  Value,
  Warning,
} from "cofactor";
import { lastOf, limits } from "./limits.js";

const opened = lastOf((text: string) => {
  const model = Model.read(text, limits);
  const assumed = model.assumeProperties();
  const warnings = assumed ? [...model.warnings, assumed] : model.warnings;
  return { model, warnings, dispose: () => model.dispose() };
});

const modelOf = (text: string): Model => opened(text).model;

export function inspectModel(text: string): {
  properties: Property[];
  errors: ErrorFields[];
  warnings: Warning[];
} {
  const { model, warnings } = opened(text);
  return {
    properties: model.properties,
    errors: model.faults.map((error) => error.toJSON()),
    warnings,
  };
}

export function checkModel(text: string, engine: string, bound: number): Spec[] {
  return modelOf(text).checkAll({ engine: engine as CheckOptions["engine"], bound }).specs;
}

export function modelStates(text: string): string {
  return modelOf(text).drawStates();
}

export function choices(text: string, trace: Trace | null, condition: string): Choices {
  return modelOf(text).choices(trace, { state: condition.trim() || undefined }, 12);
}

export function randomSteps(
  text: string,
  trace: Trace | null,
  steps: number,
  move: Move,
): Trace | null {
  const start = trace ?? modelOf(text).pickState(move);
  return start && modelOf(text).step(start, steps - Number(!trace), move);
}

export function evaluate(text: string, trace: Trace, expression: string): Value {
  return modelOf(text).evaluate(expression, trace);
}

export function traceFile(text: string, trace: Trace, format: TraceFormat): string {
  return modelOf(text).writeTrace(trace, format);
}

export function modelFile(text: string, form: "flat" | "boolean"): string {
  return modelOf(text).write(form);
}

export interface Transcript {
  lines: { prompt: string; line: string; text: string; problem: string }[];
  prompt: string;
  files: [string, string][];
}

let session: { text: string; shell: Shell; lines: Transcript["lines"] } | undefined;

/** Runs only the lines that are new. A changed model, or a new worker, runs them all again. */
export function converse(text: string, lines: string[]): Transcript {
  if (session?.text !== text || session.lines.some(({ line }, at) => line !== lines[at])) {
    session?.shell.dispose();
    session = { text, shell: new Shell({ ...limits, files: { "model.smv": text } }), lines: [] };
    session.shell.run("set input_file model.smv");
  }
  const { shell } = session;
  for (const line of lines.slice(session.lines.length)) {
    const [prompt, { text, warnings, error }] = [shell.prompt, shell.run(line)];
    const problem = [...warnings.map(({ message }) => message), error?.message, error?.hint]
      .filter(Boolean)
      .join("\n");
    session.lines.push({ prompt, line, text, problem });
  }
  return { lines: session.lines, prompt: shell.prompt, files: [...shell.written] };
}
