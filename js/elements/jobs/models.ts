// The jobs on a model.

import type { ErrorFields } from "../../base/error.js";
import type {
  CheckOptions,
  Choices,
  Conditions,
  ModelVariable,
  Move,
  Property,
  Spec,
  TraceFormat,
  Warning,
} from "../../generated/types.js";
import { Shell } from "../../shell/shell.js";
import { Model } from "../../smv/model.js";
import type { Trace, Value } from "../../smv/trace.js";
import { lastOf, limits, sendAhead } from "./core.js";

const modelOf = lastOf((text: string) => {
  const model = Model.read(text, limits);
  model.assumeProperties();
  return model;
});

export interface InspectedModel {
  text: string;
  properties: Property[];
  inputs: ModelVariable[];
  errors: ErrorFields[];
  warnings: Warning[];
}

export function inspectModel(text: string): InspectedModel {
  const { properties, variables, faults, warnings } = modelOf(text);
  const inputs = variables.filter(({ role }) => role === "input");
  return { text, properties, inputs, errors: faults.map((error) => error.toJSON()), warnings };
}

export type EarlyVerdict = [index: number, spec: Spec];

/** Sends each verdict ahead when it is known. */
export function checkModel(text: string, engine: string, bound: number): Spec[] {
  const onVerdict = (spec: Spec, index: number): void =>
    sendAhead([index, spec] satisfies EarlyVerdict);
  const options = { engine: engine as CheckOptions["engine"], bound, onVerdict };
  return modelOf(text).checkAll(options).specs;
}

export function modelStates(text: string): string {
  return modelOf(text).drawStates();
}

export interface Replayed {
  text: string;
  trace: Trace | null;
  /** Why the trace is shorter than the stored one. */
  problem: string | null;
}

/** A stored simulation, as far as it is a path of the model as that is now. */
export function replay(text: string, stored: string): Replayed {
  if (!stored) return { text, trace: null, problem: null };
  let trace: Trace;
  try {
    trace = JSON.parse(stored) as Trace;
  } catch {
    return { text, trace: null, problem: "the stored simulation is damaged" };
  }
  return { text, ...modelOf(text).replay(trace) };
}

export function choices({ text, trace }: Replayed, conditions: Conditions, limit: number): Choices {
  return modelOf(text).choices(trace, conditions, limit);
}

export function randomSteps({ text, trace }: Replayed, steps: number, move: Move): Trace | null {
  const model = modelOf(text);
  if (trace) return model.step(trace, steps, move);
  const start = model.pickState({ ...move, transition: undefined });
  return start && model.step(start, steps - 1, move);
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

/** A command, with what it has printed. */
export interface Exchange {
  prompt: string;
  line: string;
  text: string;
  problem: string;
}

export interface Transcript {
  exchanges: Exchange[];
  prompt: string;
  files: [name: string, text: string][];
}

let session: { text: string; file: string; shell: Shell; exchanges: Exchange[] } | undefined;

function sessionFor(text: string, file: string, lines: string[]): NonNullable<typeof session> {
  const goesOn = session?.exchanges.every(({ line }, at) => line === lines[at]);
  if (session?.text === text && session.file === file && goesOn) return session;
  session?.shell.dispose();
  // Stored commands may know the model by the name that it has until it is given one.
  const shell = new Shell({ ...limits, files: { "model.smv": text, [file]: text } });
  shell.run(`set input_file "${file}"`);
  return (session = { text, file, shell, exchanges: [] });
}

/**
 * Runs only the lines that are new, and sends each exchange ahead. A changed model, or a new worker,
 * runs them all again.
 */
export function converse(text: string, file: string, lines: string[]): Transcript {
  const { shell, exchanges } = sessionFor(text, file, lines);
  exchanges.forEach(sendAhead);
  for (const line of lines.slice(exchanges.length)) {
    const { prompt } = shell;
    const { text, warnings, error } = shell.run(line);
    const problems = [...warnings.map(({ message }) => message), error?.message, error?.hint];
    exchanges.push({ prompt, line, text, problem: problems.filter(Boolean).join("\n") });
    sendAhead(exchanges.at(-1));
  }
  return { exchanges, prompt: shell.prompt, files: [...shell.written] };
}
