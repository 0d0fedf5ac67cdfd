// Which code is compiled for speed. All else is compiled for size.
//
// The choice stands where a module is declared, so it moves with the module:
//
//     mod cache; // For speed.
//     mod gates; // For speed: only `Gates`.

import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fail, root } from "./shell.js";

const DECLARATION = /^\s*(?:pub(?:\(\w+\))? )?mod (\w+); *(\/\/.*)$/gm;
const FOR_SPEED = /^\/\/ For speed(?:: only `(\w+)`)?\.$/;

/**
 * The paths of the modules and types that a file of `src` marks, such as `dd::cache`.
 * @param {string} file
 */
function markedIn(file) {
  const parent = file.replace(/(^lib|mod)?\.rs$/, "").split(sep);
  const source = readFileSync(join(root, "src", file), "utf8");
  return [...source.matchAll(DECLARATION)].map(([, module, comment = ""]) => {
    const mark = FOR_SPEED.exec(comment) ?? fail(`src/${file}: \`${comment}\` is no mark of speed`);
    return [...parent, module, mark[1]].filter(Boolean).join("::");
  });
}

/** A function is compiled for speed if its name, with its type arguments, matches one of these. */
export function speedPatterns() {
  const files = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" });
  const paths = files.filter((file) => file.endsWith(".rs")).flatMap(markedIn);
  return [/\bbatsat::/, ...paths.map((path) => new RegExp(`\\bcofactor::${path}\\b`))];
}
