/// <reference lib="esnext.disposable" preserve="true" />

// Runs jobs in a worker, one at a time, and replaces the worker when it has to.

import { checkOptions } from "../base/arguments.js";
import { CofactorError, type ErrorFields, invalidArgument } from "../base/error.js";
import type { Progress } from "../generated/types.js";
import type { Jobs, Message, Request, Thread } from "./protocol.js";

/** How long a cancelled job may take to end by itself. That is cheaper than a new worker. */
const PATIENCE_MS = 200;

export interface RunOptions {
  /** Aborting it rejects the promise at once, with the code `cancelled`. */
  signal?: AbortSignal;
  /** Called about ten times a second during long work. */
  onProgress?: (progress: Progress) => void;
}

interface Call extends Request, RunOptions {
  resolve(value: unknown): void;
  reject(error: CofactorError): void;
}

/**
 * The client of a worker that has called `serve`. After a cancel or a crash, the next job gets a
 * new worker.
 */
export class JobClient<J extends Jobs> {
  readonly #spawn: () => Thread;
  #thread: Thread | null = null;
  #isReady = false;
  #running: Call | null = null;
  #waiting: Call[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `spawn` starts the worker. It is first called for the first job. */
  constructor(spawn: () => Thread) {
    if (typeof spawn !== "function")
      throw invalidArgument("a JobClient needs a function that starts a worker");
    this.#spawn = spawn;
  }

  /** The result of a job. It rejects with a `CofactorError`. */
  async run<N extends keyof J & string>(
    name: N,
    values: Parameters<J[N]>,
    options?: RunOptions,
  ): Promise<ReturnType<J[N]>> {
    const { signal, onProgress, ...rest } = checkOptions(options);
    const [unknown] = Object.keys(rest);
    if (unknown !== undefined)
      throw invalidArgument(`unknown option \`${unknown}\`; a job's own are among its values`);
    if (typeof name !== "string" || !Array.isArray(values))
      throw invalidArgument("`run` needs a name and an array");
    if (signal !== undefined && !(signal instanceof AbortSignal))
      throw invalidArgument("`signal` needs an AbortSignal");
    if (onProgress !== undefined && typeof onProgress !== "function")
      throw invalidArgument("`onProgress` needs a function");
    let cancel = (): void => {};
    const result = new Promise((resolve, reject) => {
      const call: Call = { name, values, signal, onProgress, resolve, reject };
      cancel = () => this.#cancel(call);
      if (signal?.aborted) return cancel();
      signal?.addEventListener("abort", cancel);
      this.#waiting.push(call);
      this.#next();
    });
    return result.finally(() => signal?.removeEventListener("abort", cancel)) as Promise<
      ReturnType<J[N]>
    >;
  }

  /** Cancels every job and ends the worker. A later job starts another. */
  dispose(): void {
    for (const call of this.#waiting) this.#cancel(call);
    this.#replace({ code: "cancelled", message: "the job was cancelled" });
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #cancel(
    call: Call,
    message = "the job was cancelled",
    cause: unknown = call.signal?.reason,
  ): void {
    const fields = { code: "cancelled", message } as const;
    call.onProgress = undefined;
    call.reject(new CofactorError(fields, { cause }));
    this.#waiting = this.#waiting.filter((other) => other !== call);
    if (call === this.#running)
      this.#timer ??= setTimeout(() => this.#replace(fields), PATIENCE_MS);
  }

  /**
   * Ends the worker. The job that fails with it is the running one or, if it never started, the
   * first.
   */
  #replace(reason: ErrorFields): void {
    const thread = this.#thread;
    const failed = this.#running ?? (this.#isReady ? undefined : this.#waiting.shift());
    [this.#thread, this.#isReady] = [null, false];
    thread?.terminate();
    failed?.reject(new CofactorError(reason));
    this.#finish();
  }

  #finish(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = null;
    this.#next();
  }

  #next(): void {
    if (!this.#thread && this.#waiting.length) return this.#start();
    const [thread, call] = [
      this.#thread,
      this.#isReady && !this.#running ? this.#waiting.shift() : undefined,
    ];
    this.#running ??= call ?? null;
    // An idle worker does not keep Node from ending.
    if (thread && "unref" in thread)
      thread[this.#running || this.#waiting.length ? "ref" : "unref"]();
    try {
      if (call) thread?.postMessage({ name: call.name, values: call.values } satisfies Request);
    } catch (cause) {
      call?.reject(
        new CofactorError(
          { code: "invalid-argument", message: "a job takes plain data alone" },
          { cause },
        ),
      );
      this.#finish();
    }
  }

  #start(): void {
    let thread: Thread | null = null;
    const receive = (message: unknown): void =>
      thread === this.#thread ? this.#receive(message as Message) : undefined;
    const fail = (cause: unknown): void => {
      const reason = (cause as Partial<Error> | null)?.message;
      const message = `the worker failed${reason ? `: ${reason}` : ""}`;
      if (thread === this.#thread) this.#replace({ code: "internal", message });
    };
    try {
      this.#thread = thread = this.#spawn();
    } catch (cause) {
      return fail(cause);
    }
    if ("on" in thread) {
      thread.on("message", receive);
      thread.on("error", fail);
      thread.on("exit", fail);
    } else {
      thread.addEventListener("message", (event) => receive((event as { data: unknown }).data));
      thread.addEventListener("error", fail);
    }
  }

  #report(call: Call, progress: Progress): void {
    try {
      call.onProgress?.(progress);
    } catch (cause) {
      this.#cancel(call, "`onProgress` threw", cause);
    }
  }

  #receive(message: Message): void {
    const call = this.#running;
    if (message.kind === "progress") return call ? this.#report(call, message.progress) : undefined;
    // After an internal failure the instance cannot be trusted.
    if (message.kind === "error" && message.error.code === "internal")
      return this.#replace(message.error);
    if (message.kind === "error") call?.reject(new CofactorError(message.error));
    if (message.kind === "value") call?.resolve(message.value);
    this.#isReady = true;
    this.#finish();
  }
}
