export { CofactorError } from "../base/error.js";
export * from "./client.js";
export type { Jobs, Thread } from "./protocol.js";
export * from "./serve.js";
