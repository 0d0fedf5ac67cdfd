// Questions about a function given as text.
import { runJob } from "./job.js";
/** How an input is read, and nothing more. */
export function read(input, options) {
    return runJob("read", input, options);
}
/** The truth table. */
export function table(input, options) {
    return runJob("table", input, options);
}
/** The function in another notation. Nothing is minimized. */
export function convert(input, options) {
    return runJob("convert", input, options);
}
/** The canonical forms, in the notation `to` or else the input's own. */
export function canonical(input, options) {
    return runJob("canonical", input, options);
}
/** The algebraic normal form: the one exclusive or of products of plain variables. Don't-cares are taken as 0. */
export function anf(input, options) {
    return runJob("anf", input, options);
}
/** Whether each output is satisfiable and whether it is a tautology, with witnesses. */
export function solve(input, options) {
    return runJob("solve", input, options);
}
/** Whether two functions agree wherever both care. An error in the second has the `file` `"second"`. */
export function compare(first, second, options) {
    return runJob("compare", first, options, second);
}
export function bdd(input, options) {
    return runJob("bdd", input, options);
}
