// What a job reads.
import { watchOf } from "../base/limits.js";
import { core } from "../base/whole.js";
/** Which kind of file an input is. The file's name counts only where its content shows nothing. */
export function recognize(input, file) {
    return core.call(watchOf({}), "job.recognize", input, file);
}
