// The jobs behind the first answer of a function or a diagram. The small module can run them. Each
// result repeats what it was made from, so the views that follow from it are of the same thing.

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
import type { Source } from "../state.js";
import { core, limits } from "./core.js";

/** A longer table is of no use on a page. */
const TABLE_CELLS = 2048;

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

export interface Understood {
  subject: Subject;
  read: ReadResult;
  table?: Table;
}

/** The atoms of a condition stay in their order, since one may guard the next. */
function readSorted({ text, from }: Source, sortVariables: boolean): [Subject, ReadResult] {
  const options = { from: (from || undefined) as Notation | undefined, sortVariables };
  const read = core.job("job.read", text, { ...limits, ...options, tree: false });
  if (sortVariables && read.notation === "code") return readSorted({ text, from }, false);
  return [{ text, options }, read];
}

export function understand(source: Source): Understood {
  const [subject, read] = readSorted(source, true);
  const cells = 2 ** read.variables.length * Math.max(2, read.outputs.length);
  if (cells > TABLE_CELLS) return { subject, read };
  const table = core.job("job.table", subject.text, { ...limits, ...subject.options });
  return { subject, read, table };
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
