import { Resource } from "../base/resource.js";
import type { Input } from "../expr/input.js";
import type { Waveform } from "../generated/types.js";
/** The value of a net or a bus, as an argument. */
export type BusValue = bigint | number | boolean;
/**
 * A circuit in some state. Every latch loads on every `clock`, and one that has no initial value
 * starts at 0. The logic settles when a net is read, so what is read is never stale.
 *
 * A name is that of a net or of a bus: `x` stands for `x[0]`, `x[1]` and so on, or for `x0`, `x1`
 * and so on, with the lowest index least significant.
 */
export declare class Simulator extends Resource {
    #private;
    /** How many patterns it holds. */
    static readonly patterns = 64;
    /** Whether the logic runs as compiled code. */
    readonly compiled: boolean;
    /** The clocks since the last reset. */
    get cycle(): number;
    /** Goes back to the initial state and cycle 0, with all inputs 0 and nothing recorded yet. */
    reset(): void;
    width(name: string): number;
    /** Sets inputs or latches, in every pattern. */
    set(name: string, value: BusValue): void;
    /** The value in the first pattern. */
    get(name: string): bigint;
    /**
     * Sets inputs or latches to one value for each pattern. In the patterns that are left they are 0.
     */
    setPatterns(name: string, values: readonly BusValue[]): void;
    /** The value in each pattern. */
    getPatterns(name: string): bigint[];
    /** Settles the outputs now, rather than when they are read. */
    propagate(): void;
    /** Records this cycle, if that is on, and loads every latch. */
    clock(): void;
    /**
     * Takes a step for each vector, which has `0` or `1` for each input in declared order, and gives
     * the outputs in the same form, as they were before the latches loaded. The vectors are a list,
     * or a file with one on each line.
     */
    run(vectors: readonly string[] | Input): string[];
    /** Starts a new waveform of these nets and buses or, by default, of the ports and the latches. */
    record(names?: readonly string[]): void;
    /** What was recorded: the first pattern in each cycle, before the latches loaded. */
    waveform(): Waveform;
    /** The same as a Value Change Dump. */
    toVcd(): string;
}
