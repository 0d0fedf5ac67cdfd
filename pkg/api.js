// Everything public.
export * from "./add.js";
export * from "./bdd.js";
export * as cubes from "./cubes.js";
export { Diagram } from "./diagram.js";
export * from "./domain.js";
export { CofactorError } from "./error.js";
export * from "./family.js";
export * from "./functions.js";
export { Handle, Lazy } from "./handle.js";
export * from "./manager.js";
export * from "./minimize.js";
export * from "./notation.js";
export * from "./word.js";
export * from "./working.js";
