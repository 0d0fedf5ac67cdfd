// What a client and its worker say to each other.

import type { ErrorFields } from "../base/error.js";
import type { Progress } from "../generated/types.js";

/** Functions from plain data to plain data, by name. */
export type Jobs = Record<string, (...values: never[]) => unknown>;

/** @internal */
export interface Request {
  name: string;
  values: unknown[];
}

/** @internal */
export type Message =
  | { kind: "ready" }
  | { kind: "progress"; progress: Progress }
  | { kind: "value"; value: unknown }
  | { kind: "error"; error: ErrorFields };

/** A worker as browsers have it, or the same from Node's `worker_threads`. */
export type Thread = { postMessage(message: unknown): void; terminate(): unknown } & (
  | { addEventListener(type: "message" | "error", listener: (event: object) => void): void }
  | { on(type: string, listener: (value: unknown) => void): unknown; ref(): void; unref(): void }
);
