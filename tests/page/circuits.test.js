// The Circuits tool, as a user walks through it.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Netlist } from "cofactor";
import { COUNTER, HALF } from "../designs.js";
import { folder, visitor } from "./site.js";
import { eventually } from "./user.js";

const gate = (row) => `.model m\n.inputs a b\n.outputs y\n.names a b y\n${row} 1\n`;

test("structure, simulation, equivalence and export", async (t) => {
  const user = await visitor(t, "#circuits");
  await user.shows(".hierarchy", "2 × half");
  await user.audit();
  await user.click("Equivalence");
  await user.shows("#equivalence", "They differ");
  await user.click("Simulate these inputs");
  await user.click("Reset");
  await user.click("enable = 0");
  for (let cycle = 0; cycle < 3; cycle++) await user.click("Clock");
  await user.page
    .getByRole("img", { name: /^0 (0 1 1|1 2 3)$/ })
    .first()
    .waitFor();
  await user.audit();
  await user.click("Export");
  assert.match((await user.saved("Verilog")).text, /module counter/);
  await user.click("Traffic light");
  await user.shows("#states svg", "Amber");
});

test("two designs with files of the same name stay apart", async (t) => {
  const user = await visitor(t, "#circuits");
  await user.pick("Open files", { "gate.blif": gate("11") });
  await user.shows("#title", "gate.blif");
  await user.click("Equivalence");
  await user.pick("Open a second design", { "gate.blif": gate("00") });
  await user.shows("#equivalence", "They differ");
  await user.shows(".cm-content", "00 1");
  await user.edit(gate("11"));
  await user.shows("#equivalence", "They are equivalent");

  await user.button("gate.blif").first().click();
  await user.pick("Add files", { "gate.blif": gate("01") });
  await user.shows("[role=status]", "the new one is gate-2.blif");
  await user.button("gate.blif").first().click();
  await user.shows(".cm-content", "11 1");
});

test("each file has its own undo, and is saved as it is", async (t) => {
  const user = await visitor(t, "#circuits");
  await user.edit("# my counter\n.model  mine");
  await user.click("half.blif");
  await user.shows(".cm-content", ".model half");
  const half = await user.text(".cm-content");
  await user.page.locator(".cm-content").press("ControlOrMeta+z");
  assert.equal(await user.text(".cm-content"), half);
  await user.click("counter.blif");
  assert.deepEqual(await user.saved("Save"), {
    name: "counter.blif",
    text: "# my counter\n.model  mine",
  });
  await user.click("Undo");
  await user.shows(".cm-content", ".model counter");
  await user.click("half.blif");
  await user.click("Remove");
  await user.shows("[role=alert]", "half.blif");
  await user.click("Bring it back");
  await user.shows(".hierarchy", "2 × half");
});

test("a folder opens at the file that includes the others, and errors are marked and linked", async (t) => {
  const design = join(folder, "design");
  mkdirSync(join(design, "parts"), { recursive: true });
  const top = `\uFEFF${COUNTER}.search parts/half.blif\n`.replaceAll("\n", "\r\n");
  writeFileSync(join(design, "top.blif"), Buffer.from(top, "utf16le"));
  writeFileSync(join(design, "a-larger-one.blif"), gate("11") + "# more\n".repeat(200));
  writeFileSync(
    join(design, "parts/half.blif"),
    `${HALF}.model bad\n.inputs a\n.outputs y\n.names a y\n11 1\n`,
  );
  const user = await visitor(t, "#circuits");
  await user.page.getByLabel("Open a folder").setInputFiles(design);
  await user.shows(".files li:not(.folder)", /top\.blif\s*top/);
  await user.shows(".folder .folder", /parts\/.*half\.blif.*1 error/s);
  const line = HALF.split("\n").length + 4;
  await user.page.getByRole("link", { name: `design/parts/half.blif, line ${line}` }).click();
  await user.page.locator(".cm-lint-marker-error").waitFor();
  await user.page.keyboard.type("1");
  await user.shows(".hierarchy", "2 × half");
  await user.lacks("[role=alert]");
});

test("a missing file is added, and so is a missing search", async (t) => {
  const user = await visitor(t, "#circuits");
  await user.pick("Open files", { "top.blif": `${COUNTER}.search lib/half.blif\n` });
  await user.shows("[role=alert]", "finds no file");
  await user.pick("Add half.blif", { "half (1).blif": HALF });
  await user.shows(".hierarchy", "2 × half");
  await user.pick("Open files", { "adder.blif": HALF, "count.blif": COUNTER });
  await user.click("Add “.search adder.blif”");
  await user.shows(".hierarchy", "2 × half");
});

test("files are dropped, a binary one opens as text, and a broken one is told", async (t) => {
  const user = await visitor(t, "#circuits");
  await user.page.locator(".view").evaluate((view, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped.blif"));
    view.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, gate("10"));
  await user.shows(".cm-content", "10 1");
  await user.pick("Open files", { "and.aig": Netlist.read(gate("11")).write("aig") });
  await user.shows("#title", "and.blif");
  await user.pick("Open files", { "cut.aig": "aig 3 2 0 1 1\n6\n" });
  await user.shows("[role=alert]", "cut.aig");
  await user.edit(gate("01"));
  await user.lacks("[role=alert]");
});

test("waveforms follow the clock, and wide values stay legible", async (t) => {
  const bits = [...Array(32).keys()];
  const latches = bits.map(
    (at) => `.names q[${at}] d${at}\n0 1\n.latch d${at} q[${at}] ${at % 2}\n`,
  );
  const user = await visitor(t, "#circuits");
  await user.edit(
    `.model wide\n.outputs ${bits.map((at) => `q[${at}]`).join(" ")}\n${latches.join("")}`,
  );
  await user.click("Simulate");
  for (let cycle = 0; cycle < 20; cycle++) await user.click("Clock");
  await user.shows(".cycle", "20");
  await eventually(async () => assert.ok(await user.isInView(user.page.locator(".cycle").last())));
  const values = user.page.locator(".wave text");
  assert.equal(await values.last().textContent(), String(0xaaaaaaaa));
  const [left, right] = [await values.nth(19).boundingBox(), await values.nth(20).boundingBox()];
  assert.ok(left.x + left.width < right.x);
  await user.click("Hex");
  assert.equal(await values.last().textContent(), "AAAAAAAA");
});

test("a wide bus takes a number, and says when that does not fit", async (t) => {
  const bits = [5, 4, 3, 2, 1, 0].map((at) => `a[${at}]`).join(" ");
  const user = await visitor(t, "#circuits");
  await user.edit(`.model m\n.inputs ${bits}\n.outputs low\n.names a[0] low\n1 1`);
  await user.click("Simulate");
  await user.click("Reset");
  await user.type("a", "0x21");
  await user.click("Clock");
  await user.type("a", "2");
  await user.page.getByRole("img", { name: "33 2", exact: true }).waitFor();
  await user.page.getByRole("img", { name: "1 0", exact: true }).waitFor();
  await user.type("a", "64");
  await user.shows("[role=alert]", "It is still 2");
});

test("a level latch, an assumed start and a changed name are told", async (t) => {
  const user = await visitor(t, "#circuits");
  await user.edit(".model m\n.inputs open größe\n.outputs q\n.latch größe q ah open\n");
  await user.shows(".notice", "is a level-sensitive latch");
  await user.click("Simulate");
  await user.shows(".notice", "taken to start at 0");
  await user.click("Export");
  assert.match((await user.saved("Verilog")).text, /if \(open\)/);
  await user.shows(".notice", "größe as gr__e");
});

test("a name stays text in every view and file", async (t) => {
  const user = await visitor(t, "#circuits");
  const net = "<img/src/onerror=alert(1)>";
  await user.edit(`.model ${net}\n.inputs ${net}\n.outputs y\n.latch ${net} y 0`);
  for (const [tab, part] of [
    ["Simulate", ".waves"],
    ["States", "#states"],
    ["Structure", "#structure svg"],
  ]) {
    await user.click(tab);
    await user.shows(part, "<img/src");
    assert.equal(await user.page.locator("img").count(), 0, tab);
  }
  assert.match((await user.saved("SVG")).text, /^(?!.*<img).*&lt;img/s);
});
