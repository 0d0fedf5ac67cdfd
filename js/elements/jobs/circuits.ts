// The jobs on a circuit.

import { CofactorError, type ErrorFields } from "../../base/error.js";
import type {
  Equivalence,
  NetlistFormat,
  NetlistSummary,
  Warning,
  Waveform,
} from "../../generated/types.js";
import { Netlist } from "../../netlist/netlist.js";
import type { Design } from "../design.js";
import { lastOf, limits } from "./core.js";

function opened({ files, top }: Design): Parameters<typeof Netlist.read> {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  return [texts.get(top) ?? "", { ...limits, file: top, files: texts }];
}

const netlistOf = lastOf((design: Design) => Netlist.read(...opened(design)));

export interface Inspected {
  design: Design;
  errors: ErrorFields[];
  warnings: Warning[];
  /** If the design is sound. */
  summary?: NetlistSummary;
}

export function inspectCircuit(design: Design): Inspected {
  try {
    const summary = netlistOf(design).summary();
    return { design, errors: [], warnings: summary.warnings, summary };
  } catch (error) {
    if (!(error instanceof CofactorError) || error.isLimit) throw error;
    // The error does not hold the warnings, which often explain it.
    const { valid, errors, warnings } = Netlist.validate(...opened(design));
    if (valid) throw error;
    return { design, errors: errors.map((found) => found.toJSON()), warnings };
  }
}

/** `model` is empty for the flat design. */
export function gateGraph(design: Design, model: string): string {
  using part = model ? netlistOf(design).model(model) : netlistOf(design).flatten();
  return part.drawGates();
}

export function circuitStates(design: Design): string {
  return netlistOf(design).drawStates();
}

export interface Waves {
  waveform: Waveform;
  vcd: string;
  assumed: Warning | null;
}

export function waves(design: Design, vectors: string[]): Waves {
  using simulator = netlistOf(design).simulator({ compile: false });
  simulator.record();
  simulator.run(vectors);
  return {
    waveform: simulator.waveform(),
    vcd: simulator.toVcd(),
    assumed: netlistOf(design).zeroStartWarning,
  };
}

/** The warnings of reading either design are shown beside its files. */
export function equivalence(first: Design, second: Design): Equivalence {
  using other = Netlist.read(...opened(second));
  const netlist = netlistOf(first);
  const result = netlist.equivalent(other);
  return {
    ...result,
    warnings: without([...netlist.warnings, ...other.warnings], result.warnings),
  };
}

function without(shown: Warning[], warnings: Warning[]): Warning[] {
  const messages = new Set(shown.map(({ message }) => message));
  return warnings.filter(({ message }) => !messages.has(message));
}

/** The file, and what it loses. */
export function exported(
  design: Design,
  format: NetlistFormat,
): { content: string | Uint8Array; losses: Warning[] } {
  const netlist = netlistOf(design);
  const losses = without(netlist.warnings, netlist.writeWarnings(format));
  return { content: netlist.write(format), losses };
}

/** A circuit in a binary format, as text that can be edited. Only AIGER has a way to say properties. */
export function asText(bytes: Uint8Array): { ending: "blif" | "aag"; text: string } {
  using netlist = Netlist.read(bytes, limits);
  const { bad, constraints, justice, fairness } = netlist.properties;
  const ending = [bad, constraints, justice, fairness].flat().length > 0 ? "aag" : "blif";
  return { ending, text: netlist.write(ending) };
}
