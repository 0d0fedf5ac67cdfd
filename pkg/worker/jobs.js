// The package's whole jobs, with their progress passed on.
import * as api from "../api.js";
import { checkOptions } from "../base/arguments.js";
import { reportProgress } from "./serve.js";
/** `at` is the place of the job's options. */
function reporting(job, at = 1) {
    return ((...values) => {
        values[at] = { ...checkOptions(values[at]), onProgress: reportProgress };
        return job(...values);
    });
}
export const jobs = {
    read: reporting(api.read),
    table: reporting(api.table),
    convert: reporting(api.convert),
    canonical: reporting(api.canonical),
    anf: reporting(api.anf),
    solve: reporting(api.solve),
    compare: reporting(api.compare, 2),
    minimize: reporting(api.minimize),
    primes: reporting(api.primes),
    steps: reporting(api.steps),
    karnaugh: reporting(api.karnaugh),
    bdd: reporting(api.bdd),
    diagram: reporting(api.diagram),
    netlist: reporting(api.netlist),
    simulate: reporting(api.simulate, 2),
    equiv: reporting(api.equiv, 2),
    reach: reporting(api.reach),
    check: reporting(api.check),
};
