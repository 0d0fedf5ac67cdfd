// The jobs of the Minimize tool.

import * as cofactor from "cofactor";
import type {
  Comparison,
  KarnaughMap,
  Minimized,
  Notation,
  ReadResult,
  Solved,
  Table,
  Target,
  Working,
} from "cofactor";
import { ifFeasible, limits } from "./limits.js";

/** A longer table is of no use on a page. */
const TABLE_CELLS = 2048;
const TIES = 20;

export interface Source {
  text: string;
  from: string;
}

export type Side = "sop" | "pos";

function reading({ from }: Source): cofactor.ReadOptions {
  return { ...limits, from: (from || undefined) as Notation | undefined };
}

export function notations(): { from: readonly string[]; to: readonly string[] } {
  return { from: cofactor.notations, to: cofactor.targets };
}

export function understand(source: Source): { read: ReadResult; table?: Table; solved?: Solved } {
  const read = cofactor.read(source.text, { ...reading(source), tree: false });
  const isSmall = 2 ** read.variables.length * Math.max(2, read.outputs.length) <= TABLE_CELLS;
  return {
    read,
    table: isSmall ? cofactor.table(source.text, reading(source)) : undefined,
    solved: ifFeasible(() => cofactor.solve(source.text, { ...reading(source), timeLimit: 0.2 })),
  };
}

export interface Covers {
  /** Those that tie for the best, or the one that was found. */
  tied: Minimized[];
  hasMore: boolean;
  /** By cube. */
  terms: Record<string, string>;
}

export function covers(source: Source, form: Side, to: string, separate: boolean): Covers {
  const options = {
    ...reading(source),
    form,
    separate,
    to: (to || undefined) as Target | undefined,
  };
  const best = cofactor.minimize(source.text, options);
  if (best.variables.length > 8 || best.cubes.length > 40)
    return { tied: [best], hasMore: false, terms: {} };
  const found = ifFeasible(() => {
    using all = cofactor.minimumCovers(source.text, { ...options, timeLimit: 0.1 });
    return all.take(TIES + 1);
  });
  const { primes } = cofactor.primes(source.text, { ...reading(source), form });
  const terms = Object.fromEntries(primes.map(({ inputs, text }) => [inputs, text]));
  return {
    tied: found?.length ? found.slice(0, TIES) : [best],
    hasMore: (found?.length ?? 0) > TIES,
    terms,
  };
}

export function map(source: Source, form: Side, output: string, groups: string[]): KarnaughMap {
  return cofactor.karnaugh(source.text, { ...reading(source), form, output, groups });
}

/** The text of the function with one cell changed: from 0 to 1, to don't-care, to 0. */
export function toggle(source: Source, output: number, row: number): string {
  const { variables, outputs } = cofactor.table(source.text, reading(source));
  const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  const lines = Array.from({ length: 2 ** variables.length }, (_, at) => {
    const cells = outputs.map(({ column }, own) => {
      const cell = column.charAt(at);
      return own === output && at === row ? "1-0".charAt("01-".indexOf(cell)) : cell;
    });
    return [
      ...variables.map((_, bit) => (at >> (variables.length - 1 - bit)) & 1),
      "",
      ...cells,
    ].join();
  });
  const head = [...variables.map(quoted), "", ...outputs.map(({ name }) => quoted(name))].join();
  return cofactor.convert([head, ...lines].join("\n"), { from: "csv", to: "minterms" }).text;
}

export function steps(source: Source, form: Side, output: string): Working {
  return cofactor.steps(source.text, { ...reading(source), form, output });
}

export function compare(first: string, second: string): Comparison {
  return cofactor.compare(first, second, limits);
}

/** A cover as two levels of gates. */
export function gates({ variables, outputs, cubes, form, inverted }: Minimized): string {
  const builder = new cofactor.NetlistBuilder("cover").inputs(variables).outputs(outputs);
  /**
   * A gate that is 1 just where its inputs have these values or, if it is negated, everywhere else.
   */
  const gate = (inputs: string[], output: string, values: string, isNegated: boolean): void => {
    const others = [...values].map((value, at) =>
      `${"-".repeat(at)}${1 - Number(value)}`.padEnd(values.length, "-"),
    );
    builder.table(inputs, output, isNegated ? others : [values]);
  };
  let prefix = "t";
  while ([...variables, ...outputs].some((name) => name.startsWith(prefix))) prefix += "_";
  cubes.forEach(({ inputs }, at) => {
    const used = variables.filter((_, bit) => inputs[bit] !== "-");
    gate(used, prefix + (at + 1), inputs.replaceAll("-", ""), form === "pos");
  });
  outputs.forEach((name, output) => {
    const terms = cubes.flatMap((cube, at) =>
      cube.outputs[output] === "1" ? [prefix + (at + 1)] : [],
    );
    gate(
      terms,
      name,
      (form === "pos" ? "1" : "0").repeat(terms.length),
      (form === "sop") !== inverted[output],
    );
  });
  using netlist = builder.build();
  return netlist.drawGates();
}
