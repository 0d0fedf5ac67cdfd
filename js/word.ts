import { Bdd } from "./bdd.js";
import { Handle } from "./handle.js";
import type { Values } from "./variables.js";

export interface WordOptions {
  /** Two's complement. */
  signed?: boolean;
  /** Give each bit a next-state variable. */
  next?: boolean;
}

/** A word of the same width and signedness, or an integer that fits one. */
export type WordOperand = Word | bigint | number;

/** A vector of BDDs, read as an unsigned number or in two's complement. Arithmetic wraps round. */
export class Word extends Handle {
  get kind(): "word" {
    return "word";
  }

  get width(): number {
    return this.ask("width");
  }

  get signed(): boolean {
    return this.ask("signed");
  }

  /** The bits, the least significant first. */
  bits(): Bdd[] {
    return this.ask<number[]>("bits").map((id) => new Bdd(this.link, id));
  }

  /** The number at a point, which must give a value to every variable that a bit depends on. */
  evaluate(values: Values): bigint {
    return this.ask("evaluate", values);
  }

  plus(other: WordOperand): Word {
    return this.derive("plus", other);
  }

  minus(other: WordOperand): Word {
    return this.derive("minus", other);
  }

  negate(): Word {
    return this.derive("negate");
  }

  /** The low half of the product. For all of it, resize both first. */
  times(other: WordOperand): Word {
    return this.derive("times", other);
  }

  /**
   * Rounded towards zero. Dividing by zero gives all ones, or 1 for a negative word, as in SMT-LIB.
   */
  quotient(divisor: WordOperand): Word {
    return this.derive("quotient", divisor);
  }

  /** With the sign of this word. Dividing by zero leaves the word. */
  remainder(divisor: WordOperand): Word {
    return this.derive("remainder", divisor);
  }

  not(): Word {
    return this.derive("not");
  }

  and(other: WordOperand): Word {
    return this.derive("and", other);
  }

  or(other: WordOperand): Word {
    return this.derive("or", other);
  }

  xor(other: WordOperand): Word {
    return this.derive("xor", other);
  }

  /** This word where `condition` holds, otherwise the other. */
  when(condition: Bdd, otherwise: WordOperand): Word {
    return this.derive("when", condition, otherwise);
  }

  equalTo(other: WordOperand): Bdd {
    return this.make(Bdd, "equalTo", other);
  }

  lessThan(other: WordOperand): Bdd {
    return this.make(Bdd, "lessThan", other);
  }

  atMost(other: WordOperand): Bdd {
    return this.make(Bdd, "atMost", other);
  }

  greaterThan(other: WordOperand): Bdd {
    return this.make(Bdd, "greaterThan", other);
  }

  atLeast(other: WordOperand): Bdd {
    return this.make(Bdd, "atLeast", other);
  }

  /** A word as the count, here and below, may have any width and is read as unsigned. */
  shiftLeft(count: Word | number): Word {
    return this.derive("shiftLeft", count);
  }

  /** Zeros come in or, if the word is signed, copies of the sign. */
  shiftRight(count: Word | number): Word {
    return this.derive("shiftRight", count);
  }

  rotateLeft(count: Word | number): Word {
    return this.derive("rotateLeft", count);
  }

  rotateRight(count: Word | number): Word {
    return this.derive("rotateRight", count);
  }

  /** The bits from `start` up to but not including `end`, unsigned. */
  slice(start: number, end: number): Word {
    return this.derive("slice", start, end);
  }

  /** This word's bits above those of `low`, unsigned. */
  concat(low: Word): Word {
    return this.derive("concat", low);
  }

  /** The low bits alone, or the same number in more bits. */
  resize(width: number): Word {
    return this.derive("resize", width);
  }

  /** The same bits, read with or without a sign. */
  withSign(signed: boolean): Word {
    return this.derive("withSign", signed);
  }

  /** The same word in the next state. */
  toNext(): Word {
    return this.derive("toNext");
  }
}
