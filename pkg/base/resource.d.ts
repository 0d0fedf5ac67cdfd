/// <reference lib="esnext.disposable" preserve="true" />
import { type Limits } from "./limits.js";
/**
 * Something that the WebAssembly module holds for you, outside any manager. It is freed by
 * `dispose()`, by `using`, or some time after it becomes garbage. The limits that it was made with
 * hold for each later call on it.
 */
export declare abstract class Resource {
    #private;
    /** Replaces all limits. */
    setLimits(limits: Limits): void;
    /** Frees it now. Doing so again does nothing. */
    dispose(): void;
    [Symbol.dispose](): void;
}
