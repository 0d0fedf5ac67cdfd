/** @internal The one clock of a time limit. The module reads it, and says when the time is up. */
export class Clock {
    #start = performance.now();
    /** Lets the time run from now on. */
    restart() {
        this.#start = performance.now();
    }
    /** In seconds. */
    elapsed() {
        return (performance.now() - this.#start) / 1000;
    }
}
