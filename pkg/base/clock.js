/** @internal The one clock of a time limit. The module reads it, and says when the time is up. */
export class Clock {
    #start;
    /** Lets the time run from now on. Without this, it runs from the first reading. */
    restart() {
        this.#start = performance.now();
    }
    /** In seconds. */
    elapsed() {
        this.#start ??= performance.now();
        return (performance.now() - this.#start) / 1000;
    }
}
