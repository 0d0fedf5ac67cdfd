// `npm run types` writes this file from the Rust types.

import type { Slotted } from "../base/arguments.js";
import type { Slot, Source } from "../base/calls.js";
import type { ErrorFields } from "../base/error.js";
import type { FileOptions } from "../base/files.js";
import type { CoreLimits } from "../base/limits.js";
import type { Circuit } from "../circuit/circuit.js";
import type { Domain } from "../circuit/domain.js";
import type { Word } from "../circuit/word.js";
import type { Add } from "../dd/add.js";
import type { ApproximationOptions, Bdd, ClippingOptions, Steps } from "../dd/bdd.js";
import type { Diagram } from "../dd/diagram.js";
import type { CubeSet, Zdd } from "../dd/family.js";
import type { Lazy } from "../dd/handle.js";
import type { Cube, Reordering, Values, Variable } from "../dd/variables.js";
import type { Input } from "../expr/input.js";
import type { FunctionTree } from "../expr/tree.js";
import type { Netlist } from "../netlist/netlist.js";
import type { Simulator } from "../netlist/simulator.js";
import type { Shell } from "../shell/shell.js";
import type { Model } from "../smv/model.js";
import type { Trace, Value } from "../smv/trace.js";
import type {
  AlgebraicNormalForm,
  BddOptions,
  BddResult,
  Canonical,
  CheckOptions,
  Checked,
  Choices,
  Cnf,
  CnfOptions,
  CompareOptions,
  Comparison,
  ComparisonOptions,
  Conversion,
  Converted,
  Deadlocks,
  DiagramOptions,
  DiagramResult,
  DomainOptions,
  DrawOptions,
  Drawing,
  Dyadic,
  EquivOptions,
  Equivalence,
  EquivalenceOptions,
  FileKind,
  Form,
  KarnaughMap,
  KarnaughOptions,
  MinimizeOptions,
  Minimized,
  ModelOptions,
  ModelVariable,
  Monadic,
  Move,
  NetlistFormat,
  NetlistSummary,
  ParseOptions,
  PictureFormat,
  Primes,
  Property,
  PropertyKind,
  PropertyNames,
  Prover,
  ReachOptions,
  Reached,
  ReadResult,
  Reply,
  SimulateOptions,
  Simulation,
  SimulatorOptions,
  Solved,
  Spec,
  StateEncoding,
  StateGraph,
  Statistics,
  StepsOptions,
  Table,
  Target,
  TraceFormat,
  TreeOption,
  Validation,
  Warning,
  Waveform,
  WordOptions,
  Working,
} from "./types.js";

/** @internal Every call into the module. */
export interface Calls {
  "job.bdd": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & BddOptions) | undefined,
  ) => BddResult;
  "job.canonical": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & { to?: Target }) | undefined,
  ) => Canonical;
  "job.anf": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & { to?: Target }) | undefined,
  ) => AlgebraicNormalForm;
  "job.solve": (
    input: Source,
    options: (ParseOptions & FileOptions & object) | undefined,
  ) => Solved;
  "job.compare": (
    first: Source,
    options: (ParseOptions & FileOptions & ComparisonOptions & CompareOptions) | undefined,
    second: Source,
  ) => Comparison;
  "job.netlist": (input: Source, options: (FileOptions & object) | undefined) => NetlistSummary;
  "job.validate": (input: Source, options: (FileOptions & object) | undefined) => Validation;
  "job.simulate": (
    input: Source,
    options: (FileOptions & SimulatorOptions & SimulateOptions) | undefined,
    vectors: readonly string[] | Input,
  ) => Simulation;
  "job.equiv": (
    first: Source,
    options: (FileOptions & EquivalenceOptions & EquivOptions) | undefined,
    second: Source,
  ) => Equivalence;
  "job.reach": (
    input: Source,
    options: (FileOptions & ModelOptions & ReachOptions) | undefined,
  ) => Reached;
  "job.check": (
    input: Source,
    options:
      | (FileOptions &
          ModelOptions &
          CheckOptions & { onVerdict?: (spec: Spec, index: number) => boolean })
      | undefined,
  ) => Checked;
  "job.recognize": (input: Input, file: string | null | undefined) => FileKind;
  "job.read": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & object) | undefined,
  ) => ReadResult;
  "job.table": (input: Source, options: (ParseOptions & FileOptions & object) | undefined) => Table;
  "job.convert": (
    input: Source,
    options: (ParseOptions & FileOptions & { to: Target }) | undefined,
  ) => Converted;
  "job.ties": (
    input: Source,
    options:
      (ParseOptions & FileOptions & TreeOption & MinimizeOptions & { limit?: number }) | undefined,
  ) => Minimized[];
  "job.primes": (
    input: Source,
    options:
      (ParseOptions & FileOptions & TreeOption & { form?: Form; limit?: number }) | undefined,
  ) => Primes;
  "job.steps": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & StepsOptions & object) | undefined,
  ) => Working;
  "job.diagram": (
    input: Source,
    options: (ParseOptions & FileOptions & DiagramOptions) | undefined,
  ) => DiagramResult;
  "job.minimize": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & MinimizeOptions) | undefined,
  ) => Minimized;
  "job.karnaugh": (
    input: Source,
    options: (ParseOptions & FileOptions & TreeOption & KarnaughOptions) | undefined,
  ) => KarnaughMap;
  "cubes.star": (a: string, b: string) => string | null;
  "cubes.sharp": (a: string, b: string) => string[];
  "cubes.intersection": (a: string, b: string) => string | null;
  "cubes.contains": (a: string, b: string) => boolean;
  "cubes.cost": (cube: string) => number;
  "cubes.minterms": (cube: string) => string[];
  "circuit.new": () => Slot<Circuit>;
  "circuit.variable": (circuit: Circuit, name: string) => number;
  "circuit.size": (circuit: Circuit) => number;
  "circuit.ite": (circuit: Circuit, f: number, g: number, h: number) => number;
  "circuit.gateCount": (circuit: Circuit, f: number) => number;
  "circuit.variables": (circuit: Circuit, f: number) => string[];
  "circuit.substitute": (
    circuit: Circuit,
    f: number,
    pairs: Iterable<readonly [number, number]>,
  ) => number;
  "circuit.shift": (circuit: Circuit, f: number, steps: number) => number;
  "circuit.evaluate": (circuit: Circuit, f: number, values: Values) => boolean;
  "circuit.solve": (
    circuit: Circuit,
    f: number,
    options: { prover?: Prover } | undefined,
  ) => Cube | null;
  "circuit.toCnf": (
    circuit: Circuit,
    f: number,
    options: { conversion?: Conversion } | undefined,
  ) => Cnf;
  "model.read": (input: Source, options: (FileOptions & ModelOptions) | undefined) => Slot<Model>;
  "model.warnings": (open: Model) => Warning[];
  "model.variables": (open: Model) => ModelVariable[];
  "model.properties": (open: Model) => Property[];
  "model.faults": (open: Model) => ErrorFields[];
  "model.write": (open: Model, form: "flat" | "boolean" | "order") => string;
  "model.addProperty": (
    open: Model,
    kind: PropertyKind,
    text: string,
    name: string | null | undefined,
  ) => number;
  "model.assumeProperties": (open: Model) => Warning | null;
  "model.check": (open: Model, index: number, options: CheckOptions | undefined) => Spec;
  "model.checkSome": (
    open: Model,
    indices: Iterable<number>,
    options: (CheckOptions & { onVerdict?: (spec: Spec, index: number) => boolean }) | undefined,
  ) => Checked;
  "model.checkAll": (
    open: Model,
    options: (CheckOptions & { onVerdict?: (spec: Spec, index: number) => boolean }) | undefined,
  ) => Checked;
  "model.toCnf": (
    open: Model,
    index: number,
    options: (CheckOptions & { conversion?: Conversion }) | undefined,
  ) => Cnf;
  "model.reach": (open: Model, options: ReachOptions | undefined) => Reached;
  "model.deadlocks": (open: Model) => Deadlocks;
  "model.stateGraph": (open: Model, limit: number) => StateGraph;
  "model.drawStates": (open: Model, format: PictureFormat, limit: number) => string;
  "model.pickState": (open: Model, how: Move | undefined) => Trace | null;
  "model.step": (open: Model, trace: Trace, steps: number, how: Move | undefined) => Trace;
  "model.rewind": (open: Model, trace: Trace, state: number) => Trace;
  "model.replay": (open: Model, trace: Trace) => { trace: Trace | null; problem: string | null };
  "model.choices": (
    open: Model,
    trace: Trace | null | undefined,
    limit: number,
    how: Move | undefined,
  ) => Choices;
  "model.feasible": (open: Model, trace: Trace, conditions: Iterable<string>) => boolean[];
  "model.evaluate": (
    open: Model,
    trace: Trace,
    text: string,
    state: number | null | undefined,
  ) => Value;
  "model.writeTrace": (open: Model, trace: Trace, format: TraceFormat) => string;
  "netlist.read": (input: Source, options: (FileOptions & object) | undefined) => Slot<Netlist>;
  "netlist.build": (name: string, steps: Iterable<readonly unknown[]>) => Slot<Netlist>;
  "netlist.name": (netlist: Netlist) => string;
  "netlist.inputs": (netlist: Netlist) => string[];
  "netlist.outputs": (netlist: Netlist) => string[];
  "netlist.latches": (netlist: Netlist) => string[];
  "netlist.properties": (netlist: Netlist) => PropertyNames;
  "netlist.warnings": (netlist: Netlist) => Warning[];
  "netlist.zeroStartWarning": (netlist: Netlist) => Warning | null;
  "netlist.summary": (netlist: Netlist) => NetlistSummary;
  "netlist.model": (netlist: Netlist, name: string) => Slot<Netlist>;
  "netlist.flatten": (netlist: Netlist) => Slot<Netlist>;
  "netlist.sweep": (netlist: Netlist) => Slot<Netlist>;
  "netlist.minimize": (netlist: Netlist) => Slot<Netlist>;
  "netlist.sampleClocks": (netlist: Netlist) => Slot<Netlist>;
  "netlist.encodeStates": (
    netlist: Netlist,
    encoding: StateEncoding | null | undefined,
  ) => Slot<Netlist>;
  "netlist.write": (netlist: Netlist, format: NetlistFormat) => string | Uint8Array;
  "netlist.writeWarnings": (netlist: Netlist, format: NetlistFormat) => Warning[];
  "netlist.wires": (netlist: Netlist, circuit: Circuit) => [string, number][];
  "netlist.toCnf": (netlist: Netlist, options: CnfOptions | undefined) => Cnf;
  "netlist.simulator": (
    netlist: Netlist,
    options: SimulatorOptions | undefined,
  ) => [Slot<Simulator>, boolean];
  "netlist.equivalent": (
    netlist: Netlist,
    other: Netlist,
    options: EquivalenceOptions | undefined,
  ) => Equivalence;
  "netlist.reach": (netlist: Netlist, options: ReachOptions | undefined) => Reached;
  "netlist.stateGraph": (netlist: Netlist, limit: number) => StateGraph;
  "netlist.drawGates": (netlist: Netlist, format: PictureFormat) => string;
  "netlist.drawStates": (netlist: Netlist, format: PictureFormat, limit: number) => string;
  "shell.new": (files: (...values: never[]) => unknown) => Slot<Shell>;
  "shell.prompt": (shell: Shell) => string;
  "shell.run": (shell: Shell, line: Input) => Reply;
  "simulator.find": (simulator: Simulator, name: string) => [number, number];
  "simulator.reset": (simulator: Simulator) => void;
  "simulator.cycle": (simulator: Simulator) => number;
  "simulator.set": (simulator: Simulator, name: string, value: bigint | number | boolean) => void;
  "simulator.get": (simulator: Simulator, name: string) => bigint;
  "simulator.setPatterns": (
    simulator: Simulator,
    name: string,
    values: Iterable<bigint | number | boolean>,
  ) => void;
  "simulator.getPatterns": (simulator: Simulator, name: string) => bigint[];
  "simulator.run": (simulator: Simulator, vectors: readonly string[] | Input) => string[];
  "simulator.record": (simulator: Simulator, names: Iterable<string> | null | undefined) => void;
  "simulator.waveform": (simulator: Simulator) => Waveform;
  "simulator.vcd": (simulator: Simulator) => string;
  "bdd.iff": (f: Bdd, g: Bdd) => Slot<Bdd>;
  "bdd.implies": (f: Bdd, g: Bdd) => Slot<Bdd>;
  "bdd.andNot": (f: Bdd, g: Bdd) => Slot<Bdd>;
  "bdd.isTrue": (f: Bdd) => boolean;
  "bdd.isFalse": (f: Bdd) => boolean;
  "bdd.entails": (f: Bdd, g: Bdd) => boolean;
  "bdd.intersects": (f: Bdd, g: Bdd) => boolean;
  "bdd.equalsUnless": (f: Bdd, g: Bdd, free: Bdd) => boolean;
  "bdd.evaluate": (f: Bdd, at: Values) => boolean;
  "bdd.branch": (f: Bdd) => [string, [Slot<Bdd>, Slot<Bdd>]] | null;
  "bdd.exists": (f: Bdd, vars: Iterable<Variable>) => Slot<Bdd>;
  "bdd.forall": (f: Bdd, vars: Iterable<Variable>) => Slot<Bdd>;
  "bdd.andExists": (f: Bdd, g: Bdd, vars: Iterable<Variable>) => Slot<Bdd>;
  "bdd.xorExists": (f: Bdd, g: Bdd, vars: Iterable<Variable>) => Slot<Bdd>;
  "bdd.booleanDifference": (f: Bdd, variable: Variable) => Slot<Bdd>;
  "bdd.cofactor": (f: Bdd, values: Values) => Slot<Bdd>;
  "bdd.compose": (f: Bdd, variable: Variable, g: Bdd) => Slot<Bdd>;
  "bdd.substitute": (f: Bdd, replacements: Readonly<Record<string, Bdd>>) => Slot<Bdd>;
  "bdd.rename": (f: Bdd, pairs: Readonly<Record<string, Variable>>) => Slot<Bdd>;
  "bdd.swap": (f: Bdd, pairs: Readonly<Record<string, Variable>>) => Slot<Bdd>;
  "bdd.constrain": (f: Bdd, care: Bdd) => Slot<Bdd>;
  "bdd.restrict": (f: Bdd, care: Bdd) => Slot<Bdd>;
  "bdd.simplify": (f: Bdd, care: Bdd) => Slot<Bdd>;
  "bdd.squeeze": (f: Bdd, upper: Bdd) => Slot<Bdd>;
  "bdd.subset": (f: Bdd, how: ApproximationOptions | undefined) => Slot<Bdd>;
  "bdd.superset": (f: Bdd, how: ApproximationOptions | undefined) => Slot<Bdd>;
  "bdd.clippedAnd": (f: Bdd, g: Bdd, how: ClippingOptions | undefined) => Slot<Bdd>;
  "bdd.toNext": (f: Bdd) => Slot<Bdd>;
  "bdd.toCurrent": (f: Bdd) => Slot<Bdd>;
  "bdd.successors": (f: Bdd, relation: Bdd, steps: Steps) => Slot<Bdd>;
  "bdd.predecessors": (f: Bdd, relation: Bdd, steps: Steps) => Slot<Bdd>;
  "bdd.satCount": (f: Bdd, vars: Iterable<Variable> | undefined) => bigint;
  "bdd.pathCount": (f: Bdd) => bigint;
  "bdd.density": (f: Bdd) => number;
  "bdd.probability": (f: Bdd, given: Readonly<Record<string, number>> | null | undefined) => number;
  "bdd.correlation": (
    f: Bdd,
    g: Bdd,
    given: Readonly<Record<string, number>> | null | undefined,
  ) => number;
  "bdd.cubes": (f: Bdd) => Slot<Lazy<Cube>>;
  "bdd.anyCube": (f: Bdd) => Cube | null;
  "bdd.models": (f: Bdd, vars: Iterable<Variable> | undefined) => Slot<Lazy<Cube>>;
  "bdd.randomModels": (
    f: Bdd,
    how: { variables?: Iterable<Variable>; seed?: number } | undefined,
  ) => Slot<Lazy<Cube>>;
  "bdd.shortestPath": (
    f: Bdd,
    given: Readonly<Record<string, number | readonly [number, number]>> | null | undefined,
  ) => [Cube, number] | null;
  "bdd.largestCube": (f: Bdd) => Cube | null;
  "bdd.closestCube": (f: Bdd, g: Bdd) => [Cube, number] | null;
  "bdd.essentialLiterals": (f: Bdd) => Cube;
  "bdd.unateness": (
    f: Bdd,
    variable: Variable,
  ) => "independent" | "positive" | "negative" | "binate";
  "bdd.isSymmetric": (f: Bdd, x: Variable, y: Variable) => boolean;
  "bdd.symmetries": (f: Bdd) => string[][];
  "bdd.twoLiteralClauses": (f: Bdd) => Cube[];
  "bdd.conjuncts": (f: Bdd) => [Slot<Bdd>, Slot<Bdd>];
  "bdd.disjuncts": (f: Bdd) => [Slot<Bdd>, Slot<Bdd>];
  "bdd.solveFor": (f: Bdd, unknowns: Iterable<Variable>) => [Slot<Bdd>, [string, Slot<Bdd>][]];
  "bdd.primes": (f: Bdd) => Slot<CubeSet>;
  "bdd.isop": (f: Bdd, upper: Bdd | null | undefined) => Slot<CubeSet>;
  "bdd.toZdd": (f: Bdd, vars: Iterable<Variable> | undefined) => Slot<Zdd>;
  "bdd.monomials": (f: Bdd) => Slot<Zdd>;
  "bdd.toAdd": (f: Bdd) => Slot<Add>;
  "bdd.select": (f: Bdd, high: Add | number, low: Add | number) => Slot<Add>;
  "bdd.selectConstant": (f: Bdd, high: Add | number, low: Add | number) => number | null;
  "bdd.factored": (f: Bdd, notation: Target) => string;
  "bdd.write": (f: Bdd, notation: Target) => string;
  "bdd.toTree": (f: Bdd) => FunctionTree;
  "manager.limits": (budget: CoreLimits) => void;
  "manager.collect": () => void;
  "manager.check": () => void;
  "manager.statistics": () => Statistics;
  "manager.nodeCount": (diagrams: Iterable<Diagram>) => number;
  "manager.variables": () => string[];
  "manager.order": () => string[];
  "manager.setOrder": (vars: Iterable<Variable>) => void;
  "manager.reorder": (how: Reordering | null | undefined) => void;
  "manager.setAutoReorder": (how: Reordering | null | undefined) => void;
  "manager.group": (vars: Iterable<Variable>) => void;
  "manager.ungroup": (variable: Variable) => void;
  "manager.groups": () => string[][];
  "manager.variablePair": (name: string) => [string, string];
  "manager.pair": (current: Variable, next: Variable) => void;
  "manager.pairs": () => [string, string][];
  "manager.constant": (value: boolean | 0 | 1) => Slot<Bdd>;
  "manager.variable": (name: string) => Slot<Bdd>;
  "manager.cube": (values: Values) => Slot<Bdd>;
  "manager.and": (operands: Iterable<Bdd>) => Slot<Bdd>;
  "manager.or": (operands: Iterable<Bdd>) => Slot<Bdd>;
  "manager.parse": (input: Source, options: ParseOptions | undefined) => Slot<Bdd>;
  "manager.parseAll": (input: Source, options: ParseOptions | undefined) => [string, Slot<Bdd>][];
  "manager.wire": (circuit: Circuit, signal: number) => Slot<Bdd>;
  "manager.localBdd": (netlist: Netlist, net: string) => Slot<Bdd>;
  "manager.globalBdds": (netlist: Netlist, nets: Iterable<string>) => Slot<Bdd>[];
  "manager.family": (sets: Iterable<Iterable<Variable>>) => Slot<Zdd>;
  "manager.cubeSet": (cubes: Iterable<Values>) => Slot<CubeSet>;
  "manager.powerSet": (vars: Iterable<Variable>) => Slot<Zdd>;
  "manager.combinations": (vars: Iterable<Variable>, size: number) => Slot<Zdd>;
  "manager.number": (value: number) => Slot<Add>;
  "manager.walsh": (rows: Iterable<Variable>, columns: Iterable<Variable>) => Slot<Add>;
  "manager.hamming": (rows: Iterable<Variable>, columns: Iterable<Variable>) => Slot<Add>;
  "manager.residue": (bits: Iterable<Variable>, modulus: number) => Slot<Add>;
  "manager.words": (
    names: Iterable<string>,
    width: number,
    options: WordOptions | undefined,
  ) => Slot<Word>[];
  "manager.wordOf": (bits: Iterable<Bdd>, options: { signed?: boolean } | undefined) => Slot<Word>;
  "manager.range": (
    name: string,
    low: number,
    high: number,
    options: DomainOptions | undefined,
  ) => Slot<Domain>;
  "manager.enumeration": (
    name: string,
    labels: Iterable<string>,
    options: DomainOptions | undefined,
  ) => Slot<Domain>;
  "manager.save": (diagrams: Iterable<Diagram>, names: Iterable<string>) => string;
  "manager.toDddmp": (diagrams: Iterable<Diagram>, names: Iterable<string>) => string;
  "manager.toBlif": (diagrams: Iterable<Diagram>, names: Iterable<string>) => string;
  "manager.load": (input: Input) => [string, ["bdd" | "zdd" | "cube-set" | "add", Slot<Diagram>]][];
  "manager.draw": (
    diagrams: Iterable<Diagram>,
    names: Iterable<string>,
    options: DrawOptions | undefined,
  ) => Drawing;
  "manager.minimumCovers": (
    input: Source,
    options:
      | (ParseOptions & FileOptions & TreeOption & Omit<MinimizeOptions, "mode" | "effort">)
      | undefined,
  ) => Slot<Lazy<Minimized>>;
  "diagram.equals": (f: Diagram, g: Diagram) => boolean;
  "diagram.nodeCount": (f: Diagram) => number;
  "diagram.support": (f: Diagram) => string[];
  "diagram.clone": (f: Diagram) => Slot<Diagram>;
  "lazy.next": (list: Slotted) => unknown;
  "family.union": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.intersection": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.difference": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.product": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.quotient": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.remainder": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.supersetsOf": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.subsetsOf": (p: Diagram, q: Diagram) => Slot<Diagram>;
  "family.minimal": (p: Diagram) => Slot<Diagram>;
  "family.maximal": (p: Diagram) => Slot<Diagram>;
  "family.isEmpty": (p: Diagram) => boolean;
  "family.count": (p: Diagram) => bigint;
  "zdd.change": (p: Zdd, variable: Variable) => Slot<Zdd>;
  "zdd.subset0": (p: Zdd, variable: Variable) => Slot<Zdd>;
  "zdd.subset1": (p: Zdd, variable: Variable) => Slot<Zdd>;
  "zdd.contains": (p: Zdd, set: Iterable<Variable>) => boolean;
  "zdd.members": (p: Zdd) => Slot<Lazy<string[]>>;
  "zdd.toBdd": (p: Zdd, vars: Iterable<Variable> | undefined) => Slot<Bdd>;
  "cube-set.subset0": (p: CubeSet, variable: Variable, value: boolean | 0 | 1) => Slot<CubeSet>;
  "cube-set.subset1": (p: CubeSet, variable: Variable, value: boolean | 0 | 1) => Slot<CubeSet>;
  "cube-set.contains": (p: CubeSet, cube: Values) => boolean;
  "cube-set.members": (p: CubeSet) => Slot<Lazy<Cube>>;
  "cube-set.toBdd": (p: CubeSet) => Slot<Bdd>;
  "cube-set.complement": (p: CubeSet) => Slot<CubeSet>;
  "add.apply": (f: Add | number, operation: Dyadic, g: Add | number) => Slot<Add>;
  "add.transform": (f: Add | number, operation: Monadic) => Slot<Add>;
  "add.map": (f: Add | number, leaves: Iterable<number>) => Slot<Add>;
  "add.abstract": (f: Add | number, operation: Dyadic, vars: Iterable<Variable>) => Slot<Add>;
  "add.matrixProduct": (f: Add | number, g: Add | number, inner: Iterable<Variable>) => Slot<Add>;
  "add.triangle": (f: Add | number, g: Add | number, inner: Iterable<Variable>) => Slot<Add>;
  "add.cofactor": (f: Add | number, values: Values) => Slot<Add>;
  "add.compose": (f: Add | number, variable: Variable, g: Bdd) => Slot<Add>;
  "add.substitute": (f: Add | number, replacements: Readonly<Record<string, Bdd>>) => Slot<Add>;
  "add.rename": (f: Add | number, pairs: Readonly<Record<string, Variable>>) => Slot<Add>;
  "add.constrain": (f: Add | number, care: Bdd) => Slot<Add>;
  "add.restrict": (f: Add | number, care: Bdd) => Slot<Add>;
  "add.evaluate": (f: Add | number, at: Values) => number;
  "add.asConstant": (f: Add | number) => number | null;
  "add.constantOn": (f: Add | number, care: Bdd) => number | null;
  "add.leaves": (f: Add | number) => number[];
  "add.least": (f: Add | number) => number;
  "add.greatest": (f: Add | number) => number;
  "add.isClose": (f: Add | number, g: Add | number, tolerance: number) => boolean;
  "add.isAtMost": (f: Add | number, g: Add | number) => boolean;
  "add.atLeast": (f: Add | number, threshold: number) => Slot<Bdd>;
  "add.between": (f: Add | number, low: number, high: number) => Slot<Bdd>;
  "add.bit": (f: Add | number, index: number) => Slot<Bdd>;
  "word.width": (x: Word) => number;
  "word.signed": (x: Word) => boolean;
  "word.bits": (x: Word) => Slot<Bdd>[];
  "word.evaluate": (x: Word, at: Values) => bigint;
  "word.plus": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.minus": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.times": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.quotient": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.remainder": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.negate": (x: Word) => Slot<Word>;
  "word.not": (x: Word) => Slot<Word>;
  "word.and": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.or": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.xor": (x: Word, y: Word | bigint | number) => Slot<Word>;
  "word.when": (x: Word, condition: Bdd, y: Word | bigint | number) => Slot<Word>;
  "word.equalTo": (x: Word, y: Word | bigint | number) => Slot<Bdd>;
  "word.lessThan": (x: Word, y: Word | bigint | number) => Slot<Bdd>;
  "word.atMost": (x: Word, y: Word | bigint | number) => Slot<Bdd>;
  "word.greaterThan": (x: Word, y: Word | bigint | number) => Slot<Bdd>;
  "word.atLeast": (x: Word, y: Word | bigint | number) => Slot<Bdd>;
  "word.shiftLeft": (x: Word, by: Word | number) => Slot<Word>;
  "word.shiftRight": (x: Word, by: Word | number) => Slot<Word>;
  "word.rotateLeft": (x: Word, by: Word | number) => Slot<Word>;
  "word.rotateRight": (x: Word, by: Word | number) => Slot<Word>;
  "word.slice": (x: Word, start: number, end: number) => Slot<Word>;
  "word.concat": (x: Word, low: Word) => Slot<Word>;
  "word.resize": (x: Word, width: number) => Slot<Word>;
  "word.withSign": (x: Word, signed: boolean | 0 | 1) => Slot<Word>;
  "word.toNext": (x: Word) => Slot<Word>;
  "domain.is": (x: Domain, value: number | string) => Slot<Bdd>;
  "domain.valid": (x: Domain) => Slot<Bdd>;
  "domain.equalTo": (x: Domain, y: Domain) => Slot<Bdd>;
  "domain.toNext": (x: Domain) => Slot<Domain>;
  "domain.variables": (x: Domain) => string[];
  "domain.word": (x: Domain, width: number | null | undefined) => Slot<Word>;
  "domain.evaluate": (x: Domain, at: Values) => number | string | null;
  "domain.valuesIn": (x: Domain, f: Bdd) => Slot<Lazy<number | string>>;
}
