// Keeps one worker on the latest question, and replaces it when it is stuck on an older one.

import type { Notation } from "cofactor";
import type { Answer, Message, Question } from "./protocol.js";

/** How long a new question waits for the worker before another is started. */
const PATIENCE_MS = 250;

export interface Listener {
  onReady(notations: readonly Notation[]): void;
  onAnswer(answer: Answer, isComplete: boolean): void;
}

export class Engine {
  #worker: Worker | null = null;
  #state: "starting" | "idle" | "busy" = "starting";
  #waiting: Question | null = null;
  #answer: Answer = {};
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly listener: Listener) {}

  ask(question: Question): void {
    this.#waiting = question;
    if (!this.#worker) this.#restart();
    else if (this.#state === "idle") this.#next();
    else if (this.#state === "busy") this.#timer ??= setTimeout(() => this.#restart(), PATIENCE_MS);
  }

  #restart(): void {
    this.#worker?.terminate();
    this.#state = "starting";
    this.#worker = new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Message>) => this.#receive(data);
    this.#worker.onerror = ({ message }) => {
      this.#worker?.terminate();
      this.#worker = null;
      const error = {
        code: "internal",
        message: message || "the engine did not load",
        hint: "type on to try again",
      } as const;
      this.listener.onAnswer({ read: { error: { ...error, file: null, line: null, column: null } } }, true);
    };
  }

  #next(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#state = this.#waiting ? "busy" : "idle";
    if (this.#waiting) this.#worker?.postMessage(this.#waiting);
    this.#waiting = null;
    this.#answer = {};
  }

  #receive(message: Message): void {
    if (message.kind === "ready") this.listener.onReady(message.notations);
    if (message.kind === "part") this.#answer = { ...this.#answer, ...message.part };
    if (message.kind !== "ready" && !this.#waiting) this.listener.onAnswer(this.#answer, message.kind === "done");
    if (message.kind !== "part") this.#next();
  }
}
