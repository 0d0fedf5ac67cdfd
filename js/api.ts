// Everything public.

export * from "./add.js";
export * from "./bdd.js";
export * as cubes from "./cubes.js";
export { Diagram } from "./diagram.js";
export * from "./domain.js";
export type * from "./drawing.js";
export { CofactorError, type ErrorCode, type Warning } from "./error.js";
export * from "./family.js";
export * from "./functions.js";
export { Handle, Lazy } from "./handle.js";
export type { Limits, Progress } from "./limits.js";
export * from "./manager.js";
export * from "./minimize.js";
export * from "./notation.js";
export type * from "./variables.js";
export * from "./word.js";
export * from "./working.js";
