import { Bdd } from "../dd/bdd.js";
import { Handle } from "../dd/handle.js";
/** A vector of BDDs, read as an unsigned number or in two's complement. Arithmetic wraps round. */
export class Word extends Handle {
    get kind() {
        return "word";
    }
    get width() {
        return this.ask("word.width");
    }
    get signed() {
        return this.ask("word.signed");
    }
    /** The bits, the least significant first. */
    bits() {
        return this.ask("word.bits").map((id) => new Bdd(this.link, id));
    }
    /** The number at a point, which must give a value to every variable that a bit depends on. */
    evaluate(values) {
        return this.ask("word.evaluate", values);
    }
    plus(other) {
        return this.make(Word, "word.plus", other);
    }
    minus(other) {
        return this.make(Word, "word.minus", other);
    }
    negate() {
        return this.make(Word, "word.negate");
    }
    /** The low half of the product. For all of it, resize both first. */
    times(other) {
        return this.make(Word, "word.times", other);
    }
    /**
     * Rounded towards zero. Dividing by zero gives all ones, or 1 for a negative word, as in SMT-LIB.
     */
    quotient(divisor) {
        return this.make(Word, "word.quotient", divisor);
    }
    /** With the sign of this word. Dividing by zero leaves the word. */
    remainder(divisor) {
        return this.make(Word, "word.remainder", divisor);
    }
    not() {
        return this.make(Word, "word.not");
    }
    and(other) {
        return this.make(Word, "word.and", other);
    }
    or(other) {
        return this.make(Word, "word.or", other);
    }
    xor(other) {
        return this.make(Word, "word.xor", other);
    }
    /** This word where `condition` holds, otherwise the other. */
    when(condition, otherwise) {
        return this.make(Word, "word.when", condition, otherwise);
    }
    equalTo(other) {
        return this.make(Bdd, "word.equalTo", other);
    }
    lessThan(other) {
        return this.make(Bdd, "word.lessThan", other);
    }
    atMost(other) {
        return this.make(Bdd, "word.atMost", other);
    }
    greaterThan(other) {
        return this.make(Bdd, "word.greaterThan", other);
    }
    atLeast(other) {
        return this.make(Bdd, "word.atLeast", other);
    }
    /** A word as the count, here and below, may have any width and is read as unsigned. */
    shiftLeft(count) {
        return this.make(Word, "word.shiftLeft", count);
    }
    /** Zeros come in or, if the word is signed, copies of the sign. */
    shiftRight(count) {
        return this.make(Word, "word.shiftRight", count);
    }
    rotateLeft(count) {
        return this.make(Word, "word.rotateLeft", count);
    }
    rotateRight(count) {
        return this.make(Word, "word.rotateRight", count);
    }
    /** The bits from `start` up to but not including `end`, unsigned. */
    slice(start, end) {
        return this.make(Word, "word.slice", start, end);
    }
    /** This word's bits above those of `low`, unsigned. */
    concat(low) {
        return this.make(Word, "word.concat", low);
    }
    /** The low bits alone, or the same number in more bits. */
    resize(width) {
        return this.make(Word, "word.resize", width);
    }
    /** The same bits, read with or without a sign. */
    withSign(signed) {
        return this.make(Word, "word.withSign", signed);
    }
    /** The same word in the next state. */
    toNext() {
        return this.make(Word, "word.toNext");
    }
}
