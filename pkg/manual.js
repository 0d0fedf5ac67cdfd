// The entry for those who load the WebAssembly module themselves. It has no `await` at the top, and
// reads no file.
import { core } from "./base/whole.js";
export * from "./api.js";
/**
 * Loads the WebAssembly module. Once it is loaded, this does nothing; after a failure it can be
 * tried again.
 */
export function load(source) {
    return core.load(source);
}
/**
 * The same without waiting. A browser may refuse bytes on its main thread, but takes a compiled
 * module.
 */
export function loadSync(source) {
    core.loadSync(source);
}
