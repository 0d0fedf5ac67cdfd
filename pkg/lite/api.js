// Three functions of `cofactor`, on a module that is a fraction of its size.
import { core } from "./core.js";
export { CofactorError } from "../base/error.js";
/** As in `cofactor`, for any input but a circuit. */
export function minimize(input, options) {
    return core.job("job.minimize", input, options);
}
/** As in `cofactor`, for any input but a circuit. */
export function karnaugh(input, options) {
    return core.job("job.karnaugh", input, options);
}
export function bdd(input, options) {
    return core.job("job.bdd", input, options);
}
