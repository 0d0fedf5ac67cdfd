// The page, as `npm start` serves it.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { root } from "../install.js";
import { visit } from "./browser.js";

const server = spawn(process.execPath, ["scripts/start.js", "--port", "0"], {
  cwd: root,
  stdio: ["ignore", "pipe", "inherit"],
});
after(() => server.kill());
let url;
for await (const line of createInterface(server.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
const { page, errors } = await visit(url);

const type = (text) => page.getByRole("textbox", { name: "Function" }).fill(text);
const shows = (selector, hasText) => page.locator(selector, { hasText }).waitFor();

test("it opens on an example", async () => {
  await shows("#sop", "F = AB + AC + BC");
  await shows("#pos", "F = (A + B)(A + C)(B + C)");
  assert.deepEqual(await page.locator("#table td.output").allTextContents(), [..."00010111"]);
  assert.equal(await page.locator("#diagram .decision").count(), 4);
});

test("the answer follows the typing", async () => {
  await type("R = (Not Y)(X ⊕ Z) + X (Y ⊕ Z) + Y(X ⊕ Z)");
  await shows("#sop", /R = .*3 terms, 6 literals ✓ proven minimal/);
  await page.keyboard.type(" + Y");
  await shows("#reading", /\+ Y$/);
});

const benchmark = join(root, "../shared/corpus/pla/5xp1.pla");
test("a public benchmark is proven", { skip: !existsSync(benchmark) && "the corpus is not here" }, async () => {
  await type(readFileSync(benchmark, "utf8"));
  await shows("#sop .cost", /^63 terms.*proven/);
});

test("an error points at its place and keeps the text", async () => {
  await type("a + (b");
  await shows("[role=alert]", "Line 1, column 5");
  assert.deepEqual(
    [await page.locator("mark").textContent(), await page.locator("textarea").inputValue()],
    ["(", "a + (b"],
  );
});

test("a guess can be overruled", async () => {
  await type("j ^ k");
  await page.getByRole("button", { name: "Take the other reading" }).click();
  await shows("#sop", "j ∧ k");
});

test("notation and complement edges can be chosen", async () => {
  await type("p ⊕ q");
  await page.getByLabel("Write as").selectOption("python");
  await page.getByLabel("Complement edges").check();
  await shows("#sop", "(p and not q) or (not p and q)");
  await page.locator("#diagram .complement").first().waitFor();
  assert.equal(await page.locator("#diagram .terminal").count(), 1);
});

test("names stay text", async () => {
  await type('y = "<img src=x onerror=alert(1)>" + b');
  await shows("#diagram", "<img src=x onerror=alert(1)>");
  assert.equal(await page.locator("img").count(), 0);
});

test("a hard question does not hold up the next", async () => {
  const rows = Array.from(
    { length: 2048 },
    (_, row) =>
      `${row.toString(2).padStart(11, "0")} ${((row * row * 2654435761) % 65521).toString(3).padStart(11, "0").replaceAll("2", "-")}`,
  );
  await type(`.i 11\n.o 11\n${rows.join("\n")}`);
  await shows("#sop", "Working");
  await type("u + u'w");
  await shows("#sop", "u or w");
  assert.deepEqual(errors, []);
});
