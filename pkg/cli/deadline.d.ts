import type { Call } from "./call.js";
import type { Command } from "./command.js";
/**
 * Runs work, which the engine ends if it goes on well past the time limit. Some work cannot poll:
 * the code of `eval`, or turning a large result into JavaScript values and text. The module is then
 * unusable, so the process must end.
 */
export declare function withinTime<T>(command: Command, call: Call, work: () => T): T;
