/// <reference lib="esnext.disposable" preserve="true" />

import { checkOptions, entriesOf, plain, reading } from "../base/arguments.js";
import type { ArgumentsOf, MadeBy, MakingName } from "../base/calls.js";
import { invalidArgument } from "../base/error.js";
import { type Limits, watchOf } from "../base/limits.js";
import { Domain } from "../circuit/domain.js";
import { Word } from "../circuit/word.js";
import { type Input, recognize } from "../expr/input.js";
import { type TreeInput, flat } from "../expr/tree.js";
import type {
  DomainOptions,
  DrawOptions,
  Drawing,
  ParseOptions,
  Statistics,
  WordOptions,
} from "../generated/types.js";
import { Add } from "./add.js";
import { Bdd } from "./bdd.js";
import type { Diagram } from "./diagram.js";
import { CubeSet, Zdd } from "./family.js";
import { Handle, type HandleClass } from "./handle.js";
import { Link } from "./link.js";
import type { Reordering, Values, Variable } from "./variables.js";

export interface ManagerOptions extends Limits {
  /** Reorder whenever the nodes in use have doubled, from 4,096 on. Off by default. */
  reorder?: Reordering;
}

/** Diagrams of one kind: a list, or an object that names them. */
export type Diagrams<D extends Diagram = Diagram> = readonly D[] | Readonly<Record<string, D>>;

/** The owner of a set of diagrams and their variable order. */
export class Manager {
  readonly #link: Link;
  readonly #constants: [Bdd?, Bdd?] = [];

  constructor(options?: ManagerOptions) {
    const { reorder, ...limits } = checkOptions(options);
    this.#link = new Link(watchOf(limits));
    this.setAutoReorder(reorder ?? false);
  }

  #make<K extends MakingName>(
    type: HandleClass<MadeBy<K>>,
    name: K,
    ...values: ArgumentsOf<K>
  ): MadeBy<K> {
    return new type(this.#link, this.#link.call(name, ...values));
  }

  /** @internal For the methods of other classes that make BDDs in a manager. */
  static linkOf(manager: Manager): Link {
    if (!(manager instanceof Manager)) throw invalidArgument("this call needs a Manager");
    return manager.#link;
  }

  /**
   * One shared handle for each constant. No scope frees it, and after `dispose()` it is made again.
   */
  #constant(value: 0 | 1): Bdd {
    const known = this.#constants[value];
    if (known && known.id >= 0) return known;
    return (this.#constants[value] = this.#link.outsideScopes(() =>
      this.#make(Bdd, "manager.constant", value),
    ));
  }

  get true(): Bdd {
    return this.#constant(1);
  }

  get false(): Bdd {
    return this.#constant(0);
  }

  /** The variable of this name. A new one goes to the bottom of the order. */
  variable(name: string): Bdd {
    return this.#make(Bdd, "manager.variable", name);
  }

  /**
   * The function that a text denotes, in any notation. `read` shows the warnings that a diagram
   * cannot carry.
   */
  parse(input: Input | TreeInput, options?: ParseOptions): Bdd {
    return this.#make(Bdd, "manager.parse", flat(input), options);
  }

  /** The conjunction of some literals. */
  cube(values: Values): Bdd {
    return this.#make(Bdd, "manager.cube", values);
  }

  /** The conjunction of any number of functions. */
  and(operands: Iterable<Bdd>): Bdd {
    return this.#make(Bdd, "manager.and", operands);
  }

  /** The disjunction of any number of functions. */
  or(operands: Iterable<Bdd>): Bdd {
    return this.#make(Bdd, "manager.or", operands);
  }

  /** The family of these sets of variables. */
  family(sets: Iterable<Iterable<Variable>>): Zdd {
    return this.#make(Zdd, "manager.family", sets);
  }

  /** The family of all subsets of some variables. */
  powerSet(variables: Iterable<Variable>): Zdd {
    return this.#make(Zdd, "manager.powerSet", variables);
  }

  /** The family of the subsets of some variables that have `size` of them. */
  combinations(variables: Iterable<Variable>, size: number): Zdd {
    return this.#make(Zdd, "manager.combinations", variables, size);
  }

  /** The set of these cubes. */
  cubeSet(cubes: Iterable<Values>): CubeSet {
    return this.#make(CubeSet, "manager.cubeSet", cubes);
  }

  /** The function that has one value everywhere. */
  number(value: number): Add {
    return this.#make(Add, "manager.number", value);
  }

  /** The Walsh matrix: -1 where an odd number of pairs have both variables true, otherwise 1. */
  walsh(rows: Iterable<Variable>, columns: Iterable<Variable>): Add {
    return this.#make(Add, "manager.walsh", rows, columns);
  }

  /** The number of pairs whose variables differ. */
  hamming(rows: Iterable<Variable>, columns: Iterable<Variable>): Add {
    return this.#make(Add, "manager.hamming", rows, columns);
  }

  /** The number that some variables spell, the least significant first, modulo `modulus`. */
  residue(bits: Iterable<Variable>, modulus: number): Add {
    return this.#make(Add, "manager.residue", bits, modulus);
  }

  /**
   * Words of variables `x[0]`, `x[1]` and so on. New ones are interleaved, which keeps their sums
   * small.
   */
  words<const N extends readonly string[]>(
    names: N,
    width: number,
    options?: WordOptions,
  ): { [K in keyof N]: Word } {
    return this.#link
      .call("manager.words", names, width, options)
      .map((id) => new Word(this.#link, id)) as {
      [K in keyof N]: Word;
    };
  }

  /** The word with these bits, the least significant first. */
  wordOf(bits: Iterable<Bdd>, options?: { signed?: boolean }): Word {
    return this.#make(Word, "manager.wordOf", bits, options);
  }

  /** A variable over the integers from `low` to `high`, both included. */
  range(name: string, low: number, high: number, options?: DomainOptions): Domain<number> {
    return new Domain<number>(
      this.#link,
      this.#link.call("manager.range", name, low, high, options),
    );
  }

  /** A variable over some labels. */
  enumeration<const L extends string>(
    name: string,
    labels: readonly L[],
    options?: DomainOptions,
  ): Domain<L> {
    return new Domain<L>(this.#link, this.#link.call("manager.enumeration", name, labels, options));
  }

  /**
   * The variables `name` and `name'`, as a current and a next state that stay together in the
   * order.
   */
  variablePair(name: string): [current: Bdd, next: Bdd] {
    this.#link.call("manager.variablePair", name);
    return [this.variable(name), this.variable(`${name}'`)];
  }

  /** Makes one variable the next state of another. */
  pair(current: Variable, next: Variable): void {
    this.#link.call("manager.pair", current, next);
  }

  pairs(): [current: string, next: string][] {
    return this.#link.call("manager.pairs");
  }

  /**
   * A copy, in this manager, of a diagram of any. Variables are matched by name, and declared if
   * they are new.
   */
  transfer<D extends Diagram>(diagram: D): D {
    if (!(diagram instanceof Handle)) throw invalidArgument("`transfer` needs a diagram");
    const [source, [handle]] = [diagram.link, plain([diagram], diagram.link)];
    const id = source.enter((from) =>
      this.#link.enter((to) => to.transfer(from, handle) as number),
    );
    return new (diagram.constructor as HandleClass<D>)(this.#link, id);
  }

  /**
   * Diagrams of any kinds, with the order, groups and pairs, as a text that every later release can
   * load.
   */
  save(diagrams: Diagrams): string {
    return this.#link.call("manager.save", ...parted(diagrams));
  }

  /**
   * The diagrams in a text from `save` or in a DDDMP file, by name. Variables are matched by name.
   */
  load(input: Input): Record<string, Bdd | Zdd | CubeSet | Add> {
    const classes = { bdd: Bdd, zdd: Zdd, "cube-set": CubeSet, add: Add };
    const loaded = this.#link.call("manager.load", input);
    return Object.fromEntries(
      loaded.map(([name, [kind, id]]) => [name, new classes[kind](this.#link, id)]),
    );
  }

  /** Whether an input begins as one for `load` does. */
  static recognize(input: Input): boolean {
    return recognize(input) === "diagrams";
  }

  /** BDDs, or ADDs, in the text form that CUDD and OxiDD read. */
  toDddmp(diagrams: Diagrams<Bdd> | Diagrams<Add>): string {
    return this.#link.call("manager.toDddmp", ...parted(diagrams));
  }

  /** BDDs as a circuit of multiplexers. */
  toBlif(diagrams: Diagrams<Bdd>): string {
    return this.#link.call("manager.toBlif", ...parted(diagrams));
  }

  /** The outputs of a function in any notation, by name, with 0 for their don't-cares. */
  parseAll(input: Input | TreeInput, options?: ParseOptions): Record<string, Bdd> {
    const outputs = this.#link.call("manager.parseAll", flat(input), options);
    return Object.fromEntries(outputs.map(([name, id]) => [name, new Bdd(this.#link, id)]));
  }

  /** The variables in the order of declaration. */
  variables(): string[] {
    return this.#link.call("manager.variables");
  }

  /** The variables from the top of the order down. */
  order(): string[] {
    return this.#link.call("manager.order");
  }

  /** Puts these variables at the top, in this order. The others follow as they were. */
  setOrder(variables: Iterable<Variable>): void {
    this.#link.call("manager.setOrder", variables);
  }

  /** Searches for an order with fewer nodes. Every handle stays valid. */
  reorder(reordering: Exclude<Reordering, boolean> = "sift"): void {
    this.#link.call("manager.reorder", reordering);
  }

  setAutoReorder(reordering: Reordering): void {
    this.#link.call("manager.setAutoReorder", reordering);
  }

  /**
   * Makes these variables neighbours, in this order, and keeps them so through every reordering.
   */
  group(variables: Iterable<Variable>): void {
    this.#link.call("manager.group", variables);
  }

  /** Dissolves the group that a variable is in. */
  ungroup(variable: Variable): void {
    this.#link.call("manager.ungroup", variable);
  }

  groups(): string[][] {
    return this.#link.call("manager.groups");
  }

  /** The number of nodes that some diagrams have between them. */
  nodeCount(diagrams: Diagrams): number {
    return this.#link.call("manager.nodeCount", parted(diagrams)[0]);
  }

  /** Several diagrams in one picture, with their shared nodes. */
  draw(diagrams: Diagrams, options?: DrawOptions): Drawing {
    return this.#link.call("manager.draw", ...parted(diagrams), options);
  }

  /**
   * Runs `body`, then frees every handle made in it but those that it returns, alone or inside
   * arrays and objects.
   */
  scope<T>(body: () => T): T {
    return this.#link.scope(body);
  }

  /** Replaces all limits. */
  setLimits(limits: Limits): void {
    const watch = watchOf(limits);
    this.#link.call("manager.limits", watch.core);
    this.#link.watch = watch;
  }

  /** Frees the nodes that no handle reaches. The manager also does this by itself. */
  collect(): void {
    this.#link.call("manager.collect");
  }

  /**
   * Checks every node against the store's invariants, and throws if one fails, which is a bug in
   * Cofactor.
   */
  check(): void {
    this.#link.call("manager.check");
  }

  statistics(): Statistics {
    return this.#link.call("manager.statistics");
  }

  /** Frees the manager with all its diagrams. */
  dispose(): void {
    this.#link.close();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/** The diagrams, and their names if they have any. */
function parted(diagrams: Diagrams): [Iterable<Diagram>, string[]] {
  const named = reading(() => entriesOf(diagrams));
  if (!named) return [diagrams as Iterable<Diagram>, []];
  return [named.map(([, diagram]) => diagram as Diagram), named.map(([name]) => name)];
}
