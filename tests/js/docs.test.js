// Runs each JavaScript example of the manual. A line that ends in `// => value` asserts that value.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

const root = new URL("../../", import.meta.url);
const pages = [
  "README.md",
  ...readdirSync(new URL("docs", root))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

for (const page of pages) {
  const blocks = [...readFileSync(new URL(page, root), "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(
    (match) => match[1],
  );
  if (!blocks.length) continue;
  test(page, async () => {
    // The blocks of one page are one program.
    const code = blocks
      .join("\n")
      .replace(/from "(cofactor[^"]*)"/g, (_, name) => `from "${import.meta.resolve(name)}"`);
    const checked = code.replace(
      /^(\s*)(.+); \/\/ => (.+)$/gm,
      (line, indent, actual, expected) => `${indent}assert.deepEqual(${actual}, ${expected}, ${JSON.stringify(line)});`,
    );
    assert.notEqual(checked, code, "the examples assert nothing");
    await import(`data:text/javascript,${encodeURIComponent(`import assert from "node:assert/strict";\n${checked}`)}`);
  });
}
