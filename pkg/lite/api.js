// Three functions of `cofactor`, on a module that is a fraction of its size.
import { core } from "./core.js";
export { CofactorError } from "../error.js";
/** As in `cofactor`, for any input but a circuit. */
export function minimize(input, options) {
    return core.job("minimize", input, options);
}
/** As in `cofactor`, for any input but a circuit. */
export function karnaugh(input, options) {
    return core.job("karnaugh", input, options);
}
export function bdd(input, options) {
    return core.job("bdd", input, options);
}
