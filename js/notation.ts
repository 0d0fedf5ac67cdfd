import type { Warning } from "./error.js";
import type { FileOptions } from "./files.js";
import type { Limits } from "./limits.js";

/** The notations that can be read and written. */
export const notations = [
  "textbook",
  "logic",
  "ascii",
  "caret",
  "c",
  "python",
  "verilog",
  "vhdl",
  "pal",
  "latex",
  "keywords",
  "prefix",
  "minterms",
  "maxterms",
  "csv",
  "markdown",
  "pla",
  "dimacs",
  "code",
] as const;

export type Notation = (typeof notations)[number];

/** All that a function can be written in: the notations, and whole units for other tools. */
export const targets = [
  ...notations,
  "blif",
  "verilog-module",
  "vhdl-entity",
  "c-function",
] as const;

export type Target = (typeof targets)[number];

/** Text, or the bytes of a file in UTF-8, UTF-16 or Latin-1. */
export type Input = string | Uint8Array | ArrayBuffer;

export interface ParseOptions {
  /** The input's notation. By default it is worked out from the whole input. */
  from?: Notation;
  /** The variables in their order, as a head `F(A, B, C) =` would declare them. */
  variables?: readonly string[];
  /**
   * Put the variables that nothing declares in the order of the alphabet, with `x2` before `x10`.
   */
  sortVariables?: boolean;
}

/** A circuit can stand for a function too: that of its outputs and next states. */
export interface ReadOptions extends ParseOptions, FileOptions, Limits {}

/** How an input was read. Every answer about a function has these fields. */
export interface Reading {
  /** Those declared, then the others as they first appear. */
  variables: string[];
  /** The input as understood, with brackets. */
  reading: string;
  /** `blif` for any circuit. */
  notation: Notation | "blif";
  warnings: Warning[];
}
