import type { ReadOptions, TreeOption } from "../node.js";
import type { Call } from "./call.js";
export interface Flag {
    /** What the flag's value is called. Without one it is a switch. */
    value?: string;
    short?: string;
    /** It may be given several times, and all its values count. Any other flag has one value. */
    repeats?: boolean;
    help: string;
}
export type Flags = Record<string, Flag>;
/** The flags that set an option, or an object of them, and how they are read. */
export interface Setting<T> {
    flags: Flags;
    read(call: Call): T;
}
/** The options of a job, without those that all jobs share. */
export type OwnOptions<T> = Omit<NonNullable<T>, keyof ReadOptions | keyof TreeOption>;
/**
 * The flags for an object of options. Every option must be listed, so one that is added in Rust
 * fails `tsc` until it has a flag here, or `null` to say that it has none.
 */
export declare function settings<T>(table: {
    [K in keyof T]-?: Setting<T[K]> | null;
}): Setting<T>;
/** A switch that turns an option on. */
export declare function toggle(flag: string, help: string): Setting<true | undefined>;
/** A switch that turns an option off. */
export declare function toggleOff(flag: string, help: string): Setting<false | undefined>;
/** A flag whose value is a word or a name. The library checks that it is one of `T`. */
export declare function word<T>(flag: string, value: string, help: string): Setting<T & string>;
export declare function number(flag: string, value: string, help: string): Setting<number | undefined>;
/** A flag whose values are lists with commas. */
export declare function list(flag: string, value: string, help: string): Setting<string[] | undefined>;
export declare const commonFlags: Flags;
/** The flag `-f`, which gives an operand as a file. */
export declare function fileFlag(help: string): Flags;
