// Questions about a function.
import { core } from "../base/whole.js";
import { flat } from "./tree.js";
/** How an input is read, and nothing more. */
export function read(input, options) {
    return core.job("job.read", input, options);
}
/** The truth table. */
export function table(input, options) {
    return core.job("job.table", input, options);
}
/** The function in another notation. Nothing is minimized. */
export function convert(input, options) {
    return core.job("job.convert", input, options);
}
/** The canonical forms, in the notation `to` or else the input's own. */
export function canonical(input, options) {
    return core.job("job.canonical", input, options);
}
/**
 * The algebraic normal form: the one exclusive or of products of plain variables. Don't-cares are
 * taken as 0.
 */
export function anf(input, options) {
    return core.job("job.anf", input, options);
}
/** Whether each output is satisfiable and whether it is a tautology, with witnesses. */
export function solve(input, options) {
    return core.job("job.solve", input, options);
}
export function compare(first, second, options) {
    return core.job("job.compare", first, options, flat(second));
}
export function bdd(input, options) {
    return core.job("job.bdd", input, options);
}
/**
 * A function or a circuit as a BDD, a ZDD or an ADD: its picture, the nodes that this shows, and its
 * value at an input. Don't-cares are taken as 0, with a warning.
 */
export function diagram(input, options) {
    return core.job("job.diagram", input, options);
}
