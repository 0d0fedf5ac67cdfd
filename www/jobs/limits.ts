// What every job shares. Each takes all that it needs as arguments, so a new worker can go on where
// one was lost.

import { CofactorError, type Limits } from "cofactor";
import { reportProgress } from "cofactor/worker";

export const limits = { memoryLimit: 1024, onProgress: reportProgress } satisfies Limits;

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
  let last: { key: string; made: R } | undefined;
  return (key) => {
    const text = JSON.stringify(key);
    if (last?.key !== text) {
      last?.made.dispose();
      last = undefined;
      last = { key: text, made: make(key) };
    }
    return last.made;
  };
}
