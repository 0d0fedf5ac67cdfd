// `scripts/inline.js` writes this module.

/** `thread.ts` and all that it imports, as a classic script that defines the variable `thread`. */
export const script: string;
