// `scripts/inline.js` writes this module.

/** The file `wasm/cofactor_bg.wasm`, deflated and in base64. */
export const packed: string;
