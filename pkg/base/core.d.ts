/**
 * The file `cofactor/cofactor.wasm`: its address, the response that brings it, its bytes, or the
 * compiled module.
 */
export type WasmSource = string | URL | Request | Response | BufferSource | WebAssembly.Module;
