/// <reference lib="esnext.disposable" preserve="true" />

import { Bdd } from "./bdd.js";
import type { Diagram } from "./diagram.js";
import type { DrawOptions, Drawing } from "./drawing.js";
import { invalidArgument } from "./error.js";
import type { HandleClass } from "./handle.js";
import { type Limits, type Watch, takeLimits } from "./limits.js";
import { Link } from "./link.js";
import type { Input, ParseOptions } from "./notation.js";
import type { Reordering, Values, Variable } from "./variables.js";

export interface ManagerOptions extends Limits {
  /** Reorder whenever the nodes in use have doubled, from 4,096 on. Off by default. */
  reorder?: Reordering;
}

export interface Statistics {
  variables: number;
  /** Diagrams that are held. */
  handles: number;
  /** Stored nodes, whether in use or waiting to be collected. */
  nodes: number;
  peakNodes: number;
  /** Reserved for nodes, the unique table and the cache. */
  bytes: number;
  peakBytes: number;
  cacheHitRate: number;
  collections: number;
  reorderings: number;
}

/** Diagrams of one kind: a list, or an object that names them. */
export type Diagrams<D extends Diagram = Diagram> = readonly D[] | Readonly<Record<string, D>>;

/** The owner of a set of diagrams and their variable order. */
export class Manager {
  readonly #link: Link;
  readonly #constants: [Bdd?, Bdd?] = [];

  constructor(options?: ManagerOptions) {
    const { reorder, ...limits } = options ?? {};
    this.#link = new Link(watchOf(typeof options === "object" ? limits : options));
    this.setAutoReorder(reorder ?? false);
  }

  #ask<T>(method: string, ...values: unknown[]): T {
    return this.#link.call(`manager.${method}`, ...values);
  }

  #make<T>(type: HandleClass<T>, method: string, ...values: unknown[]): T {
    return new type(this.#link, this.#ask(method, ...values));
  }

  /** One shared handle for each constant. No scope frees it, and after `dispose()` it is made again. */
  #constant(value: 0 | 1): Bdd {
    const known = this.#constants[value];
    if (known && known.id >= 0) return known;
    return (this.#constants[value] = this.#link.outsideScopes(() => this.#make(Bdd, "constant", value)));
  }

  get true(): Bdd {
    return this.#constant(1);
  }

  get false(): Bdd {
    return this.#constant(0);
  }

  /** The variable of this name. A new one goes to the bottom of the order. */
  variable(name: string): Bdd {
    return this.#make(Bdd, "variable", name);
  }

  /** The function that a text denotes, in any notation. `read` shows the warnings that a diagram cannot carry. */
  parse(input: Input, options?: ParseOptions): Bdd {
    return this.#make(Bdd, "parse", input, options);
  }

  /** The conjunction of some literals. */
  cube(values: Values): Bdd {
    return this.#make(Bdd, "cube", values);
  }

  /** The conjunction of any number of functions. */
  and(operands: Iterable<Bdd>): Bdd {
    return this.#make(Bdd, "and", operands);
  }

  /** The disjunction of any number of functions. */
  or(operands: Iterable<Bdd>): Bdd {
    return this.#make(Bdd, "or", operands);
  }

  /** The variables in the order of declaration. */
  variables(): string[] {
    return this.#ask("variables");
  }

  /** The variables from the top of the order down. */
  order(): string[] {
    return this.#ask("order");
  }

  /** Puts these variables at the top, in this order. The others follow as they were. */
  setOrder(variables: Iterable<Variable>): void {
    this.#ask("setOrder", variables);
  }

  /** Searches for an order with fewer nodes. Every handle stays valid. */
  reorder(reordering: Exclude<Reordering, boolean> = "sift"): void {
    this.#ask("reorder", reordering);
  }

  setAutoReorder(reordering: Reordering): void {
    this.#ask("setAutoReorder", reordering);
  }

  /** Makes these variables neighbours, in this order, and keeps them so through every reordering. */
  group(variables: Iterable<Variable>): void {
    this.#ask("group", variables);
  }

  /** Dissolves the group that a variable is in. */
  ungroup(variable: Variable): void {
    this.#ask("ungroup", variable);
  }

  groups(): string[][] {
    return this.#ask("groups");
  }

  /** The number of nodes that some diagrams have between them. */
  nodeCount(diagrams: Diagrams): number {
    return this.#ask("nodeCount", parted(diagrams)[0]);
  }

  /** Several diagrams in one picture, with their shared nodes. */
  draw(diagrams: Diagrams, options?: DrawOptions): Drawing {
    return this.#ask("draw", ...parted(diagrams), options);
  }

  /** Runs `body`, then frees every handle made in it but those that it returns, alone or inside arrays and objects. */
  scope<T>(body: () => T): T {
    return this.#link.scope(body);
  }

  /** Replaces all limits. */
  setLimits(limits: Limits): void {
    const watch = watchOf(limits);
    this.#ask("limits", watch.core);
    this.#link.watch = watch;
  }

  /** Frees the nodes that no handle reaches. The manager also does this by itself. */
  collect(): void {
    this.#ask("collect");
  }

  /** Checks every node against the store's invariants, and throws if one fails, which is a bug in Cofactor. */
  check(): void {
    this.#ask("check");
  }

  statistics(): Statistics {
    return this.#ask("statistics");
  }

  /** Frees the manager with all its diagrams. */
  dispose(): void {
    this.#link.close();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

function watchOf(limits: Limits | undefined): Watch {
  const [watch, rest] = takeLimits(limits);
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw invalidArgument(`unknown option \`${unknown}\``);
  return watch;
}

/** The diagrams, and their names if they have any. */
function parted(diagrams: Diagrams): [unknown, string[]] {
  const isNamed = typeof diagrams === "object" && diagrams !== null && !Array.isArray(diagrams);
  return isNamed ? [Object.values(diagrams), Object.keys(diagrams)] : [diagrams, []];
}
