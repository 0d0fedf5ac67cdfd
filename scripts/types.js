// Writes `js/generated` from the Rust types of the calls: `npm run types -- [--check]`.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nodeModules, rust } from "./setup.js";
import { fail, output, root, run } from "./shell.js";

nodeModules();
rust();
// These need the modules that have just been installed.
const { format, resolveConfig } = await import("prettier");
const { modules } = await import("./types/modules.js");

const printer = ["--locked", "--profile=types", "--features=typescript", "--example=typescript"];
run(["cargo", "build", ...printer]);
const described =
  output(["cargo", "run", "--quiet", ...printer]) ??
  fail(`the types could not be described: see \`cargo run ${printer.join(" ")}\``);

const folder = join(root, "js/generated");
mkdirSync(folder, { recursive: true });
for (const [name, code] of Object.entries(modules(described))) {
  const filepath = join(folder, name);
  const content = await format(code, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) writeFileSync(filepath, content);
  else if (!existsSync(filepath) || readFileSync(filepath, "utf8") !== content) {
    fail(`js/generated/${name} does not follow the Rust types: run \`npm run types\`.`);
  }
}
