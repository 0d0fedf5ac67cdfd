// The search of the reachable states, for circuits and models alike.

import type { Warning } from "./error.js";
import type { Resource } from "./resource.js";

/** Under all of these options, a search that ends has found every reachable state. */
export interface HighDensity {
  /** How a frontier is made smaller. `remap` by default. */
  method?: "heavy-branch" | "short-paths" | "under-approximation" | "remap" | "compress";
  /**
   * A frontier is made smaller above this many nodes. 2,000 by default. It can rise after a dead
   * end.
   */
  threshold?: number;
  /** As for `Bdd.subset`. 1 by default. */
  quality?: number;
  /** How to go on when a step finds nothing new. `hybrid` by default. */
  deadEnd?: "brute-force" | "by-parts" | "hybrid";
  /**
   * Whether new states that are left out of the frontier still count as reached. True by default.
   */
  scrapStates?: boolean;
  /** Take the frontier from the new states alone, rather than from the whole image. */
  newOnly?: boolean;
  /**
   * What is done to a product that passes `imageThreshold` on the way to an image. `none` by
   * default.
   */
  partialImage?: "none" | "approximate" | "clip";
  /** 200,000 nodes by default. */
  imageThreshold?: number;
}

export interface ReachOptions {
  /** Search by high density rather than breadth first. A limit then gives a lower bound. */
  highDensity?: boolean | HighDensity;
  /** Let a limit give a lower bound, rather than an error, in a breadth-first search too. */
  lowerBound?: boolean;
}

export interface Reached {
  /** How many states can be reached or, unless the search is `complete`, at least how many. */
  reachable: bigint;
  /**
   * The greatest shortest distance from an initial state, if a breadth-first search is complete.
   */
  depth: number | null;
  complete: boolean;
  warnings: Warning[];
}

/** @internal */
export function searched(
  owner: Resource & { warnings: Warning[] },
  method: string,
  options?: ReachOptions,
): Reached {
  const found = owner.ask<Reached>(method, options);
  const stops = found.warnings.map((warning) => owner.watch.explain(warning));
  return { ...found, warnings: [...owner.warnings, ...stops] };
}
