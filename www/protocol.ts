// What the page and its worker say to each other.

import type { BddResult, CofactorError, Minimized, Notation, ReadResult, Solved, Table } from "cofactor";

export interface Question {
  text: string;
  from?: Notation;
  to?: Notation;
  complementEdges: boolean;
}

export type Failure = ReturnType<CofactorError["toJSON"]>;
export type Outcome<T> = { value: T; error?: undefined } | { error: Failure; value?: undefined };

/** The parts of an answer. They arrive one by one, the quick ones first. */
export interface Answer {
  read?: Outcome<ReadResult>;
  table?: Outcome<Table>;
  solved?: Outcome<Solved>;
  diagram?: Outcome<Required<BddResult>>;
  sop?: Outcome<Minimized>;
  pos?: Outcome<Minimized>;
}

export type Message =
  { kind: "ready"; notations: readonly Notation[] } | { kind: "part"; part: Answer } | { kind: "done" };
