/** Functions from plain data to plain data, by name. */
export type Jobs = Record<string, (...values: never[]) => unknown>;
/** A worker as browsers have it, or the same from Node's `worker_threads`. */
export type Thread = {
    postMessage(message: unknown): void;
    terminate(): unknown;
} & ({
    addEventListener(type: "message" | "error", listener: (event: object) => void): void;
} | {
    on(type: string, listener: (value: unknown) => void): unknown;
    ref(): void;
    unref(): void;
});
