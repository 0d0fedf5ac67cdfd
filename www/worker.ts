// Does all the computing, so that the page never waits.

import { CofactorError, bdd, minimize, notations, read, solve, table } from "cofactor";
import type { Answer, Message, Outcome, Question } from "./protocol.js";

/** A longer table is of no use on a page. */
const MAX_TABLE_VARIABLES = 10;

function send(message: Message): void {
  postMessage(message);
}

function attempt<T>(job: () => T): Outcome<T> {
  try {
    return { value: job() };
  } catch (error) {
    if (error instanceof CofactorError) return { error: error.toJSON() };
    throw error;
  }
}

function* answer({ text, from, to, complementEdges }: Question): Generator<Answer> {
  const options = { from, timeLimit: 5, memoryLimit: 512 };
  const reading = attempt(() => read(text, options));
  yield { read: reading };
  if (!reading.value) return;
  if (reading.value.variables.length <= MAX_TABLE_VARIABLES) yield { table: attempt(() => table(text, options)) };
  yield { solved: attempt(() => solve(text, options)) };
  yield { diagram: attempt(() => bdd(text, { ...options, draw: { complementEdges } })) };
  yield { sop: attempt(() => minimize(text, { ...options, to })) };
  yield { pos: attempt(() => minimize(text, { ...options, to, form: "pos" })) };
}

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  for (const part of answer(data)) send({ kind: "part", part });
  send({ kind: "done" });
});
send({ kind: "ready", notations });
