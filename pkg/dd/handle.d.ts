/// <reference lib="esnext.disposable" preserve="true" />
/**
 * Something that a manager holds for you. It is freed by `dispose()`, by `using`, at the end of the
 * `manager.scope` that it was made in, or some time after it becomes garbage.
 */
export declare abstract class Handle {
    #private;
    /** Which kind this is. */
    abstract get kind(): string;
    /** Frees it now. Doing so again does nothing. */
    dispose(): void;
    [Symbol.dispose](): void;
}
/**
 * A list that is computed as it is read. It frees itself at its end, and when a loop over it is
 * left.
 */
export declare class Lazy<T> extends Handle implements IterableIterator<T> {
    #private;
    get kind(): "lazy";
    next(): IteratorResult<T, undefined>;
    return(): IteratorReturnResult<undefined>;
    /** The next items, at most `count`. The rest can still be read. */
    take(count: number): T[];
    [Symbol.iterator](): this;
}
