// What the jobs share: the module that they run in, their limits, and what they keep between runs.

import { Core } from "../../base/core.js";
import { CofactorError } from "../../base/error.js";
import type { Limits } from "../../base/limits.js";
import { core as whole } from "../../base/whole.js";
import * as starterGlue from "../../wasm/starter.js";
import { reportProgress } from "../../worker/serve.js";
import type { ModuleName } from "../engine/modules.js";
import { isSame } from "../same.js";

const cores = { starter: new Core(starterGlue), whole };

/** The module of the present job. */
export let core = whole;

/** The number by which the page knows the present job. */
let ticket = 0;

export function beginJob(name: ModuleName, module: WebAssembly.Module, itsTicket: number): void {
  ticket = itsTicket;
  core = cores[name];
  core.loadSync(module);
}

export const limits = { memoryLimit: 1024, onProgress: reportProgress } satisfies Limits;

export interface SentAhead {
  kind: "part";
  ticket: number;
  part: unknown;
}

/** Sends a part of the result to the page, while the job goes on. */
export function sendAhead(part: unknown): void {
  self.postMessage({ kind: "part", ticket, part } satisfies SentAhead);
}

/** `undefined` where a part of an answer is too large or too slow to give. */
export function ifFeasible<T>(part: () => T): T | undefined {
  try {
    return part();
  } catch (error) {
    if (error instanceof CofactorError && error.isLimit) return undefined;
    throw error;
  }
}

/** Keeps what was made for the last key, and frees it when another comes. */
export function lastOf<K, R extends { dispose(): void }>(make: (key: K) => R): (key: K) => R {
  let last: { key: K; made: R } | undefined;
  return (key) => {
    if (!last || !isSame(last.key, key)) {
      last?.made.dispose();
      last = undefined;
      last = { key, made: make(key) };
    }
    return last.made;
  };
}
