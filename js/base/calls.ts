// The types of the calls into the module, from the generated table.

import type { Input } from "../expr/input.js";
import type { FlatTree } from "../expr/tree.js";
import type { Calls } from "../generated/calls.js";
import type { Netlist } from "../netlist/netlist.js";

/** @internal The number under which the module holds a `T`. */
export type Slot<T> = number & { readonly holds: T };

/** @internal The input of a job, as the module takes it. */
export type Source = Input | FlatTree | Netlist;

/** @internal */
export type CallName = keyof Calls;

/** @internal */
export type JobName = Extract<CallName, `job.${string}`>;

/** @internal */
export type ArgumentsOf<K extends CallName> = Parameters<Calls[K]>;

/** @internal The arguments of a method, whose first is the object itself. */
export type AfterFirst<K extends CallName> =
  ArgumentsOf<K> extends [unknown, ...infer Rest] ? Rest : never;

/** @internal */
export type AfterSecond<K extends CallName> =
  ArgumentsOf<K> extends [unknown, unknown, ...infer Rest] ? Rest : never;

/** @internal An error in a result comes as its fields, of which the caller makes a `CofactorError`. */
export type ResultOf<K extends CallName> = ReturnType<Calls[K]>;

/** @internal The calls that give a new slot. */
export type MakingName = {
  [K in CallName]: ResultOf<K> extends Slot<unknown> ? K : never;
}[CallName];

/** @internal What is in the slot that a call gives. */
export type MadeBy<K extends MakingName> = ResultOf<K> extends Slot<infer T> ? T : never;
