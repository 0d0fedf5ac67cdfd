import { Bdd } from "../dd/bdd.js";
import { Handle } from "../dd/handle.js";
import type { Values } from "../dd/variables.js";
/** A word of the same width and signedness, or an integer that fits one. */
export type WordOperand = Word | bigint | number;
/** A vector of BDDs, read as an unsigned number or in two's complement. Arithmetic wraps round. */
export declare class Word extends Handle {
    get kind(): "word";
    get width(): number;
    get signed(): boolean;
    /** The bits, the least significant first. */
    bits(): Bdd[];
    /** The number at a point, which must give a value to every variable that a bit depends on. */
    evaluate(values: Values): bigint;
    plus(other: WordOperand): Word;
    minus(other: WordOperand): Word;
    negate(): Word;
    /** The low half of the product. For all of it, resize both first. */
    times(other: WordOperand): Word;
    /**
     * Rounded towards zero. Dividing by zero gives all ones, or 1 for a negative word, as in SMT-LIB.
     */
    quotient(divisor: WordOperand): Word;
    /** With the sign of this word. Dividing by zero leaves the word. */
    remainder(divisor: WordOperand): Word;
    not(): Word;
    and(other: WordOperand): Word;
    or(other: WordOperand): Word;
    xor(other: WordOperand): Word;
    /** This word where `condition` holds, otherwise the other. */
    when(condition: Bdd, otherwise: WordOperand): Word;
    equalTo(other: WordOperand): Bdd;
    lessThan(other: WordOperand): Bdd;
    atMost(other: WordOperand): Bdd;
    greaterThan(other: WordOperand): Bdd;
    atLeast(other: WordOperand): Bdd;
    /** A word as the count, here and below, may have any width and is read as unsigned. */
    shiftLeft(count: Word | number): Word;
    /** Zeros come in or, if the word is signed, copies of the sign. */
    shiftRight(count: Word | number): Word;
    rotateLeft(count: Word | number): Word;
    rotateRight(count: Word | number): Word;
    /** The bits from `start` up to but not including `end`, unsigned. */
    slice(start: number, end: number): Word;
    /** This word's bits above those of `low`, unsigned. */
    concat(low: Word): Word;
    /** The low bits alone, or the same number in more bits. */
    resize(width: number): Word;
    /** The same bits, read with or without a sign. */
    withSign(signed: boolean): Word;
    /** The same word in the next state. */
    toNext(): Word;
}
