// The jobs of the Circuits tool.

import { CofactorError, Netlist, netlistFormats } from "cofactor";
import type {
  Equivalence,
  ErrorFields,
  NetlistFormat,
  NetlistSummary,
  Warning,
  Waveform,
} from "cofactor";
import { lastOf, limits } from "./limits.js";

export interface Design {
  names: string[];
  texts: string[];
  /** The name of the file that is read first. */
  top: string;
}

function opened({ names, texts, top }: Design): [string, Parameters<typeof Netlist.read>[1]] {
  const files = new Map(names.map((name, at) => [name, texts[at] ?? ""]));
  return [files.get(top) ?? "", { ...limits, file: top, files }];
}

const netlistOf = lastOf((design: Design) => Netlist.read(...opened(design)));

export interface Inspected {
  errors: ErrorFields[];
  warnings: Warning[];
  summary?: NetlistSummary;
  formats: readonly NetlistFormat[];
}

export function inspectCircuit(design: Design): Inspected {
  try {
    const summary = netlistOf(design).summary();
    return { errors: [], warnings: summary.warnings, summary, formats: netlistFormats };
  } catch (error) {
    if (!(error instanceof CofactorError) || error.isLimit) throw error;
    // The error does not hold the warnings, which often explain it.
    const { valid, errors, warnings } = Netlist.validate(...opened(design));
    if (valid) throw error;
    return { errors: errors.map((own) => own.toJSON()), warnings, formats: netlistFormats };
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

export function equivalence(design: Design, other: string): Equivalence {
  using second = Netlist.read(...opened({ ...design, top: other }));
  return netlistOf(design).equivalent(second);
}

/** The file, and what it loses. The warnings of reading are shown already. */
export function exported(
  design: Design,
  format: NetlistFormat,
): { content: string | Uint8Array; losses: Warning[] } {
  const netlist = netlistOf(design);
  const shown = new Set(netlist.warnings.map(({ message }) => message));
  const losses = netlist.writeWarnings(format).filter(({ message }) => !shown.has(message));
  return { content: netlist.write(format), losses };
}

/** A circuit in a binary format, as text that can be edited. */
export function asBlif(bytes: Uint8Array): string {
  using netlist = Netlist.read(bytes, limits);
  return netlist.write("blif");
}
