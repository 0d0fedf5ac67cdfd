// SMV models, and circuits as models.

import type { Cnf, Conversion } from "./circuit.js";
import { CofactorError, type ErrorFields, type Warning, inFile } from "./error.js";
import { type FileOptions, withFiles } from "./files.js";
import { type Limits, type Watch, takeLimits, watchOf } from "./limits.js";
import type { Netlist } from "./netlist.js";
import type { Input } from "./notation.js";
import { type ReachOptions, type Reached, searched } from "./reach.js";
import { Resource } from "./resource.js";
import { type PictureFormat, STATE_LIMIT, type StateGraph } from "./states.js";
import type { Choices, Conditions, Move, Trace, TraceFormat, Valuation, Value } from "./trace.js";
import type { ReorderMethod } from "./variables.js";
import { core } from "./whole.js";

export interface ModelOptions extends FileOptions, Limits {
  /**
   * The order that BDDs begin with: variables, or bits such as `x.0`. By default it comes from the
   * structure.
   */
  order?: "declared" | readonly string[];
  /** The same as an order file, which may have groups. */
  orderFile?: Input;
  /** How BDDs are reordered as they grow. By sifting, unless this says otherwise. */
  reorder?: boolean | ReorderMethod;
}

export type PropertyKind = "ctl" | "compute" | "ltl" | "psl" | "invar";

export interface Property {
  kind: PropertyKind;
  /** As it was written, on one line, with `IN` and its instance if that is not `main`. */
  text: string;
  name: string | null;
  /** 0 for one that was added later. */
  line: number;
  column: number;
}

export interface ModelVariable {
  name: string;
  role: "state" | "input" | "frozen";
  /** As SMV writes it. */
  type: string;
  bits: number;
}

export interface CheckOptions {
  /**
   * `bdd` decides everything. `bmc` only refutes invariants and LTL; `induction` also proves
   * invariants.
   */
  engine?: "bdd" | "bmc" | "induction";
  /** The most steps that the SAT engines try. 10 by default. */
  bound?: number;
  /** Try only paths of just that many steps. */
  onlyBound?: boolean;
  /**
   * Which lassos they try. A number is the state where the loop starts or, if negative, that many
   * before the last.
   */
  loops?: "all" | "none" | number;
  /** From which end BDDs search for a state that breaks an invariant. */
  strategy?: "forward" | "backward" | "both";
  /** Leave out the variables that cannot bear on the property. True by default. */
  coneOfInfluence?: boolean;
}

/** A property, and what checking it has shown. */
export interface Spec extends Property {
  /** A number, `infinity` or `undefined` for `COMPUTE`; `null` if it is not decided. */
  result: boolean | number | "infinity" | "undefined" | null;
  /**
   * For a false one, a counterexample that has been replayed. For a vacuous one, a path to a dead
   * end if it has one.
   */
  trace: Trace | null;
  /** It is true only because the model has no path to judge it on. */
  vacuous: boolean;
  /** Why it is vacuous or undecided. */
  reason: string | null;
  warnings: Warning[];
}

export interface Checked {
  /** In NuSMV's order: by kind, then as written. */
  specs: Spec[];
  /** The model's, and those of the `specs`. */
  warnings: Warning[];
}

export interface Deadlocks {
  /** Whether every state has a successor, reachable or not. */
  total: boolean;
  /** How many reachable states have none. */
  reachable: bigint;
  /** A shortest path to one of those. */
  trace: Trace | null;
  /** If only unreachable states have none, one of them. */
  unreachable: Valuation | null;
}

/** A model with its properties. It keeps the diagrams that one question needed for the next. */
export class Model extends Resource {
  /** What was guessed or passed over when it was read. */
  readonly warnings: Warning[];
  readonly #file: string | undefined;

  /** @internal */
  constructor(id: number, watch: Watch, warnings: Warning[], file: string | undefined) {
    super(id, watch);
    this.#file = file;
    this.warnings = warnings.map((warning) => this.#located(warning));
  }

  /** Reads a model in NuSMV's language, or a circuit, whose inputs become input variables. */
  static read(input: Input | Netlist, options?: ModelOptions): Model {
    const [watch, rest] = takeLimits(options);
    const [id, warnings] = inFile(rest.file, () =>
      withFiles(rest, (chosen) =>
        core.call<[number, Warning[]]>(watch, "model.read", input, chosen),
      ),
    );
    return new Model(id, watch, warnings, rest.file);
  }

  /** Whether an input looks like SMV, and not like a circuit. */
  static recognize(input: Input): boolean {
    return core.call(watchOf({}), "model.recognize", input);
  }

  #located(warning: Warning): Warning {
    return this.#file === undefined ? warning : { file: this.#file, ...warning };
  }

  #explained(spec: Spec): Spec {
    const warnings = spec.warnings.map((warning) => this.#located(this.watch.explain(warning)));
    const reason =
      spec.result === null && warnings[0]?.code === "time-limit" ? "the time ran out" : spec.reason;
    return { ...spec, warnings, reason };
  }

  /** As declared, with each instance's at its declaration. */
  get variables(): ModelVariable[] {
    return this.ask("model.variables");
  }

  /** In NuSMV's order: by kind, then as written. Those that were added follow. */
  get properties(): Property[] {
    return this.ask("model.properties");
  }

  /** The errors in properties that would show on checking them, such as a division by zero. */
  get faults(): CofactorError[] {
    return this.ask<ErrorFields[]>("model.faults").map(
      (own) => new CofactorError({ ...own, file: this.#file }),
    );
  }

  /**
   * Adds a property, written as after its keyword, and gives its index. A final `IN path` reads it
   * in an instance.
   */
  addProperty(kind: PropertyKind, text: string, name?: string): number {
    return inFile("property", () => this.ask("model.addProperty", kind, text, name));
  }

  check(index: number, options?: CheckOptions): Spec {
    return this.#explained(inFile(this.#file, () => this.ask("model.check", index, options)));
  }

  /**
   * Checks every property, under one limit. Once one is decided, a limit leaves others undecided
   * and is no error.
   */
  checkAll(options?: CheckOptions): Checked {
    const found = inFile(this.#file, () => this.ask<Checked>("model.checkAll", options));
    const specs = found.specs.map((spec) => this.#explained(spec));
    const general = found.warnings.map((warning) => this.#located(warning));
    return {
      specs,
      warnings: [...this.warnings, ...general, ...specs.flatMap((spec) => spec.warnings)],
    };
  }

  /**
   * Clauses that have a model if there is a counterexample of just `bound` steps or, for
   * `induction`, its step fails.
   */
  toCnf(index: number, options?: CheckOptions & { conversion?: Conversion }): Cnf {
    return inFile(this.#file, () => this.ask("model.toCnf", index, options));
  }

  /** Counts the reachable states. Inputs are no part of a state. */
  reach(options?: ReachOptions): Reached {
    return searched(this, "model.reach", options);
  }

  deadlocks(): Deadlocks {
    return this.ask("model.deadlocks");
  }

  /** The reachable states, if there are at most `limit`, and the steps between them. */
  stateGraph(limit: number = STATE_LIMIT): StateGraph {
    return this.ask("model.stateGraph", limit);
  }

  drawStates(format: PictureFormat = "svg", limit: number = STATE_LIMIT): string {
    return this.ask("model.drawStates", format, limit);
  }

  /**
   * The model as one SMV module, the same over Boolean variables alone, or the order file of its
   * present order.
   */
  write(form: "flat" | "boolean" | "order"): string {
    return this.ask("model.write", form);
  }

  /** An initial state, as a trace of one state; `null` if none meets the condition. */
  pickState(move?: Move): Trace | null {
    return inFile("condition", () => this.ask("model.pickState", move));
  }

  /**
   * A longer trace: by as many steps as are asked for, or up to a state from which none meets the
   * conditions.
   */
  step(trace: Trace, steps = 1, move?: Move): Trace {
    return inFile("condition", () => this.ask("model.step", trace, steps, move));
  }

  /** The trace up to one of its states, from which `step` can take another way. */
  rewind(trace: Trace, state: number): Trace {
    return this.ask("model.rewind", trace, state);
  }

  /**
   * The initial states or, with a trace, the steps from its last state. At most `limit` are listed.
   */
  choices(trace?: Trace | null, conditions?: Conditions, limit = 25): Choices {
    return inFile("condition", () => this.ask("model.choices", trace, limit, conditions));
  }

  /**
   * For each condition on a step, whether some step from the trace's last state meets it. It needs
   * no BDD.
   */
  feasible(trace: Trace, conditions: readonly string[]): boolean[] {
    return inFile("condition", () => this.ask("model.feasible", trace, conditions));
  }

  /**
   * The value of an expression in a state, by default the last. Inputs are those of the step that
   * leaves it.
   */
  evaluate(expression: string, trace: Trace, state?: number): Value {
    return inFile("expression", () => this.ask("model.evaluate", trace, expression, state));
  }

  writeTrace(trace: Trace, format: TraceFormat = "text"): string {
    return this.ask("model.writeTrace", trace, format);
  }
}
