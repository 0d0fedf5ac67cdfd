import { Bdd } from "./bdd.js";
import { Handle } from "./handle.js";
/** A vector of BDDs, read as an unsigned number or in two's complement. Arithmetic wraps round. */
export class Word extends Handle {
    get kind() {
        return "word";
    }
    get width() {
        return this.ask("width");
    }
    get signed() {
        return this.ask("signed");
    }
    /** The bits, the least significant first. */
    bits() {
        return this.ask("bits").map((id) => new Bdd(this.link, id));
    }
    /** The number at a point, which must give a value to every variable that a bit depends on. */
    evaluate(values) {
        return this.ask("evaluate", values);
    }
    plus(other) {
        return this.derive("plus", other);
    }
    minus(other) {
        return this.derive("minus", other);
    }
    negate() {
        return this.derive("negate");
    }
    /** The low half of the product. For all of it, resize both first. */
    times(other) {
        return this.derive("times", other);
    }
    /** Rounded towards zero. Dividing by zero gives all ones, or 1 for a negative word, as in SMT-LIB. */
    quotient(divisor) {
        return this.derive("quotient", divisor);
    }
    /** With the sign of this word. Dividing by zero leaves the word. */
    remainder(divisor) {
        return this.derive("remainder", divisor);
    }
    not() {
        return this.derive("not");
    }
    and(other) {
        return this.derive("and", other);
    }
    or(other) {
        return this.derive("or", other);
    }
    xor(other) {
        return this.derive("xor", other);
    }
    /** This word where `condition` holds, otherwise the other. */
    when(condition, otherwise) {
        return this.derive("when", condition, otherwise);
    }
    equalTo(other) {
        return this.make(Bdd, "equalTo", other);
    }
    lessThan(other) {
        return this.make(Bdd, "lessThan", other);
    }
    atMost(other) {
        return this.make(Bdd, "atMost", other);
    }
    greaterThan(other) {
        return this.make(Bdd, "greaterThan", other);
    }
    atLeast(other) {
        return this.make(Bdd, "atLeast", other);
    }
    /** A word as the count, here and below, may have any width and is read as unsigned. */
    shiftLeft(count) {
        return this.derive("shiftLeft", count);
    }
    /** Zeros come in or, if the word is signed, copies of the sign. */
    shiftRight(count) {
        return this.derive("shiftRight", count);
    }
    rotateLeft(count) {
        return this.derive("rotateLeft", count);
    }
    rotateRight(count) {
        return this.derive("rotateRight", count);
    }
    /** The bits from `start` up to but not including `end`, unsigned. */
    slice(start, end) {
        return this.derive("slice", start, end);
    }
    /** This word's bits above those of `low`, unsigned. */
    concat(low) {
        return this.derive("concat", low);
    }
    /** The low bits alone, or the same number in more bits. */
    resize(width) {
        return this.derive("resize", width);
    }
    /** The same bits, read with or without a sign. */
    withSign(signed) {
        return this.derive("withSign", signed);
    }
    /** The same word in the next state. */
    toNext() {
        return this.derive("toNext");
    }
}
