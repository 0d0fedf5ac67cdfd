// Algebraic decision diagrams.
import { callingBack } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { Bdd } from "./bdd.js";
import { Diagram } from "./diagram.js";
/**
 * A function to numbers. Arithmetic is IEEE 754's, but -0 is stored as 0 and a diagram with NaN
 * equals itself.
 */
export class Add extends Diagram {
    get kind() {
        return "add";
    }
    /** An operation on the two values at each point. */
    apply(operation, other) {
        return this.make(Add, "add.apply", operation, other);
    }
    /** A function of the value at each point. One of your own is called once for each leaf. */
    map(operation) {
        if (typeof operation !== "function")
            return this.make(Add, "add.transform", operation);
        return this.make(Add, "add.map", this.leaves().map((value) => callingBack("the function for the leaves", () => operation(value))));
    }
    /**
     * The sum, product, least, greatest, conjunction, disjunction or parity of the values over some
     * variables.
     */
    abstract(operation, variables) {
        return this.make(Add, "add.abstract", operation, variables);
    }
    /** The sum over `inner` of the product of the two. */
    matrixProduct(other, inner) {
        return this.make(Add, "add.matrixProduct", other, inner);
    }
    /** The least over `inner` of the sum of the two: one step of finding shortest paths. */
    triangle(other, inner) {
        return this.make(Add, "add.triangle", other, inner);
    }
    cofactor(values) {
        return this.make(Add, "add.cofactor", values);
    }
    compose(variable, replacement) {
        return this.make(Add, "add.compose", variable, replacement);
    }
    substitute(replacements) {
        return this.make(Add, "add.substitute", replacements);
    }
    rename(variables) {
        return this.make(Add, "add.rename", variables);
    }
    /** At each point, the value at the nearest point of `care`. */
    constrain(care) {
        return this.make(Add, "add.constrain", care);
    }
    /** A function that equals this one on `care`, gains no variable, and is usually smaller. */
    restrict(care) {
        return this.make(Add, "add.restrict", care);
    }
    /** The value at a point, which must give one to every variable of the support. */
    evaluate(values) {
        return this.ask("add.evaluate", values);
    }
    /** The value, if there is only one. */
    asConstant() {
        return this.ask("add.asConstant");
    }
    /** The one value that the function has wherever `care` is true, if there is just one. */
    constantOn(care) {
        return this.ask("add.constantOn", care);
    }
    /** All values, rising, with NaN last. */
    leaves() {
        return this.ask("add.leaves");
    }
    /** The least value. NaN only if there is no other. */
    least() {
        return this.ask("add.least");
    }
    /** The greatest value. NaN only if there is no other. */
    greatest() {
        return this.ask("add.greatest");
    }
    /** Whether the values differ by at most `tolerance` everywhere. NaN is close to NaN alone. */
    isClose(other, tolerance) {
        return this.ask("add.isClose", other, tolerance);
    }
    /** Whether this function is at most `other` everywhere. */
    isAtMost(other) {
        return this.ask("add.isAtMost", other);
    }
    /** Where the value is at least `threshold`. */
    atLeast(threshold) {
        return this.make(Bdd, "add.atLeast", threshold);
    }
    /** Where the value is from `low` to `high`, both included. */
    between(low, high) {
        return this.make(Bdd, "add.between", low, high);
    }
    /** Where a bit is set in the value, rounded down and in two's complement. */
    bit(index) {
        return this.make(Bdd, "add.bit", index);
    }
    /** Where the value passes a test; by default, where it is not 0. */
    toBdd(test = (value) => value !== 0) {
        if (typeof test !== "function")
            throw invalidArgument("`toBdd` needs a function");
        return this.link.scope(() => this.map((value) => (test(value) ? 1 : 0)).atLeast(1));
    }
}
