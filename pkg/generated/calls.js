// `npm run types` writes this file from the Rust types.
export {};
