// The Diagrams tool, as a user walks through it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { visitor } from "./site.js";
import { HOSTILE, eventually } from "./user.js";

const size = async (user) => Number((await user.text("#size")).replace(/\D/g, ""));
const drawn = (user) => user.page.locator("#diagram .node:not(.root)").count();

/** Pairs of variables in the worst order. Its BDD has 2^(count + 1) nodes. */
function farPairs(count) {
  const places = [...Array(count).keys()];
  const head = ["a", "b"].flatMap((letter) => places.map((at) => letter + at));
  return `F(${head.join(", ")}) = ${places.map((at) => `a${at} b${at}`).join(" + ")}`;
}

test("order, kinds and paths", async (t) => {
  const user = await visitor(t, "#diagrams");
  await user.shows("#values", "F = 1");
  await user.click("C = 1");
  await user.shows("#values", "F = 0");
  await user.audit();
  await user.click("Adder, good order");
  await user.shows("#size", "13 nodes");
  const items = user.page.locator(".order li");
  await items.last().dragTo(items.first(), { sourcePosition: { x: 8, y: 8 } });
  await user.shows(".order li:first-child", "b0");
  await user.click("Parity");
  await user.shows("#size", "5 nodes");
  await user.click("B = 0");
  await user.shows("#values", "P = 1");
  await user.click("One of four");
  await user.click("D = 0");
  await user.shows("#values", "F = 1");
  await user.click("Count of ones");
  await user.shows("#values", "value = 0");
  for (const name of "ABC") await user.click(`${name} = 0`);
  await user.shows("#values", "value = 3");
});

test("Best order and Sift lower the count that is shown", async (t) => {
  const user = await visitor(t, "#diagrams");
  for (const search of ["Best order", "Sift"]) {
    await user.click("New");
    await user.holds("Function", "");
    await user.type("Function", "F(A,B,C) = Σm(1,2,3,4)");
    await user.shows("#size", "7 nodes");
    await user.click(search);
    await user.shows("#size", "6 nodes");
    assert.equal(await drawn(user), 6);
  }
  // The six orders, tried by the arrows, are the oracle.
  await user.click("ZDD");
  await user.type("Function", "G(A,B,C) = Σm(0,1,2,6)");
  await user.shows("#values", "G =");
  const sizes = [];
  for (let swap = 0; swap < 6; swap++) {
    const moved = user.page.locator(".order li").nth(swap % 2);
    await moved.getByLabel(/down$/).click();
    const top = (await user.text(".order .bit")).charAt(0);
    await eventually(async () =>
      assert.match(
        await user.page.locator("#diagram .decision").first().textContent(),
        new RegExp(top),
      ),
    );
    await user.page.waitForTimeout(100);
    sizes.push(await drawn(user));
  }
  await user.click("Best order");
  await eventually(async () => assert.equal(await size(user), Math.min(...sizes)));
  assert.ok(Math.min(...sizes) < Math.max(...sizes));
});

test("a large diagram keeps the meaning of its count, and opens on its root", async (t) => {
  const user = await visitor(t, "#diagrams");
  await user.type("Function", farPairs(11));
  await user.shows("#size", "4,096 nodes");
  await user.shows(".notice", "top");
  await eventually(async () =>
    assert.ok(await user.isInView(user.page.locator("#diagram .node.root"))),
  );
  await user.click("Sift");
  await user.shows("#size", "24 nodes");
});

test("don't-cares that are taken as 0 are said to be", async (t) => {
  const user = await visitor(t, "#diagrams");
  await user.type("Function", "F(A,B) = Σm(1) + d(3)");
  await user.shows(".notice", /don't-care.* 0/i);
});

test("the order outlasts a cancel, and a late Sift lands on no other function", async (t) => {
  const user = await visitor(t, "#diagrams");
  await user.type("Function", farPairs(26));
  await user.click("Cancel");
  await user.shows(".notice", "cancelled");
  assert.equal(await user.page.locator(".order li").count(), 52);

  await user.type("Function", farPairs(17));
  await user.click("Sift");
  await user.type("Function", "G(a0, a1, b0, b1) = a0 b0 + a1 b1");
  await user.shows("#values", "G = 0");
  // A Sift that went on would show its progress, or have landed, by the time that this has.
  await user.click("ZDD");
  await user.shows("#diagram svg", "b1");
  await user.page.waitForTimeout(400);
  await user.lacks("progress");
  assert.deepEqual(
    (await user.texts(".order .bit")).map((text) => text.slice(0, 2)),
    ["a0", "a1", "b0", "b1"],
  );
});

test("saved pictures keep the lit path", async (t) => {
  const user = await visitor(t, "#diagrams");
  const saveAll = async () => {
    const files = [];
    for (const format of ["SVG", "PNG", "DOT", "TikZ"]) files.push((await user.saved(format)).text);
    return files;
  };
  await user.shows("#values", "F = 1");
  const before = await saveAll();
  assert.match(before.join(), /class="path".*PNG.*,digraph.*tikzpicture/s);
  await user.click("A = 1");
  await user.shows("#values", "F = 0");
  (await saveAll()).forEach((file, at) => assert.notEqual(file, before[at]));
});

test("the reduction shows every output, and ends in the diagram's count", async (t) => {
  const user = await visitor(t, "#diagrams");
  await user.click("From the tree");
  await user.type("Function", "Sum = A ⊕ B ⊕ C\nCarry = AB + C(A ⊕ B)");
  for (const kind of ["BDD", "ZDD"]) {
    await user.click(kind);
    await user.shows("#reduction", "30 nodes");
    assert.deepEqual(await user.page.locator(".tree .root text").allTextContents(), [
      "Sum",
      "Carry",
    ]);
    while (await user.button("Next ›").isEnabled()) await user.click("Next ›");
    await user.shows("#reduction", `${await size(user)} nodes: it is reduced`);
  }
});

test("a name stays text in every view and file", async (t) => {
  const user = await visitor(t, "#diagrams");
  await user.type("Function", `y = "${HOSTILE}" ⊕ b`);
  await user.shows("#diagram svg", "<img src=x");
  assert.match((await user.saved("SVG")).text, /^(?!.*<img).*&lt;img/s);
  await user.click("From the tree");
  await user.shows("#reduction", "<img src=x");
  assert.equal(await user.page.locator("img").count(), 0);
});
