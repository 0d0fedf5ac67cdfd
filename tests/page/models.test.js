// The Models tool, as a user walks through it.

import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { visitor } from "./site.js";
import { HOSTILE, eventually } from "./user.js";

const ENDLESS =
  "MODULE main VAR n : word[40]; INIT n = 0ud40_0 ASSIGN next(n) := n + 0ud40_1; INVARSPEC n != !0ud40_0";

const row = async (user, name) =>
  user.page
    .locator(".trace tbody tr", { has: user.page.getByRole("rowheader", { name, exact: true }) })
    .locator("td")
    .allInnerTexts();

async function command(user, text) {
  await user.type("Command", text);
  await user.press("Enter");
}

test("verdicts, a counterexample, the simulator and the console", async (t) => {
  const user = await visitor(t, "#models");
  await user.shows("#properties", "The loop starts at state");
  assert.deepEqual(await user.texts(".specs strong"), ["✓ true", "✓ true", "✗ false"]);
  await user.audit();
  await user.choose("Engine", "bmc");
  await user.shows(".specs", "No counterexample of up to 10 steps");
  await user.click("River crossing");
  await user.shows(".trace", "the_cabbage");
  assert.equal(await user.page.locator(".trace button").count(), 8);
  await user.click("Simulate from there: state 2");
  await user.shows("#simulator", "2 next steps");
  await user.page.locator(".choices button", { hasText: "nothing" }).click();
  await user.type("Evaluate", "goat & !farmer");
  await user.shows("output", "= TRUE");
  await user.audit();
  await user.click("Go back there: state 1");
  await user.shows("#simulator", "1 next step");
  await user.click("Console");
  await command(user, "go; print_reachable_states");
  await user.shows(".console", "reachable states: 10 ");
  await user.audit();
  await user.click("Properties");
  await user.edit("MODULE main VAR n:0..2; INIT n=0 TRANS next(n)=n+1 LTLSPEC G n=0");
  await user.shows("#properties", /vacuous.*dead end/s);
  await user.page.keyboard.type(" & m");
  await user.shows("[role=alert]", "Unknown name m");
  await user.page.locator(".cm-lint-marker-error").waitFor();
  await user.lacks(".specs");
});

test("each verdict appears when it is known, and outlasts a cancel", async (t) => {
  const user = await visitor(t, "#models");
  await user.edit(`${ENDLESS} INVARSPEC n != 0ud40_2`);
  await user.shows("#properties", "Working: checking");
  await user.shows(".specs li:last-child", "✗ false");
  await user.click("Cancel");
  await user.shows("#properties", "was cancelled");
  await user.shows(".specs", /unchecked.*✗ false/s);
});

test("IC3 proves what BDDs cannot reach", async (t) => {
  const user = await visitor(t, "#models");
  await user.choose("Engine", "ic3");
  await user.edit(
    "MODULE main VAR n : word[40]; INIT n = 0ud40_0 ASSIGN next(n) := n + 0ud40_2; INVARSPEC n != 0ud40_7",
  );
  await user.shows(".specs", /✓ true.*0ud40_7/s);
});

test("the work outlasts a reload in a long job, and a crash", async (t) => {
  const user = await visitor(t, "#models");
  await user.edit(ENDLESS);
  await user.shows("#properties", "Working: checking");
  await user.page.reload();
  await user.shows("#properties", "Working: checking");
  await user.shows(".cm-content", ENDLESS);
  await user.edit(ENDLESS.replace("!0ud40_0", "0ud40_2"));
  await user.shows(".specs", "✗ false");
  const crash = (worker) =>
    worker.evaluate(() => void setTimeout(() => reportError(new Error("lost")))).catch(() => {});
  user.page.context().removeAllListeners("weberror");
  await Promise.all(
    user.page.workers().flatMap((worker) => [once(worker, "close"), crash(worker)]),
  );
  await user.choose("Engine", "induction");
  await user.page.getByLabel("Bound", { exact: true }).fill("1");
  await user.shows(".specs", "? open");
});

test("the console takes scripts, and knows the model by its file's name", async (t) => {
  const user = await visitor(t, "#models");
  const model =
    "MODULE main VAR n : 0..4; INIT n = 0 ASSIGN next(n) := (n + 1) mod 5; INVARSPEC n < 5\n";
  await user.pick("Open a file", { "my ring.smv": model });
  await user.shows("#title", "my ring.smv");
  await user.click("Console");
  await user.field("Command").click();
  await user.page.keyboard.insertText('read_model -i "my ring.smv"\ngo\ncheck_invar\n');
  await user.press("Enter");
  await user.shows(".console", "invariant n < 5  is true");
  await user.click("Clear");
  await user.pick("Run a script", { "run.cmd": "go\r\nprint_reachable_states\r\nquit\r\n" });
  await user.shows(".console", "reachable states: 5 ");
  assert.equal(await user.page.locator(".console .bad").count(), 0);
  await user.click("Save");
  assert.deepEqual(await user.saved("As it is"), { name: "my ring.smv", text: model });
});

test("a command that is not yet run outlasts another tab, and a slip in the model", async (t) => {
  const user = await visitor(t, "#models");
  await user.click("Console");
  await user.type("Command", "go\ncheck_");
  await user.click("States");
  await user.click("Console");
  await user.edit("MODULE");
  await user.shows("[role=alert]");
  await user.edit("MODULE main");
  await user.holds("Command", "go\ncheck_");
});

test("the console does not run a cancelled command again", async (t) => {
  const user = await visitor(t, "#models");
  await user.click("Console");
  await user.edit(ENDLESS);
  await command(user, "go\ncheck_invar\necho never");
  await user.shows(".console strong", "check_invar");
  await user.click("Cancel");
  await user.shows(".console", "Cancelled: check_invar, with 1 line after it");
  await command(user, "echo on");
  await user.shows(".console", /echo on\s+on/);
  await command(user, "check_invar");
  await user.button("Cancel").waitFor();
  await user.page.reload();
  await command(user, "echo again");
  await user.shows(".console", /go.*echo on.*echo again\s+again/s);
  assert.doesNotMatch(await user.text(".console"), /check_invar|never/);
});

test("every input can be chosen, and the table follows the newest state", async (t) => {
  const user = await visitor(t, "#models");
  await user.edit(`MODULE main IVAR a : 0..15; b : boolean; w : word[16]; VAR x : 0..15; y : word[16];
    ASSIGN init(x) := 0; next(x) := a; init(y) := 0ud16_0; next(y) := w; DEFINE twice := 2 * x;`);
  await user.click("Simulate");
  await user.page.locator(".choices button").click();
  await user.choose("a", "14");
  await user.choose("b", "TRUE");
  await user.type("w", "40000");
  await user.shows("#simulator h2", /^1 next step/);
  await user.page.locator(".choices button", { hasText: "x = 14, y = 40000" }).click();
  await eventually(async () => assert.deepEqual(await row(user, "twice"), ["0", "28"]));

  await user.page.locator(".cm-content").click();
  await user.press("ControlOrMeta+End");
  await user.press("ArrowLeft");
  await user.page.keyboard.insertText(" + 1");
  await eventually(async () => assert.deepEqual(await row(user, "twice"), ["1", "29"]));

  for (const last of [12, 22, 32]) {
    await user.click("10 steps");
    await eventually(async () =>
      assert.ok(await user.isInView(user.button(`Go back there: state ${last}`))),
    );
  }
  await user.edit("MODULE main VAR x : 0..15; ASSIGN init(x) := 0; next(x) := 0;");
  await user.shows(".notice", "The model has changed");
  assert.deepEqual(await row(user, "x"), ["0"]);
});

test("a process is chosen as an input is", async (t) => {
  const user = await visitor(t, "#models");
  await user.click("Mutual exclusion");
  await user.shows(".specs", "p.at");
  await user.click("Simulate");
  await user.page.locator(".choices button").click();
  await user.choose("process", "q");
  await user.shows("#simulator h2", "2 next steps");
  await user.shows(".choices", "q.at = waiting");
});

test("a long trace shows its loop and its failing state", async (t) => {
  const user = await visitor(t, "#models");
  await user.edit(
    "MODULE main VAR n : 0..700; ASSIGN init(n) := 0; next(n) := n = 700 ? 100 : n + 1; LTLSPEC G n != 200",
  );
  await user.shows("#properties", /fails in state 201.*loop starts at state/s);
  for (const mark of ["fails", "loop"])
    assert.ok(await user.isInView(user.page.locator(`.trace th.${mark}`)), mark);
  assert.equal(await user.text(".trace td.fails"), "200");
  await user.page
    .getByLabel(/hidden states/)
    .first()
    .click();
  await user.button("Simulate from there: state 20").waitFor();
});

test("state graphs open fitted and legible", async (t) => {
  const user = await visitor(t, "#models");
  for (const [example, sign] of [
    ["Traffic light", "amber"],
    ["Mutual exclusion", "waiting"],
    ["River crossing", "goat"],
  ]) {
    await user.click(example);
    await user.shows("#title", example);
    await user.click("States");
    await user.shows("#states svg", sign);
    assert.ok(await user.isInView(user.page.locator("#states .sheet")), example);
    const pixels = await user.page
      .locator("#states .node text")
      .first()
      .evaluate((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
    assert.ok(pixels >= 8, `${example}: text of ${pixels} pixels`);
  }
});

test("hints name the real slip", async (t) => {
  const user = await visitor(t, "#models");
  const head = "MODULE main\nVAR p : boolean;\n";
  for (const [text, hint] of [
    [`${head}ASSIGN\nnext(p) := !p\ninit(p) := TRUE;`, /;/],
    [`${head}ASSIGN next(p) := case p : FALSE; TRUE : TRUE;\nSPEC AG p`, /esac/],
    ["MODULE Main\nVAR p : boolean;", /small letters/],
    [`${head}SPEC A G p`, /AG/],
    [`${head}LTLSPEC GF p`, /G F/],
  ]) {
    await user.edit(text);
    await user.shows("[role=alert] p", hint);
    await user.edit(head);
    await user.lacks("[role=alert]");
  }
});

test("a pasted circuit is checked by its own properties, or else by its outputs", async (t) => {
  const user = await visitor(t, "#models");
  await user.edit("aag 2 1 1 0 0 1 1\n2\n4 2\n4\n3\nb0 alarm");
  await user.shows(".specs", /✓ true.*alarm/s);
  await user.edit(".inputs a\n.outputs smoke\n.latch a smoke 0");
  await user.shows(".specs", /✗ false.*smoke/s);
  await user.shows(".notice", "bad state");
});

test("a name stays text in every view and file", async (t) => {
  const user = await visitor(t, "#models");
  await user.edit(`MODULE main VAR "${HOSTILE}" : boolean; INVARSPEC "${HOSTILE}"`);
  for (const [tab, part] of [
    ["States", "#states"],
    ["Simulate", "#simulator"],
    ["Properties", ".trace"],
  ]) {
    await user.click(tab);
    await user.shows(part, "<img src=x");
    assert.equal(await user.page.locator("img").count(), 0, tab);
  }
  assert.match((await user.saved("XML")).text, /^(?!.*<img).*&lt;img/s);
});
