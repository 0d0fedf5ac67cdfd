// The elements in other people's pages, which load them from another host.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { marked } from "marked";
import { COUNTER, HALF } from "../designs.js";
import { scratch } from "../install.js";
import { serve } from "./browser.js";
import { folder, url, visitor } from "./site.js";
import { eventually } from "./user.js";

const pages = scratch();
const host = await serve(pages);
const SCRIPT = `<script type="module" src="${url}pkg/elements.js"></script>`;

function reader(t, html, script = SCRIPT) {
  const name = `${t.name.replace(/\W/g, "-")}.html`;
  writeFileSync(join(pages, name), `<!doctype html><meta charset="utf-8">${script}${html}`);
  return visitor(t, `${host}/${name}`);
}

test("each element takes its text, from a classic script too", async (t) => {
  const user = await reader(
    t,
    `<cofactor-function panels="sop">F = a'b + ab</cofactor-function>
    <cofactor-diagram panels="diagram" ones="a b"><pre><code>G = a &amp; b</code></pre></cofactor-diagram>
    <cofactor-model panels="properties">
      MODULE main VAR p : boolean;
      INVARSPEC p | !p
    </cofactor-model>
    <cofactor-circuit panels="structure">
      <script type="text/plain" data-file="half.blif">${HALF}</script>
      <script type="text/plain" data-file="top.blif">${COUNTER}.search half.blif</script>
    </cofactor-circuit>`,
    SCRIPT.replace('type="module"', ""),
  );
  await user.shows("#sop", "F = b");
  await user.shows("#values", "G = 1");
  await user.page.locator("cofactor-circuit").scrollIntoViewIfNeeded();
  await user.shows(".specs", "✓ true");
  await user.shows(".hierarchy", "2 × half");
  assert.equal(await user.page.locator("textarea, .editor, #table, #map, #pos, .tabs").count(), 0);
  assert.equal(
    await user.page.locator("cofactor-model").evaluate(({ value }) => value),
    "MODULE main VAR p : boolean;\nINVARSPEC p | !p",
  );
});

test("properties, attributes and files set the input, and events report changes", async (t) => {
  writeFileSync(join(pages, "given.txt"), "fetched = x + x'y");
  const user = await reader(
    t,
    `<cofactor-function>ignored = a</cofactor-function>
    <script>
      const element = document.querySelector("cofactor-function");
      element.value = "early = a + ab";
      var heard = [];
      for (const type of ["input", "change", "result"])
        document.addEventListener(type, ({ target, detail }) =>
          heard.push(type + " " + (detail?.answer?.text ?? detail?.error?.code ?? target.value)));
    </script>`,
  );
  const hears = (...events) =>
    eventually(async () => assert.deepEqual(await user.page.evaluate("heard"), events)).then(() =>
      user.page.evaluate("heard = []"),
    );
  await hears("result early = a");
  await user.type("Function", "y = b + b");
  await hears("input y = b + b", "change y = b + b", "result y = b");
  await user.click("Compare");
  await hears("change y = b + b");
  await user.page.evaluate("element.value = 'y = ('");
  await hears("result syntax");
  await user.page.evaluate("element.setAttribute('src', 'given.txt')");
  await user.shows("#sop", "fetched = x + y");
  await user.page.evaluate("element.setAttribute('sum-form', 'nand')");
  await user.shows("#sop", "nand(");
  await user.page.evaluate(
    "element.setAttribute('src', 'lost.txt'); element.setAttribute('panels', 'sop mpa')",
  );
  await user.shows("[role=alert]", /lost\.txt.*404/);
  await user.shows("[role=alert]", /no panel mpa.*map/);
});

test("an element follows its text, outlasts a move, and keeps what an opening displaces", async (t) => {
  const user = await reader(t, "<cofactor-function>f = a</cofactor-function><main></main>");
  await user.shows("#sop", "f = a");
  await user.page.evaluate(
    () => (document.querySelector("cofactor-function").textContent = "g = b"),
  );
  await user.shows("#sop", "g = b");
  await user.type("Function", "mine = c");
  await user.page.evaluate(() =>
    document.querySelector("main").append(document.querySelector("cofactor-function")),
  );
  await user.shows("#sop", "mine = c");
  await user.pick("Open a file", { "other.txt": "other = d" });
  await user.shows("#sop", "other = d");
  await user.click("Back to what was here");
  await user.holds("Function", "mine = c");
  for (const text of ["one = e", "two = f"]) {
    await user.pick("Open a file", { "other.txt": text });
    await user.holds("Function", text);
  }
  for (const text of ["one = e", "mine = c", "other = d", "two = f"]) {
    await user.click("Back to what was here");
    await user.holds("Function", text);
  }
});

test("a read-only element cannot be changed, and takes the page's theme", async (t) => {
  const user = await reader(
    t,
    `<style>body { --cofactor-accent: rgb(200, 0, 100); --cofactor-background: rgb(1, 2, 3) } td { color: red }</style>
    <cofactor-function readonly panels="input table map">F = a + b</cofactor-function>
    <cofactor-model readonly panels="input">MODULE main</cofactor-model>`,
  );
  await user.page.locator("#map .cell").first().click();
  await user.field("Function").press("x");
  await user.edit("changed");
  assert.equal(await user.page.locator("#table button, input[type=file]").count(), 0);
  assert.deepEqual(
    await user.page
      .locator("[readonly][panels]")
      .evaluateAll((all) => all.map(({ value }) => value)),
    ["F = a + b", "MODULE main"],
  );
  const style = (selector, name) =>
    user.page
      .locator(selector)
      .first()
      .evaluate((part, key) => getComputedStyle(part)[key], name);
  assert.equal(await style("#table .one", "color"), "rgb(200, 0, 100)");
  assert.equal(await style("#table", "backgroundColor"), "rgb(1, 2, 3)");
});

test("twenty share a worker and one small module, and load when they come into view", async (t) => {
  const sent = [];
  const counted = await serve(folder, { sent, headers: { "access-control-allow-origin": "*" } });
  const elements = Array.from(
    { length: 20 },
    (_, at) => `<cofactor-function>y${at} = a + a'b</cofactor-function>`,
  );
  const script = `<script type="module" src="${counted}/course/tools/pkg/elements.js"></script>`;
  const user = await reader(t, `<div style="height: 200vh"></div>${elements.join("")}`, script);
  await user.page.waitForFunction(() => customElements.get("cofactor-function"));
  assert.deepEqual([sent.length, user.page.workers().length], [1, 0]);
  for (let at = 0; at < 20; at++) {
    await user.page.locator("cofactor-function").nth(at).scrollIntoViewIfNeeded();
    await user.shows("#sop", `y${at} = a + b`);
    if (at === 0) assert.ok((await user.page.locator("#sop").count()) < 10);
  }
  assert.equal(user.page.workers().length, 1);
  const bytes = sent.reduce((sum, [, size]) => sum + size, 0);
  t.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= 400_000, sent.join("\n"));
});

test("a verdict of a cancelled check is not shown as one of the next", async (t) => {
  // The engine changes just as the first check reaches the worker. Bounded search proves nothing.
  const user = await reader(
    t,
    `<cofactor-model panels="properties">MODULE main VAR p : boolean; INVARSPEC p | !p</cofactor-model>
    <script>
      const element = document.querySelector("cofactor-model");
      const post = Worker.prototype.postMessage;
      var wasProven = false;
      Worker.prototype.postMessage = function (message) {
        post.call(this, message);
        if (message.values[2] !== "checkModel" || element.hasAttribute("engine")) return;
        element.setAttribute("engine", "bmc");
        const look = () => (wasProven ||= element.shadowRoot.textContent.includes("✓ true"));
        new MutationObserver(look).observe(element.shadowRoot, { childList: true, characterData: true, subtree: true });
      };
    </script>`,
  );
  await user.shows(".specs", "? open");
  assert.equal(await user.page.evaluate("wasProven"), false);
});

test("a long job in one element keeps no other waiting", async (t) => {
  const user = await reader(
    t,
    `<cofactor-model panels="properties">MODULE main VAR n : word[40]; INIT n = 0ud40_0
      ASSIGN next(n) := n + 0ud40_1; INVARSPEC n != !0ud40_0</cofactor-model>
    <cofactor-function panels="input sop"></cofactor-function>`,
  );
  await user.shows("#properties", "Working: checking");
  await user.type("Function", "y = a + ab");
  await user.shows("#sop", "y = a");
  await user.shows("#properties", "Working: checking");
});

test("the site's Embed button gives HTML that works in Markdown", async (t) => {
  const author = await visitor(t);
  const embed = async (...unchecked) => {
    await author.click("Embed");
    for (const label of unchecked)
      await author.page.getByRole("dialog").getByLabel(label, { exact: true }).click();
    const html = await author.field("HTML").inputValue();
    await author.press("Escape");
    return html;
  };
  const text = 'f = "<b>" * c * d\n\ng = c & d';
  await author.type("Function", text);
  await author.click("NOR");
  const first = await embed("Truth table", "Read-only");
  await author.go("Circuits");
  await author.click("Equivalence");
  const user = await reader(
    t,
    marked.parse(`# Week 1\n\n${first}\n\nAnd *then*:\n\n${await embed()}`),
    "",
  );
  await user.holds("Function", text);
  await user.shows("#pos", "nor(");
  assert.deepEqual(
    [await user.page.locator("#table").count(), await user.field("Function").isEditable()],
    [0, false],
  );
  await user.page.locator("cofactor-circuit").scrollIntoViewIfNeeded();
  await user.shows("#equivalence", "They differ");
});
