// Runs the examples of the manual. Those in Rust are doc tests, and tests/page runs the files of
// docs/embedding.md and the README's page.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { LIGHT } from "../designs.js";
import { root, scratch } from "../install.js";
import { blocksOf, pages } from "../manual.js";

/** The blocks of one page are one program. A line that ends in `// => value` asserts that value. */
async function runProgram(blocks) {
  const code = blocks
    .join("\n")
    .replace(/from "(cofactor[^"]*)"/g, (_, name) => `from "${import.meta.resolve(name)}"`);
  const checked = code.replace(
    /^(\s*)(.+); \/\/ => (.+)$/gm,
    (line, indent, actual, expected) =>
      `${indent}assert.deepEqual(${actual}, ${expected}, ${JSON.stringify(line)});`,
  );
  assert.notEqual(checked, code, "the examples assert nothing");
  await import(
    `data:text/javascript,${encodeURIComponent(`import assert from "node:assert/strict";\n${checked}`)}`
  );
}

function runCommand(line, cwd) {
  const script = `cofactor() { "$NODE" "$MAIN" "$@"; }\n${line.replace(/^npx /, "")} `;
  const env = { NODE: process.execPath, MAIN: join(root, "pkg/cli/main.js") };
  return spawnSync("/bin/sh", ["-c", script], { cwd, env, encoding: "utf8" });
}

for (const page of pages) {
  const blocks = blocksOf(page);
  const codeIn = (wanted) =>
    blocks.filter(({ language, file }) => language === wanted && !file).map(({ code }) => code);
  if (codeIn("js").length) test(`the program of ${page}`, () => runProgram(codeIn("js")));

  test(`the commands and the links of ${page}`, () => {
    const folder = scratch();
    writeFileSync(join(folder, "light.smv"), LIGHT);
    for (const { file, code } of blocks) if (file) writeFileSync(join(folder, file), code);
    for (const line of codeIn("sh")
      .join("")
      .match(/^(npx )?cofactor .*/gm) ?? []) {
      const { status, stdout, stderr } = runCommand(line, folder);
      assert.ok(status <= 1 && stdout, `${line}: ${stderr}`);
    }
    for (const [line, ...shown] of codeIn("console").map((code) => code.split("\n"))) {
      const { stdout, stderr } = runCommand(line.slice(2), folder);
      assert.equal(stdout || stderr, shown.join("\n"));
    }
    const known =
      page === "docs/embedding.md"
        ? /./
        : page === "docs/rust.md"
          ? /rust/
          : /^(js|sh|console|smv)$/;
    for (const { language } of blocks.filter(({ file }) => file !== "page.html"))
      assert.match(language, known, "nothing runs this block");
    for (const [, path] of readFileSync(join(root, page), "utf8").matchAll(
      /\]\(([\w./-]+)(#[\w-]+)?\)/g,
    )) {
      assert.ok(existsSync(join(root, dirname(page), path)), path);
    }
  });
}
