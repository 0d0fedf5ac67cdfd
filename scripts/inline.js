// Writes the generated modules of `pkg/inline`, after the wasm and the TypeScript are compiled.
//
// The ordinary entries name the wasm and the worker's script by `new URL(file, import.meta.url)`.
// The entries in `js/inline` carry both as strings, for the bundlers that break such an address.
// `exports` in package.json chooses among them by these conditions, in this order:
//
// - `node` with `module`: a bundler for a server, since Node itself never sets `module`. esbuild
//   and Vite leave the file behind, esbuild's CommonJS has no `import.meta.url`, and Next.js puts
//   an object of its own for the URL, which `readFileSync` refuses. They get `inline/node`.
// - `node` alone: Node, which reads the file faster than it would unpack a string.
// - `production` or `development`: Vite, webpack and Turbopack, for a page. They copy the file, and
//   a browser compiles that while it downloads.
// - `module` without a mode: esbuild, for a page. It copies nothing, and gets `inline/browser`.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { build } from "vite";
import { fail, root } from "./shell.js";

/**
 * Writes a module that exports one string.
 * @param {string} file
 * @param {string} name
 * @param {string} text
 */
function writeModule(file, name, text) {
  writeFileSync(
    join(root, "pkg/inline", file),
    `export const ${name} = ${JSON.stringify(text)};\n`,
  );
}

/** @param {string} file */
function packed(file) {
  const bytes = readFileSync(join(root, "pkg/wasm", file));
  return deflateSync(bytes, { level: 9 }).toString("base64");
}

async function threadScript() {
  const entry = join(root, "pkg/inline/thread.js");
  const built = await build({
    root,
    configFile: false,
    logLevel: "warn",
    build: { write: false, lib: { entry, name: "thread", formats: ["iife"] } },
  });
  const chunk = Array.isArray(built) ? built[0]?.output[0] : undefined;
  return chunk?.code ?? fail(`Vite made no script of ${entry}`);
}

writeModule("whole-wasm.js", "packed", packed("cofactor_bg.wasm"));
writeModule("lite-wasm.js", "packed", packed("lite_bg.wasm"));
writeModule("thread-script.js", "script", await threadScript());
