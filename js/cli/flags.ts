// Flags, and their ties to the options of the jobs.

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
export function settings<T>(table: { [K in keyof T]-?: Setting<T[K]> | null }): Setting<T> {
  const listed = Object.entries<Setting<unknown> | null>(table);
  const set = listed.flatMap(([option, setting]) => (setting ? [{ option, setting }] : []));
  return {
    flags: Object.fromEntries(set.flatMap(({ setting }) => Object.entries(setting.flags))),
    read: (call) =>
      Object.fromEntries(set.map(({ option, setting }) => [option, setting.read(call)])) as T,
  };
}

/** A switch that turns an option on. */
export function toggle(flag: string, help: string): Setting<true | undefined> {
  return { flags: { [flag]: { help } }, read: (call) => call.has(flag) || undefined };
}

/** A switch that turns an option off. */
export function toggleOff(flag: string, help: string): Setting<false | undefined> {
  return { flags: { [flag]: { help } }, read: (call) => (call.has(flag) ? false : undefined) };
}

/** A flag whose value is a word or a name. The library checks that it is one of `T`. */
export function word<T>(flag: string, value: string, help: string): Setting<T & string> {
  return { flags: { [flag]: { value, help } }, read: (call) => call.string(flag) as T & string };
}

export function number(flag: string, value: string, help: string): Setting<number | undefined> {
  return { flags: { [flag]: { value, help } }, read: (call) => call.number(flag) };
}

/** A flag whose values are lists with commas. */
export function list(flag: string, value: string, help: string): Setting<string[] | undefined> {
  return { flags: { [flag]: { value, repeats: true, help } }, read: (call) => call.list(flag) };
}

export const commonFlags: Flags = {
  json: { help: "print one JSON object" },
  "time-limit": { value: "SECONDS", help: "stop after this long" },
  "memory-limit": { value: "MB", help: "use at most this much for diagrams and tables" },
  help: { short: "h", help: "show this help" },
};

/** The flag `-f`, which gives an operand as a file. */
export function fileFlag(help: string): Flags {
  return { file: { short: "f", value: "FILE", repeats: true, help } };
}
