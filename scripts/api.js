// Records what programs can depend on in `tests/api`, and writes `docs/api.md`:
// `npm run api -- [--check]`. A line that is recorded and no longer true is a break, and fails
// either way.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as javascript from "./api/javascript.js";
import { reference } from "./api/reference.js";
import * as rust from "./api/rust.js";
import { fail, output, root } from "./shell.js";

/** The commands with their flags, and the package's entries. */
function commandLine() {
  const cofactor = (/** @type {string[]} */ ...args) =>
    output([process.execPath, "pkg/cli/main.js", ...args]) ??
    fail(`cofactor ${args.join(" ")} failed`);
  const commands = [...cofactor("--help").matchAll(/^ {2}(\w+) /gm)].map(([, name = ""]) => name);
  const flags = (/** @type {string} */ name) =>
    cofactor(name, "--help").match(/(?<=^ {2})(-\w, )?--\S+( [^ ]+)?/gm) ?? [];
  const entries = Object.keys(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports);
  return [
    ...commands.flatMap((name) => flags(name).map((flag) => `cofactor ${name} ${flag}`)),
    ...entries.map((entry) => `import cofactor${entry.slice(1)}`),
  ];
}

/**
 * Whether a line is of an option that is still there, and takes all of those words and more; or of a
 * function whose options have been joined by more, each of which can be left out.
 * @param {string} line
 * @param {string[]} present
 */
function isWidened(line, present) {
  const [, start, end] = /^(.*options\?: [\w &]+)(\).*)$/.exec(line) ?? [];
  if (start && end)
    return present.some((other) => other.startsWith(`${start} & `) && other.endsWith(end));
  const [, option, words] = /^(.*\?: )("[\w-]+"(?: \| "[\w-]+")*)$/.exec(line) ?? [];
  if (!option || !words) return false;
  const taken = present.find((other) => other.startsWith(option))?.slice(option.length);
  return words.split(" | ").every((word) => taken?.split(" | ").includes(word));
}

const isCheck = process.argv.includes("--check");
const read = (/** @type {string} */ file) =>
  existsSync(join(root, file)) ? readFileSync(join(root, file), "utf8") : "";
const items = javascript.items();
const records = {
  javascript: javascript.record(items),
  rust: rust.record(),
  "command-line": commandLine(),
};
const files = new Map([["docs/api.md", reference(items)]]);
const gone = Object.entries(records).flatMap(([name, lines]) => {
  const file = `tests/api/${name}.txt`;
  const recorded = read(file).split("\n").filter(Boolean);
  const present = new Set([...lines, ...recorded.filter((line) => isWidened(line, lines))]);
  files.set(file, `${[...present].sort().join("\n")}\n`);
  return recorded.filter((line) => !present.has(line)).map((line) => `${file}: ${line}`);
});
if (gone.length) {
  fail(
    `${gone.join("\n")}\n\nThese are gone or changed. Restore each or, if every old use still works, delete its line.`,
  );
}
for (const [file, content] of files) {
  if (!isCheck) writeFileSync(join(root, file), content);
  else if (read(file) !== content) fail(`${file} is out of date: run \`npm run api\`.`);
}
