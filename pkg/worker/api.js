// What `cofactor/worker` has everywhere. None of it loads the WebAssembly module.
export { CofactorError } from "../base/error.js";
export * from "./client.js";
export * from "./serve.js";
