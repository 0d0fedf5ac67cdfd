/// <reference lib="esnext.disposable" preserve="true" />
/**
 * Something that the WebAssembly module holds for you, outside any manager. It is freed by `dispose()`, by `using`, or
 * some time after it becomes garbage. The limits that it was made with hold for each later call on it.
 */
export declare abstract class Resource {
    #private;
    /** Frees it now. Doing so again does nothing. */
    dispose(): void;
    [Symbol.dispose](): void;
}
