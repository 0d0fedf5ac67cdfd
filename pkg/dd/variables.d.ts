import type { ReorderMethod, ReorderOptions } from "../generated/types.js";
import type { Bdd } from "./bdd.js";
/** A variable's name, or the diagram that `manager.variable` gave for it. */
export type Variable = string | Bdd;
/** Values for some variables. As a product, the variables that it leaves out are free. */
export type Cube = Record<string, boolean>;
/** A cube as an argument, where 0 and 1 will do too. */
export type Values = Readonly<Record<string, boolean | 0 | 1>>;
/** `true` is sifting. */
export type Reordering = boolean | ReorderMethod | ReorderOptions;
