import { checkOptions } from "./arguments.js";
import { CofactorError, type ErrorCode, fromCore, invalidArgument } from "./error.js";

/** How far a job has come. */
export interface Progress {
  /** What is being done, in words for a status line. */
  task: string;
  /** Diagram nodes, or the terms of the best cover so far. */
  size: number;
}

/**
 * What a call may use. A search that can stop early returns its best result; anything else throws.
 */
export interface Limits {
  /** Seconds. For a manager, each call has this long. */
  timeLimit?: number;
  /** Megabytes, for diagrams and for each table of a search. */
  memoryLimit?: number;
  /** Diagram nodes in use. */
  nodeLimit?: number;
  /** Called about once a millisecond during long work. Return `false` to stop. */
  onProgress?: (progress: Progress) => boolean | void;
}

/** When the time began to run, by the callback that `withSharedClock` has put among the limits. */
const sharedStarts = new WeakMap<object, number>();

/** @internal The same limits, for several calls that share the time from `start` on. */
export function withSharedClock(limits: Limits, start: number): Limits {
  const onProgress = (progress: Progress): boolean | void => limits.onProgress?.(progress);
  sharedStarts.set(onProgress, start);
  return { ...limits, onProgress };
}

/**
 * @internal Keeps the clock and the user's callback, which the WebAssembly module knows nothing of.
 */
export class Watch {
  /** The limits as the module reads them. */
  readonly core: object;
  /** Whether the user's callback is running. */
  busy = false;
  readonly #seconds: number;
  readonly #sharedStart: number | undefined;
  #deadline = Infinity;
  #timedOut = false;
  #thrown: { cause: unknown } | null = null;

  constructor({ timeLimit = Infinity, memoryLimit, nodeLimit, onProgress }: Limits) {
    if (typeof timeLimit !== "number" || !(timeLimit > 0))
      throw invalidArgument("`timeLimit` needs a number above 0");
    if (onProgress !== undefined && typeof onProgress !== "function") {
      throw invalidArgument("`onProgress` needs a function");
    }
    if (memoryLimit !== undefined && (typeof memoryLimit !== "number" || !(memoryLimit > 0))) {
      throw invalidArgument("`memoryLimit` needs a number above 0");
    }
    if (
      nodeLimit !== undefined &&
      nodeLimit !== Infinity &&
      !(Number.isInteger(nodeLimit) && nodeLimit >= 0)
    ) {
      throw invalidArgument("`nodeLimit` needs a whole number that is not negative");
    }
    this.#seconds = timeLimit;
    this.#sharedStart = onProgress && sharedStarts.get(onProgress);
    const keepGoing = (progress: Progress): boolean => {
      this.#timedOut = performance.now() > this.#deadline;
      if (this.#timedOut || this.#thrown) return false;
      this.busy = true;
      try {
        return onProgress?.(progress) !== false;
      } catch (cause) {
        this.#thrown = { cause };
        return false;
      } finally {
        this.busy = false;
      }
    };
    this.core = {
      memoryLimit,
      nodeLimit,
      keepGoing: onProgress || timeLimit < Infinity ? keepGoing : undefined,
    };
  }

  /** Runs one call into the module. */
  run<T>(call: () => T): T {
    if (this.busy)
      throw new CofactorError({
        code: "busy",
        message: "it cannot be used from inside its own callback",
      });
    if (this.#seconds < Infinity)
      this.#deadline = (this.#sharedStart ?? performance.now()) + 1000 * this.#seconds;
    this.#thrown = null;
    this.#timedOut = false;
    let result: T;
    try {
      result = call();
    } catch (thrown) {
      const error = fromCore(thrown);
      throw (
        this.#failure() ??
        (error.code === "cancelled" ? new CofactorError(this.explain(error.toJSON())) : error)
      );
    }
    const failure = this.#failure();
    if (failure) throw failure;
    return result;
  }

  /** An error or a warning, with a stop that the clock caused named as such. */
  explain<T extends { code: ErrorCode; message: string }>(notice: T): T {
    if (notice.code !== "cancelled" || !this.#timedOut) return notice;
    const message = notice.message.replace(
      "stopped",
      `the time limit of ${this.#seconds} s was reached`,
    );
    return { ...notice, code: "time-limit", message };
  }

  #failure(): CofactorError | null {
    return (
      this.#thrown &&
      new CofactorError({ code: "cancelled", message: "`onProgress` threw" }, this.#thrown)
    );
  }
}

/** @internal Parts the limits from the other options. */
export function takeLimits<T extends Limits>(
  options: T | undefined,
): [Watch, Omit<T, keyof Limits>] {
  const { timeLimit, memoryLimit, nodeLimit, onProgress, ...rest } = checkOptions(options);
  return [new Watch({ timeLimit, memoryLimit, nodeLimit, onProgress }), rest];
}

/** @internal For options that are all limits. */
export function watchOf(limits: Limits | undefined): Watch {
  const [watch, rest] = takeLimits(limits);
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw invalidArgument(`unknown option \`${unknown}\``);
  return watch;
}
