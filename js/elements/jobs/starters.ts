// The jobs behind the first answer of a function or a diagram. The small module can run them. Each
// result repeats what it was made from, so the views that follow from it are of the same thing.

import { CofactorError } from "../../base/error.js";
import type { ReadOptions } from "../../expr/input.js";
import type {
  DiagramOptions,
  DiagramResult,
  Form,
  KarnaughMap,
  MinimizeOptions,
  Minimized,
  Notation,
  ReadResult,
  Table,
  Target,
  Working,
} from "../../generated/types.js";
import {
  FEWEST_MAP_VARIABLES,
  MOST_MAP_VARIABLES,
  type Plan,
  SIDES,
  focusOn,
  rowsFor,
} from "../function/plan.js";
import type { Source } from "../state.js";
import { core, limits } from "./core.js";

/** A longer table is of no use on a page. */
const TABLE_CELLS = 2048;

/** With a table of up to so many cells, all that follows the reading takes some milliseconds. */
const QUICK_CELLS = 256;

/** Nobody pages through more tied covers. */
const TIES = 20;

/** Up to here the primes are few enough to list, as the steps do. */
const STEPS_VARIABLES = 8;

/** A browser pans a drawing of so many nodes smoothly. */
const DRAWN_NODES = 2500;

/** A text, and how it is read. */
export interface Subject {
  text: string;
  options: Pick<ReadOptions, "from" | "sortVariables">;
}

/** The result of a job that the view is about to ask for. */
export interface Known {
  name: string;
  values: unknown[];
  result: unknown;
}

export interface Understood {
  subject: Subject;
  read: ReadResult;
  table?: Table;
  known?: Known[];
}

/** The atoms of a condition stay in their order, since one may guard the next. */
function readSorted({ text, from }: Source, sortVariables: boolean): [Subject, ReadResult] {
  const options = { from: (from || undefined) as Notation | undefined, sortVariables };
  const read = core.job("job.read", text, { ...limits, ...options, tree: false });
  if (sortVariables && read.notation === "code") return readSorted({ text, from }, false);
  return [{ text, options }, read];
}

export function understand(source: Source, plan?: Plan): Understood {
  const [subject, read] = readSorted(source, true);
  const cells = 2 ** read.variables.length * Math.max(2, read.outputs.length);
  if (cells > TABLE_CELLS) return { subject, read };
  const table = core.job("job.table", subject.text, { ...limits, ...subject.options });
  const isQuick = read.variables.length <= MOST_MAP_VARIABLES && cells <= QUICK_CELLS;
  return {
    subject,
    read,
    table,
    known: plan && isQuick ? planned(plan, subject, read) : undefined,
  };
}

function planned(plan: Plan, subject: Subject, { variables: names, outputs }: ReadResult): Known[] {
  const known: Known[] = [];
  const note = <V extends unknown[], R>(
    name: string,
    job: (...values: V) => R,
    ...values: V
  ): R => {
    const result = job(...values);
    known.push({ name, values, result });
    return result;
  };
  try {
    for (const side of SIDES) {
      const goal = plan.goals[side];
      const answer = goal && note("covers", covers, subject, goal, names.length);
      if (!answer || side !== plan.side) continue;
      const focus = focusOn(plan, side, answer, plan.output);
      if (plan.showsMap && names.length >= FEWEST_MAP_VARIABLES)
        note("map", map, focus, rowsFor(plan.rows, names));
      if (plan.showsSteps && (goal.separate || outputs.length === 1))
        note("steps", steps, focus, !goal.hazardFree);
    }
  } catch (error) {
    // The view asks for the rest itself, and shows the error where it belongs.
    if (!(error instanceof CofactorError)) throw error;
  }
  return known;
}

export type Goal = Pick<MinimizeOptions, "form" | "to" | "separate" | "hazardFree">;

export interface Covers {
  subject: Subject;
  goal: Goal;
  /** Those that tie for the best, or the one that was found. */
  tied: Minimized[];
  hasMore: boolean;
  /** The text of each prime, by its cube. */
  terms: Record<string, string>;
}

export function covers(subject: Subject, goal: Goal, width: number): Covers {
  const isSmall = width <= STEPS_VARIABLES;
  const reading = { ...limits, ...subject.options };
  const limit = isSmall ? TIES + 1 : 1;
  const found = core.job("job.ties", subject.text, { ...reading, ...goal, limit });
  const primes = isSmall
    ? core.job("job.primes", subject.text, { ...reading, form: goal.form }).primes
    : [];
  return {
    subject,
    goal,
    tied: found.slice(0, TIES),
    hasMore: found.length > TIES,
    terms: Object.fromEntries(primes.map(({ inputs, text }) => [inputs, text])),
  };
}

/** One output's part of an answer. */
export interface Focus {
  subject: Subject;
  output: string;
  /** Whether the cubes cover the ones or the zeros. */
  form: Extract<Form, "sop" | "pos">;
  cubes: string[];
  to?: Target;
}

export function map({ subject, output, form, cubes, to }: Focus, rows?: string[]): KarnaughMap {
  const options = { ...limits, ...subject.options, output, form, to, rows, groups: cubes };
  return core.job("job.karnaugh", subject.text, options);
}

/** The working that ends in a minimum cover. A cover without hazards shares only its primes. */
export function steps(focus: Focus, isMinimum: boolean): { focus: Focus; working: Working } {
  const { subject, output, form, cubes, to } = focus;
  const cover = isMinimum ? cubes : undefined;
  const options = { ...limits, ...subject.options, output, form, to, cover };
  return { focus, working: core.job("job.steps", subject.text, options) };
}

const NEXT_VALUE: Record<string, string> = { "0": "1", "1": "-", "-": "0" };

/** The text of the function with one cell changed: from 0 to 1, to don't-care, to 0. */
export function toggle(source: Source, output: number, row: number): string {
  const { variables: names = [], outputs = [] } = understand(source).table ?? {};
  const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  const lines = [[...names.map(quoted), "", ...outputs.map(({ name }) => quoted(name))]];
  for (let at = 0; at < 2 ** names.length; at++) {
    const bits = names.map((_, bit) => String((at >> (names.length - 1 - bit)) & 1));
    const cells = outputs.map(({ column }) => column.charAt(at));
    if (at === row) cells[output] = NEXT_VALUE[cells[output] ?? ""] ?? "";
    lines.push([...bits, "", ...cells]);
  }
  const table = lines.map((cells) => cells.join()).join("\n");
  return core.job("job.convert", table, { from: "csv", to: "minterms" }).text;
}

export function variables(source: Source, sortVariables: boolean): string[] {
  return readSorted(source, sortVariables)[1].variables;
}

export interface DiagramRequest extends Source {
  sortVariables: boolean;
  options: Pick<DiagramOptions, "kind" | "order" | "complementEdges">;
}

export interface Drawn {
  request: DiagramRequest;
  diagram: DiagramResult;
}

export function diagram(request: DiagramRequest, more: DiagramOptions): Drawn {
  const [subject] = readSorted(request, request.sortVariables);
  const options = { ...limits, ...subject.options, ...request.options, maxNodes: DRAWN_NODES };
  return { request, diagram: core.job("job.diagram", subject.text, { ...options, ...more }) };
}
