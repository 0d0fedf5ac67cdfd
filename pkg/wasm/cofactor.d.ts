/* tslint:disable */
/* eslint-disable */

/**
 * The Rust side of a JavaScript `Manager`.
 */
export class Session {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Any operation. Handles go back as numbers.
     */
    call(name: string, _arguments: any): any;
    /**
     * The connectives, which are called too often to go through `call`.
     */
    connect(connective: number, f: number, g: number, h: number): number;
    /**
     * An empty manager.
     */
    constructor();
    /**
     * Frees what a handle holds.
     */
    release(id: number): void;
    /**
     * A copy of a diagram of another session.
     */
    transfer(source: Session, handle: any): any;
}

/**
 * Loads the latches or, without `clock`, only settles the outputs.
 */
export function advance(id: number, clock: boolean): void;

/**
 * Runs a whole job on plain data, or a method of a resource.
 */
export function call(name: string, _arguments: any, limits: any): any;

/**
 * The value of a bus of up to 64 bits.
 */
export function getBus(id: number, bus: number): bigint;

/**
 * After a trap: whether a panic caused it, and not an allocation that failed.
 */
export function hasPanicked(): boolean;

/**
 * Frees a resource.
 */
export function release(id: number): void;

/**
 * Sets a bus of up to 64 bits.
 */
export function setBus(id: number, bus: number, value: bigint): void;

export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_session_free: (a: number, b: number) => void;
    readonly advance: (a: number, b: number) => [number, number];
    readonly call: (a: number, b: number, c: any, d: any) => [number, number, number];
    readonly getBus: (a: number, b: number) => [bigint, number, number];
    readonly hasPanicked: () => number;
    readonly release: (a: number) => void;
    readonly session_call: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly session_connect: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly session_new: () => [number, number, number];
    readonly session_release: (a: number, b: number) => void;
    readonly session_transfer: (a: number, b: number, c: any) => [number, number, number];
    readonly setBus: (a: number, b: number, c: bigint) => [number, number];
    readonly start: () => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
