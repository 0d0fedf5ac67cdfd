import type { Bdd } from "./bdd.js";

/** A variable's name, or the diagram that `manager.variable` gave for it. */
export type Variable = string | Bdd;

/** Values for some variables. As a product, the variables that it leaves out are free. */
export type Cube = Record<string, boolean>;

/** A cube as an argument, where 0 and 1 will do too. */
export type Values = Readonly<Record<string, boolean | 0 | 1>>;

/** A way to search for a variable order. None ends with more nodes than it began with. */
export type ReorderMethod =
  | "sift"
  | "symmetric"
  | "group"
  | "window2"
  | "window3"
  | "window4"
  | "annealing"
  | "genetic"
  | "exact"
  | "random";

export interface ReorderOptions {
  /** `"sift"` by default. */
  method?: ReorderMethod;
  /** Repeat the search until it gains nothing. */
  converge?: boolean;
  /** A variable stops moving once the diagrams have grown by this factor. 1.2 by default. */
  maxGrowth?: number;
  /** The seed of the random methods. */
  seed?: number;
}

/** `true` is sifting. */
export type Reordering = boolean | ReorderMethod | ReorderOptions;
