// Each tool, as a new user walks through it.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { COUNTER, HALF } from "../designs.js";
import { root } from "../install.js";
import {
  HOSTILE,
  audit,
  button,
  click,
  edit,
  folder,
  open,
  page,
  saved,
  shows,
  type,
} from "./site.js";

const outputs = async () => (await page.locator("#table td.output").allTextContents()).join("");

test("minimize: text, table and map follow each other", async () => {
  await shows("#sop", "proven minimal");
  await shows("#steps", "Choose primes");
  await audit();
  await click("Majority");
  await shows("#sop", "F = AB + AC + BC");
  await shows("#pos", "F = (A + B)(A + C)(B + C)");
  assert.equal(await outputs(), "00010111");
  await button("AB").hover();
  await page.locator("#map .group.lit[data-cube='11-']").waitFor();
  assert.deepEqual(await page.locator("#table .lit th").allTextContents(), ["6", "7"]);
  await click("F in row 4: 0");
  await shows("#sop .formula", "A + BC");
  await page.locator("#map .cell[data-row='3']").click();
  await shows("#sop .cost", "1 term, 1 literal");
  assert.equal(await outputs(), "000X1111");
  assert.match(
    await page.getByLabel("Function", { exact: true }).inputValue(),
    /m\(4, 5, 6, 7\) \+ d\(3\)/,
  );
});

test("minimize: a condition from a program stays code, and a next state keeps its head", async () => {
  await type(
    "Function",
    "if (user.isAdmin && !user.isBanned || user.isAdmin && n !== 0 && !user.isBanned)",
  );
  await shows("#sop .formula", /^user\.isAdmin && !user\.isBanned$/);
  await shows(".notice", "independent of each other");
  assert.deepEqual((await page.locator("#table thead th").allTextContents()).slice(1, 4), [
    "user.isAdmin",
    "user.isBanned",
    "n === 0",
  ]);
  await audit();
  await type("Function", "Q(t+1) = JQ' + K'Q");
  await shows("#sop .formula", "Q(t+1) = JQ' + QK'");
  assert.equal(await page.locator(".notice").count(), 0);
});

test("minimize: ties, gates, comparison and notations", async () => {
  await type("Function", "F(A,B,C) = Σm(0,1,2,5,6,7)");
  await shows("#sop", "1 of 2 tied");
  const first = await page.locator("#sop .formula").textContent();
  await click("Next tied cover");
  await shows("#sop", "2 of 2 tied");
  assert.notEqual(await page.locator("#sop .formula").textContent(), first);
  await click("Gates");
  await shows("#gates .node", "t3");
  await click("Compare");
  await type("Second function", "F = A'B' + BC' + A");
  await shows("#compare", "They differ");
  assert.deepEqual(await page.locator("#compare td").allTextContents(), [..."10001"]);
  await type("Function", "j ^ k");
  await click("Take the other reading");
  await page.getByLabel("Write as").selectOption("python");
  await shows("#sop", "j and k");
  await page.getByLabel("Write as").selectOption("");
  await type("Function", "a + (b");
  await shows("[role=alert]", "Line 1, column 5");
});

test("minimize: shared terms are pointed out, and can be parted", async () => {
  await type("Function", "J = x; K = x'; T = 1");
  await shows("#sop", "Outputs share terms");
  await audit();
  await click("Minimize each alone");
  await shows("#sop .formula", "T = 1");
  await shows("#sop", "3 terms, 2 literals ✓ proven minimal, each output alone");
  await page.getByLabel("Each output alone").uncheck();
  await shows("#sop .formula", "T = x + x'");
});

const benchmark = join(root, "../shared/corpus/pla/5xp1.pla");
test("minimize: a public benchmark is proven", { skip: !existsSync(benchmark) }, async () => {
  await type("Function", readFileSync(benchmark, "utf8"));
  await shows("#sop .cost", /^63 terms.*proven/);
});

test("diagrams: order, kinds, paths, reduction and files", async () => {
  await open("Diagrams");
  await shows("#values", "F = 1");
  await click("C = 1");
  await shows("#values", "F = 0");
  await audit();
  await click("From the tree");
  await shows("#reduction", "15 nodes");
  while (await button("Next ›").isEnabled()) await click("Next ›");
  await shows("#reduction", "6 nodes: it is reduced");
  await click("Adder, good order");
  await shows("#size", "13 nodes");
  await page
    .locator(".order li")
    .last()
    .dragTo(page.locator(".order li").first(), { sourcePosition: { x: 8, y: 8 } });
  await shows(".order li:first-child", "b0");
  await click("Adder, bad order");
  await shows(".order li:nth-child(2)", "a2");
  assert.ok(parseInt(await page.locator("#size").textContent()) > 30);
  await click("Best order");
  await shows("#size", /^1[23] nodes/);
  await click("Parity");
  await shows("#size", "5 nodes");
  await click("B = 0");
  await shows("#values", "P = 1");
  await click("One of four");
  await click("D = 0");
  await shows("#values", "F = 1");
  await click("Count of ones");
  for (const name of "ABC") await click(`${name} = 0`);
  await shows("#values", "value = 3");
  assert.match(
    [await saved("PNG"), await saved("DOT"), await saved("TikZ")].join(),
    /^.PNG.*,digraph.*tikzpicture/s,
  );
});

test("circuits: structure, simulation, equivalence and export", async () => {
  await open("Circuits");
  await shows(".hierarchy", "2 × half");
  await audit();
  await click("Equivalence");
  await shows("#equivalence", "They differ");
  await click("Simulate these inputs");
  await click("Reset");
  await click("enable = 0");
  for (let cycle = 0; cycle < 3; cycle++) await click("Clock");
  await page
    .getByRole("img", { name: "0 0 1 1", exact: true })
    .or(page.getByRole("img", { name: "0 1 2 3" }))
    .first()
    .waitFor();
  await audit();
  await click("Export");
  assert.match(await saved("Verilog"), /module counter/);
  await click("Traffic light");
  await shows("#states svg", "Amber");
});

test("circuits: a folder opens, and a broken file shows its problems", async () => {
  const design = join(folder, "design");
  mkdirSync(join(design, "parts"), { recursive: true });
  writeFileSync(
    join(design, "top.blif"),
    Buffer.from(`\uFEFF${COUNTER}.search parts/half.blif\n`.replaceAll("\n", "\r\n"), "utf16le"),
  );
  writeFileSync(join(design, "parts/half.blif"), HALF);
  await page.getByLabel("Open a folder").setInputFiles(design);
  await shows(".hierarchy", "2 × half");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File([".model m\n.inputs a\n.outputs y\n.names a y\n11 1\n"], "broken.blif"),
    );
    document
      .querySelector(".split")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await shows("[role=alert]", "broken.blif, line 5");
  await page.locator(".cm-lint-marker-error").waitFor();
  await click("↶ Back to my work");
  await shows(".hierarchy", "2 × half");
});

test("circuits: a level latch, an assumed start and a changed name are told", async () => {
  const file = join(folder, "latch.blif");
  writeFileSync(file, ".model m\n.inputs open größe\n.outputs q\n.latch größe q ah open\n");
  await page.getByLabel("Open files").setInputFiles(file);
  await shows("main", "is a level-sensitive latch");
  await click("Simulate");
  await shows("main", "taken to start at 0");
  await click("Export");
  assert.match(await saved("Verilog"), /if \(open\)/);
  await shows("main", "größe as gr__e");
});

test("models: verdicts, a counterexample, the simulator and the console", async () => {
  await open("Models");
  await shows("#properties", "The loop starts at state");
  assert.deepEqual(await page.locator(".specs strong").allTextContents(), [
    "✓ true",
    "✓ true",
    "✗ false",
  ]);
  await audit();
  await page.getByLabel("Engine").selectOption("bmc");
  await shows(".specs", "No counterexample of up to 10 steps");
  await click("River crossing");
  await shows(".trace", "the_cabbage");
  assert.equal(await page.locator(".trace button").count(), 8);
  await click("Simulate from there: state 2");
  await shows("#simulator", "2 next steps");
  await page.locator(".choices button", { hasText: "nothing" }).click();
  await type("Evaluate", "goat & !farmer");
  await shows("output", "= TRUE");
  await audit();
  await click("Go back there: state 1");
  await shows("#simulator", "1 next step");
  await click("States");
  await page.locator("#states .node").nth(9).waitFor();
  await click("Console");
  await type("Command", "go; print_reachable_states");
  await page.keyboard.press("Enter");
  await shows(".console", "reachable states: 10 ");
  await audit();
  await click("Properties");
  await edit("MODULE main VAR n:0..2; INIT n=0 TRANS next(n)=n+1 LTLSPEC G n=0");
  await shows("#properties", /vacuous.*dead end/s);
  await page.keyboard.type(" & m");
  await shows("[role=alert]", "Unknown name m");
  await page.locator(".cm-lint-marker-error").waitFor();
});

test("models: a pasted circuit is checked by its own properties, or else by its outputs", async () => {
  await open("Models");
  await edit("aag 2 1 1 0 0 1 1\n2\n4 2\n4\n3\nb0 alarm");
  await click("Properties");
  await page.getByLabel("Engine").selectOption("bdd");
  await shows(".specs", /✓ true.*alarm/s);
  await edit(".inputs a\n.outputs smoke\n.latch a smoke 0");
  await shows(".specs", /✗ false.*smoke/s);
  await shows(".notice", "bad state");
});

test("a name stays text in every view and export", async () => {
  const views = async (...steps) => {
    for (const [tab, selector] of steps) {
      await click(tab);
      await shows(selector, "<img src=x");
      assert.equal(await page.locator("img").count(), 0, tab);
    }
  };
  const isEscaped = async (name) => assert.match(await saved(name), /^(?!.*<img).*&lt;img/s);
  await open("Minimize");
  await type("Function", `y = "${HOSTILE}" ⊕ b`);
  await views(
    ["Ones", "#map"],
    ["Zeros", "#table"],
    ["Steps", "#steps"],
    ["Compare", "#compare"],
    ["Gates", "#gates"],
  );
  await isEscaped("SVG");
  await click("y in row 0: 0");
  await button("y in row 0: 1").waitFor();
  await shows("#pos", HOSTILE);
  await open("Diagrams");
  await type("Function", `y = "${HOSTILE}" ⊕ b`);
  await views(["From the tree", "#reduction"], ["Diagram", "#diagram svg"]);
  await isEscaped("SVG");
  await open("Models");
  await edit(`MODULE main VAR "${HOSTILE}" : boolean; INVARSPEC "${HOSTILE}"`);
  await views(["States", "#states"], ["Simulate", "#simulator"], ["Properties", ".trace"]);
  await isEscaped("XML");
  await open("Circuits");
  const net = "<img/src/onerror=alert(1)>";
  await edit(`.model ${net}\n.inputs ${net}\n.outputs y\n.latch ${net} y 0`);
  for (const [tab, selector] of [
    ["Simulate", ".waves"],
    ["States", "#states"],
    ["Structure", "#gates svg"],
  ]) {
    await click(tab);
    await shows(selector, "<img/src");
    assert.equal(await page.locator("img").count(), 0, tab);
  }
  await isEscaped("SVG");
});
