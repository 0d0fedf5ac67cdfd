// The Minimize tool, as a user walks through it.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../install.js";
import { PHONE, visitor } from "./site.js";
import { HOSTILE, eventually } from "./user.js";

const column = async (user) => (await user.texts("#table td.output")).join("");
const rightSide = (text) => text.split(" = ").at(-1).replace(/\s/g, "");

test("text, table and map follow each other", async (t) => {
  const user = await visitor(t);
  await user.shows("#sop", "proven minimal");
  await user.shows("#steps", "Choose primes");
  await user.audit();
  await user.click("Majority");
  await user.shows("#sop", "F = AB + AC + BC");
  await user.shows("#pos", "F = (A + B)(A + C)(B + C)");
  assert.equal(await column(user), "00010111");
  await user.button("AB").hover();
  await user.page.locator("#map .group.lit[data-cube='11-']").waitFor();
  assert.deepEqual(await user.texts("#table .lit th"), ["6", "7"]);
  await user.click("F in row 4: 0");
  await user.shows("#sop .formula", "A + BC");
  await user.page.locator("#map .cell[data-row='3']").click();
  await user.shows("#sop .cost", "1 term, 1 literal");
  await user.holds("Function", "F(A, B, C) = Σm(4, 5, 6, 7) + d(3)");
  assert.equal(await column(user), "000X1111");
});

test("the steps and the map end in the answer and the tie that are shown", async (t) => {
  const user = await visitor(t);
  const agree = (side) =>
    eventually(async () => {
      const answer = rightSide(await user.text(`#${side} .formula`));
      assert.equal(rightSide(await user.text("#steps .result")), answer);
      const legend = await user.page.locator("#map .legend > text").allTextContents();
      const terms = await user.texts(`#${side} .term`);
      const bare = (list) => list.map((term) => term.replace(/[()]/g, "")).sort();
      assert.deepEqual(bare(legend), bare(terms));
    });
  await user.type("Function", "F(A,B,C,D) = Σm(1,3,7,11,15) + d(0,2,5)");
  await user.shows("#sop .formula", "A'D + CD");
  await agree("sop");
  await user.page.locator("#sop").getByLabel("Next tied cover").click();
  await user.shows("#sop .formula", "A'B' + CD");
  await agree("sop");
  await user.click("Zeros");
  await user.shows("#steps", "Merge zeros");
  await agree("pos");
  await user.click("Ones");

  let seed = 7;
  for (let round = 0; round < 15; round++) {
    const values = Array.from({ length: 16 }, () => (seed = (seed * 48_271) % 2_147_483_647) % 5);
    const rows = (...wanted) =>
      [...values.keys()].filter((row) => wanted.includes(values[row])).join(", ");
    await user.type("Function", `F${round}(A, B, C, D) = Σm(${rows(0, 1)}) + d(${rows(2)})`);
    await user.shows("#sop .formula", `F${round}(`);
    const next = user.page.locator("#sop").getByLabel("Next tied cover");
    if (await next.count()) await next.click();
    await agree("sop");
  }
});

test("outputs are minimized one by one, and sharing is a labelled choice", async (t) => {
  const user = await visitor(t);
  await user.click("Seven-segment decoder");
  await user.shows("#sop .cost", "proven minimal, each output alone");
  assert.match(await user.text("#sop .formula"), /^c\(W, X, Y, Z\) = X \+ Y' \+ Z$/m);
  await user.choose("Output", "c");
  await user.shows("#steps .result", "X + Y' + Z");
  await user.page.getByLabel("Share terms between outputs").check();
  await user.shows("#sop .cost", "with shared terms counted once");
  await user.shows("#steps", "here the outputs share terms");
  await user.audit();
  await user.click("Minimize each alone");
  await user.shows("#sop .cost", "each output alone");
});

test("variables go by the alphabet unless declared, and a condition keeps its order", async (t) => {
  const user = await visitor(t);
  const heads = (...names) =>
    eventually(async () =>
      assert.deepEqual((await user.texts("#table thead th")).slice(1, -1), names),
    );
  await user.type("Function", "F = C'B + A");
  await heads("A", "B", "C");
  await user.type("Function", "F(C, A, B) = C'B + A");
  await heads("C", "A", "B");
  await user.type(
    "Function",
    "if (user.isAdmin && !user.isBanned || user.isAdmin && n !== 0 && !user.isBanned)",
  );
  await user.shows("#sop .formula", /^user\.isAdmin && !user\.isBanned$/);
  await user.shows(".notice", "independent of each other");
  await heads("user.isAdmin", "user.isBanned", "n === 0");
  await user.type("Function", "Q(t+1) = JQ' + K'Q");
  await user.shows("#sop .formula", "Q(t+1) = JQ' + K'Q");
  await user.lacks(".notice");
});

test("Compare takes the notation, the declared names and one output of several", async (t) => {
  const user = await visitor(t);
  await user.click("Compare");
  await user.type("Function", "F(A,B,C) = Σm(0,1,2,5,6,7)");
  await user.type("Second function", "F = A'B' + BC' + A");
  await user.shows("#compare", "They differ");
  assert.deepEqual(await user.texts("#compare td"), [..."10001"]);

  await user.type("Function", "F(x, y, z) = x'y'z + x'yz'");
  await user.type("Second function", "Σm(1, 2)");
  await user.shows("#compare", "They are equivalent");

  await user.type("Function", "j ^ k");
  await user.type("Second function", "k ^ j ^ j");
  await user.shows("#compare", "They differ");
  await user.choose("Notation", "caret");
  await user.shows("#compare", "They are equivalent");
  await user.choose("Notation", "");

  await user.type("Function", "S = A ⊕ B\nC = AB");
  await user.type("Second function", "C = BA");
  await user.shows("#compare", "They are equivalent in C");
  await user.type("Second function", "BA");
  await user.shows("#compare", "They differ in S");
  await user.choose("Compare with", "C");
  await user.shows("#compare", "They are equivalent in C");

  await user.type("Function", "F = A + B");
  await user.type("Second function", "F = a + B");
  await user.shows("#compare .notice", "case");
});

test("an error is placed, and goes when it is mended", async (t) => {
  const user = await visitor(t);
  await user.type("Function", "a + (b");
  await user.shows("[role=alert]", "Line 1, column 5");
  await user.lacks("#sop .formula");
  await user.lacks("#map .cell");
  await user.type("Function", "j ^ k");
  await user.lacks("[role=alert]");
  await user.click("Take the other reading");
  await user.choose("Write as", "python");
  await user.shows("#sop", "j and k");
  await user.shows("#steps .result", "j and k");
  await user.type("Function", "a + (b");
  await user.shows("[role=alert]");
  await user.type("Function", "");
  await user.lacks("[role=alert]");
});

for (const [device, options] of [
  ["desktop", {}],
  ["phone", PHONE],
]) {
  test(`a blank table is filled in, and no cell moves under the pointer (${device})`, async (t) => {
    const user = await visitor(t, "", options);
    await user.click("Blank table");
    await user.click("4 variables");
    await eventually(async () => assert.equal(await column(user), "0".repeat(16)));
    const ones = [];
    for (const [part, rows] of [
      ["#table", [1, 2, 4, 7]],
      ["#map", [8, 11, 13, 14]],
    ]) {
      for (const row of rows) {
        const cell = user.page.locator(
          part === "#map" ? `#map .cell[data-row='${row}'] rect` : `#table td.output >> nth=${row}`,
        );
        await cell.scrollIntoViewIfNeeded();
        const before = await cell.boundingBox();
        await user.page.mouse.click(before.x + before.width / 2, before.y + before.height / 2);
        ones.push(row);
        await user.shows("#sop .cost", `${ones.length} term`);
        await user.page
          .locator("#map .legend")
          .nth(ones.length - 1)
          .waitFor();
        await user.page.evaluate(
          () => new Promise((go) => requestAnimationFrame(() => setTimeout(go))),
        );
        const after = await cell.boundingBox();
        assert.ok(
          Math.hypot(after.x - before.x, after.y - before.y) < 2,
          `${part} ${row}: ${JSON.stringify([before, after])}`,
        );
      }
    }
    await user.holds("Function", `F(A, B, C, D) = Σm(${ones.join(", ")})`);
  });
}

test("the map's axes are chosen, and it is saved", async (t) => {
  const user = await visitor(t);
  const place = (row) => user.page.locator(`#map .cell[data-row='${row}'] rect`).boundingBox();
  await user.choose("Axes", { label: "CD \\ AB" });
  await eventually(async () => assert.equal((await place(1)).x, (await place(0)).x));
  assert.match((await user.saved("SVG")).text, /^<svg.*class="group"/s);
  assert.match((await user.saved("TikZ")).text, /tikzpicture/);
  assert.match((await user.saved("PNG")).text, /^.PNG/);
});

test("NAND, NOR, factored and hazard-free forms, with their steps and gates", async (t) => {
  const user = await visitor(t);
  await user.type("Function", "F = AB + A'C");
  await user.page.getByLabel("Hazard-free").check();
  await user.shows("#sop .cost", /3 terms.*without hazards/);
  await user.shows("#steps .result", "AB + A'C + BC");
  await user.page.locator("#map .group[data-cube='-11']").waitFor();
  await user.page.getByLabel("Hazard-free").uncheck();
  await user.type("Function", "F = AB + AC");
  await user.click("Factored");
  await user.shows("#sop .formula", "A(B + C)");
  await user.click("NAND");
  await user.shows("#sop .formula", "nand(nand(A, B), nand(A, C))");
  await user.shows("#steps .result", "nand(nand(A, B), nand(A, C))");
  await user.click("NOR");
  await user.shows("#pos .formula", "nor(nor(A, A), nor(B, C))");
  await user.click("Gates");
  await eventually(async () =>
    assert.equal(await user.page.locator("#gates .node").count(), 3 + 3 + 1),
  );
});

test("an edited file is saved as it is", async (t) => {
  const user = await visitor(t);
  await user.pick("Open a file", { "and.pla": ".i 2\n.o 1\n11 1\n" });
  await user.shows("#title", "and.pla");
  const text = "# mine\n.i 2\n.o 1\n10  1\n";
  await user.type("Function", text);
  assert.deepEqual(await user.saved("Save"), { name: "and.pla", text });
});

const benchmark = join(root, "../shared/corpus/pla/5xp1.pla");
test("a public benchmark is proven", { skip: !existsSync(benchmark) }, async (t) => {
  const user = await visitor(t);
  await user.pick("Open a file", { "5xp1.pla": readFileSync(benchmark) });
  await user.page.getByLabel("Share terms between outputs").check();
  await user.shows("#sop .cost", /^63 terms.*proven/);
});

test("a name stays text in every view and file", async (t) => {
  const user = await visitor(t);
  await user.type("Function", `y = "${HOSTILE}" ⊕ b`);
  for (const [tab, part] of [
    ["Zeros", "#map"],
    ["Ones", "#table"],
    ["Steps", "#steps"],
    ["Gates", "#gates"],
  ]) {
    await user.click(tab);
    await user.shows(part, "<img src=x");
  }
  for (const part of ["#map", "#gates"])
    assert.match((await user.saved("SVG", user.page.locator(part))).text, /^(?!.*<img).*&lt;img/s);
  await user.click("y in row 0: 0");
  await user.button("y in row 0: 1").waitFor();
  await user.shows("#pos", HOSTILE);
  await user.click("Recent");
  await user.shows(".document", "<img");
  assert.equal(await user.page.locator("img").count(), 0);
});
