// Everything public.

export * from "./add.js";
export * from "./bdd.js";
export * from "./builder.js";
export * from "./circuit.js";
export * as cubes from "./cubes.js";
export * from "./designs.js";
export { Diagram } from "./diagram.js";
export * from "./domain.js";
export type * from "./drawing.js";
export { CofactorError, type ErrorCode, type Warning } from "./error.js";
export * from "./family.js";
export type { FileOptions, Files } from "./files.js";
export * from "./functions.js";
export { Handle, Lazy } from "./handle.js";
export type { Limits, Progress } from "./limits.js";
export * from "./manager.js";
export * from "./minimize.js";
export * from "./netlist.js";
export * from "./notation.js";
export { Resource } from "./resource.js";
export * from "./simulator.js";
export type { PictureFormat, State, StateGraph, Transition } from "./states.js";
export type * from "./variables.js";
export * from "./word.js";
export * from "./working.js";
