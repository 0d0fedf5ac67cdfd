// The cube calculus of the textbooks. A cube is written with `0`, `1`, and `-` or `x`.
import { watchOf } from "../base/limits.js";
import { core } from "../base/whole.js";
/**
 * The consensus of cubes that clash in one variable, the intersection of those that clash in none,
 * or `null`.
 */
export function star(a, b) {
    return core.call(watchOf({}), "cubes.star", a, b);
}
/** The largest cubes inside `a` that have no point of `b`. */
export function sharp(a, b) {
    return core.call(watchOf({}), "cubes.sharp", a, b);
}
/** The points of both, or `null`. */
export function intersection(a, b) {
    return core.call(watchOf({}), "cubes.intersection", a, b);
}
/** Whether every point of `b` is one of `a`. */
export function contains(a, b) {
    return core.call(watchOf({}), "cubes.contains", a, b);
}
/** The points, in rising order, of a cube with at most 20 free variables. */
export function minterms(cube) {
    return core.call(watchOf({}), "cubes.minterms", cube);
}
/** The number of literals: the inputs of its AND gate. */
export function cost(cube) {
    return core.call(watchOf({}), "cubes.cost", cube);
}
