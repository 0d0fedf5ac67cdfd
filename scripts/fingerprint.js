// The hashes that tie `pkg/` to the sources it was built from.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

export const RECORD = "pkg/source.sha256";

const SOURCES = [
  "src",
  "js",
  "Cargo.toml",
  "Cargo.lock",
  "package-lock.json",
  "tsconfig.base.json",
  "scripts/binary.js",
  "scripts/elements.js",
  "scripts/inline.js",
  "scripts/layout.js",
  "scripts/pkg.js",
  "scripts/speed.js",
  "scripts/wasm.js",
];

/**
 * @param {string} path
 * @returns {string[]}
 */
function files(path) {
  if (!statSync(join(root, path)).isDirectory()) return path === RECORD ? [] : [path];
  const names = readdirSync(join(root, path)).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => files(`${path}/${name}`));
}

/** @param {string[]} paths */
function hash(paths) {
  const all = createHash("sha256");
  for (const file of paths.flatMap(files)) {
    const content = readFileSync(join(root, file));
    all.update(`${file} ${content.length}\n`).update(content);
  }
  return all.digest("hex");
}

/** What the record should say: the hash of the sources, and that of the files built from them. */
export function fingerprint() {
  return `${hash(SOURCES)}  sources\n${hash(["pkg"])}  pkg\n`;
}
