import { Bdd } from "../dd/bdd.js";
import { Handle } from "../dd/handle.js";
import type { Values } from "../dd/variables.js";

/** A word of the same width and signedness, or an integer that fits one. */
export type WordOperand = Word | bigint | number;

/** A vector of BDDs, read as an unsigned number or in two's complement. Arithmetic wraps round. */
export class Word extends Handle {
  get kind(): "word" {
    return "word";
  }

  get width(): number {
    return this.ask("word.width");
  }

  get signed(): boolean {
    return this.ask("word.signed");
  }

  /** The bits, the least significant first. */
  bits(): Bdd[] {
    return this.ask("word.bits").map((id) => new Bdd(this.link, id));
  }

  /** The number at a point, which must give a value to every variable that a bit depends on. */
  evaluate(values: Values): bigint {
    return this.ask("word.evaluate", values);
  }

  plus(other: WordOperand): Word {
    return this.make(Word, "word.plus", other);
  }

  minus(other: WordOperand): Word {
    return this.make(Word, "word.minus", other);
  }

  negate(): Word {
    return this.make(Word, "word.negate");
  }

  /** The low half of the product. For all of it, resize both first. */
  times(other: WordOperand): Word {
    return this.make(Word, "word.times", other);
  }

  /**
   * Rounded towards zero. Dividing by zero gives all ones, or 1 for a negative word, as in SMT-LIB.
   */
  quotient(divisor: WordOperand): Word {
    return this.make(Word, "word.quotient", divisor);
  }

  /** With the sign of this word. Dividing by zero leaves the word. */
  remainder(divisor: WordOperand): Word {
    return this.make(Word, "word.remainder", divisor);
  }

  not(): Word {
    return this.make(Word, "word.not");
  }

  and(other: WordOperand): Word {
    return this.make(Word, "word.and", other);
  }

  or(other: WordOperand): Word {
    return this.make(Word, "word.or", other);
  }

  xor(other: WordOperand): Word {
    return this.make(Word, "word.xor", other);
  }

  /** This word where `condition` holds, otherwise the other. */
  when(condition: Bdd, otherwise: WordOperand): Word {
    return this.make(Word, "word.when", condition, otherwise);
  }

  equalTo(other: WordOperand): Bdd {
    return this.make(Bdd, "word.equalTo", other);
  }

  lessThan(other: WordOperand): Bdd {
    return this.make(Bdd, "word.lessThan", other);
  }

  atMost(other: WordOperand): Bdd {
    return this.make(Bdd, "word.atMost", other);
  }

  greaterThan(other: WordOperand): Bdd {
    return this.make(Bdd, "word.greaterThan", other);
  }

  atLeast(other: WordOperand): Bdd {
    return this.make(Bdd, "word.atLeast", other);
  }

  /** A word as the count, here and below, may have any width and is read as unsigned. */
  shiftLeft(count: Word | number): Word {
    return this.make(Word, "word.shiftLeft", count);
  }

  /** Zeros come in or, if the word is signed, copies of the sign. */
  shiftRight(count: Word | number): Word {
    return this.make(Word, "word.shiftRight", count);
  }

  rotateLeft(count: Word | number): Word {
    return this.make(Word, "word.rotateLeft", count);
  }

  rotateRight(count: Word | number): Word {
    return this.make(Word, "word.rotateRight", count);
  }

  /** The bits from `start` up to but not including `end`, unsigned. */
  slice(start: number, end: number): Word {
    return this.make(Word, "word.slice", start, end);
  }

  /** This word's bits above those of `low`, unsigned. */
  concat(low: Word): Word {
    return this.make(Word, "word.concat", low);
  }

  /** The low bits alone, or the same number in more bits. */
  resize(width: number): Word {
    return this.make(Word, "word.resize", width);
  }

  /** The same bits, read with or without a sign. */
  withSign(signed: boolean): Word {
    return this.make(Word, "word.withSign", signed);
  }

  /** The same word in the next state. */
  toNext(): Word {
    return this.make(Word, "word.toNext");
  }
}
