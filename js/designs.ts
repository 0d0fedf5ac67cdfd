// Whole jobs on a circuit or a model given as a file.

import { checkOptions } from "./arguments.js";
import { type Warning, inFile } from "./error.js";
import { type CheckOptions, type Checked, Model, type ModelOptions } from "./model.js";
import {
  type Equivalence,
  type EquivalenceOptions,
  Netlist,
  type NetlistOptions,
  type NetlistSummary,
} from "./netlist.js";
import type { Input } from "./notation.js";
import type { ReachOptions, Reached } from "./reach.js";
import type { Resource } from "./resource.js";
import type { SimulatorOptions, Waveform } from "./simulator.js";

function lend<R extends Resource, T>(resource: R, work: (resource: R) => T): T {
  try {
    return work(resource);
  } finally {
    resource.dispose();
  }
}

/** A circuit's ports and counts. */
export function netlist(input: Input, options?: NetlistOptions): NetlistSummary {
  return lend(Netlist.read(input, options), (design) => design.summary());
}

export interface SimulateOptions extends NetlistOptions, SimulatorOptions {
  /**
   * Also give the waveform of these nets and buses or, with `true`, of the ports and the latches.
   */
  record?: boolean | readonly string[];
}

export interface Simulation {
  /** One string of bits for each step, read before the latches load. */
  outputs: string[];
  waveform?: Waveform;
  vcd?: string;
  warnings: Warning[];
}

/**
 * Runs a circuit from its initial state on vectors: a list of strings of bits, or a file with one
 * on each line.
 */
export function simulate(
  input: Input,
  vectors: readonly string[] | Input,
  options?: SimulateOptions,
): Simulation {
  const { compile, record, ...reading } = checkOptions(options);
  return lend(Netlist.read(input, reading), (design) =>
    lend(design.simulator({ compile }), (simulator) => {
      if (record !== undefined && record !== false)
        simulator.record(record === true ? undefined : record);
      const assumed = design.zeroStartWarning;
      const warnings = assumed ? [...design.warnings, assumed] : design.warnings;
      const answer = { outputs: simulator.run(vectors), warnings };
      return record
        ? { ...answer, waveform: simulator.waveform(), vcd: simulator.toVcd() }
        : answer;
    }),
  );
}

export interface EquivOptions extends NetlistOptions, EquivalenceOptions {
  /**
   * What `file` and `model` are for the first circuit. Without a name, its errors have the `file`
   * `"second"`.
   */
  secondFile?: string;
  secondModel?: string;
}

/** Whether two circuits give the same outputs on all sequences of inputs. */
export function equiv(first: Input, second: Input, options?: EquivOptions): Equivalence {
  const { match, prover, dontCares, secondFile, secondModel, ...reading } = checkOptions(options);
  const readSecond = (): Netlist =>
    inFile("second", () =>
      Netlist.read(second, { ...reading, file: secondFile, model: secondModel }),
    );
  return lend(Netlist.read(first, reading), (one) =>
    lend(readSecond(), (other) => one.equivalent(other, { match, prover, dontCares })),
  );
}

/** Counts the reachable states of a circuit or an SMV model. */
export function reach(input: Input, options?: ModelOptions & ReachOptions): Reached {
  const { highDensity, lowerBound, ...reading } = checkOptions(options);
  const isModel =
    Model.recognize(input) || (reading.order ?? reading.orderFile ?? reading.reorder) !== undefined;
  const system = isModel ? Model.read(input, reading) : Netlist.read(input, reading);
  return lend(system, (own) => own.reach({ highDensity, lowerBound }));
}

/** Checks every property of an SMV model. */
export function check(input: Input, options?: ModelOptions & CheckOptions): Checked {
  const { engine, bound, onlyBound, loops, strategy, coneOfInfluence, ...reading } =
    checkOptions(options);
  return lend(Model.read(input, reading), (model) =>
    model.checkAll({ engine, bound, onlyBound, loops, strategy, coneOfInfluence }),
  );
}
