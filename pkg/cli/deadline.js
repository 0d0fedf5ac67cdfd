// The last resort of the time limit.
import { runInNewContext } from "node:vm";
/** Seconds past the limit in which work that polls its budget will have stopped by itself. */
const GRACE = 0.5;
/** The same for a search that is stopped with an answer, which it has yet to check and write. */
const GRACE_WITH_ANSWER = 3;
/**
 * The share of the limit that is added to either: a long job holds more, and takes longer to wind
 * up.
 */
const GRACE_SHARE = 0.1;
/** The longest timeout of a script, in milliseconds. */
const MAX_TIMEOUT = 2 ** 31 - 1;
/**
 * Runs work, which the engine ends if it goes on well past the time limit. Some work cannot poll:
 * the code of `eval`, or turning a large result into JavaScript values and text. The module is then
 * unusable, so the process must end.
 */
export function withinTime(command, call, work) {
    const limit = call.number("time-limit");
    if (limit === undefined)
        return work();
    const grace = (command.isInterruptible ? GRACE_WITH_ANSWER : GRACE) + GRACE_SHARE * limit;
    const timeout = Math.ceil(1000 * (Math.max(0, call.timeLeft()) + grace));
    if (timeout > MAX_TIMEOUT)
        return work();
    try {
        return runInNewContext("work()", { work }, { timeout });
    }
    catch (error) {
        throw error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
            ? call.outOfTime()
            : error;
    }
}
