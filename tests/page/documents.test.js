// Work is never lost: documents, undo, tabs, links and older storage.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { root } from "../install.js";
import { url, visitor } from "./site.js";
import { eventually } from "./user.js";

const sample = (name) => readFileSync(join(root, "tests/formats", name), "utf8").trim();

async function recent(user) {
  await user.click("Recent");
  await user.shows("dialog", "Recent documents");
  const titles = await user.texts(".document strong");
  await user.press("Escape");
  return titles;
}

async function reopen(user, title) {
  await user.click("Recent");
  await user.page.locator(".document", { hasText: title }).first().click();
  await user.lacks("dialog");
}

async function linkOf(user) {
  await user.click("Share");
  const link = await user.field("Link").inputValue();
  await user.press("Escape");
  return link;
}

test("documents are made, renamed, listed, deleted and brought back", async (t) => {
  const user = await visitor(t);
  await user.type("Function", "first = a + a'b");
  await user.click("Rename");
  await user.page.keyboard.type("Homework 1\n");
  await user.click("New");
  await user.holds("Function", "");
  await user.type("Function", "second = c");
  await user.page.reload();
  await user.holds("Function", "second = c");
  assert.deepEqual(await recent(user), ["second = c", "Homework 1"]);
  await user.click("Delete");
  await user.holds("Function", "first = a + a'b");
  assert.deepEqual(await recent(user), ["Homework 1"]);
  await user.click("Bring it back");
  await user.holds("Function", "second = c");
  assert.deepEqual(await recent(user), ["second = c", "Homework 1"]);
});

test("an example, a cell click and another example leave the user's formula", async (t) => {
  const user = await visitor(t);
  await user.type("Function", "mine = u + u'w");
  await user.click("Majority");
  await user.click("F in row 0: 0");
  await user.button("F in row 0: 1").waitFor();
  await user.click("Logic");
  await user.shows("#title", "Logic");
  assert.equal((await recent(user)).length, 2);
  await reopen(user, "mine");
  await user.holds("Function", "mine = u + u'w");
});

test("undo covers typing and cell clicks, by keys too, and after a reload", async (t) => {
  const user = await visitor(t);
  await user.type("Function", "y = a + b");
  await user.page.keyboard.type(" + c");
  await user.click("y in row 0: 0");
  await user.click("y in row 0: 1");
  await user.button("y in row 0: X").waitFor();
  await user.press("ControlOrMeta+z");
  await user.button("y in row 0: 1").waitFor();
  await user.press("ControlOrMeta+Shift+z");
  await user.button("y in row 0: X").waitFor();
  await user.page.reload();
  await user.click("Undo");
  await user.click("Undo");
  await user.holds("Function", "y = a + b + c");
  await user.field("Function").press("ControlOrMeta+z");
  await eventually(async () => assert.doesNotMatch(await user.field("Function").inputValue(), /c/));
});

test("a link opens beside the user's work, however often, and a damaged one is told", async (t) => {
  const author = await visitor(t);
  await author.type("Function", "shared = α + α'β");
  const link = await linkOf(author);
  const user = await visitor(t);
  await user.type("Function", "mine = u + u'w");
  for (let time = 0; time < 2; time++) {
    await user.page.goto(link);
    await user.shows("#sop", "α + β");
    await user.page.waitForURL(/#minimize$/);
  }
  await user.type("Function", "answer = β");
  await user.page.goto(link);
  await user.shows("#sop", "α + β");
  assert.deepEqual(await recent(user), ["shared = α + α'β", "answer = β", "mine = u + u'w"]);
  await user.page.goto(link.slice(0, -8));
  await user.shows("[role=status]", "damaged");
  await user.type("Function", "on = x");
  await user.lacks("[role=status]", "damaged");
});

test("a link is of the work as it is now, and one too long to open is not offered", async (t) => {
  const user = await visitor(t, "#models");
  const before = await linkOf(user);
  assert.equal(await user.field("Link").count(), 0);
  await user.edit("MODULE main");
  assert.notEqual(await linkOf(user), before);
  const noise = randomBytes(1_700_000).toString("base64").replace(/.{80}/g, "$&\n-- ");
  await user.pick("Open a file", { "big.smv": `MODULE main\n-- ${noise}` });
  await user.shows("#title", "big.smv");
  await user.click("Share");
  await user.shows("dialog", "too large for a link");
  assert.equal(await user.field("Link").count(), 0);
});

for (const hasLocks of [true, false]) {
  test(`tabs do not overwrite each other, ${hasLocks ? "with" : "without"} locks`, async (t) => {
    const older = await visitor(t);
    if (!hasLocks) {
      await older.page.context().addInitScript(() => delete Navigator.prototype.locks);
      await older.page.reload();
    }
    await older.type("Function", "old = a + b");
    await recent(older);
    const newer = await older.newTab();
    await newer.holds("Function", "old = a + b");
    await newer.type("Function", "new = c + d");
    await recent(newer);
    await older.click("Gates");
    await older.click("old in row 0: 0");
    await older.button("old in row 0: 1").waitFor();
    await (hasLocks ? newer : older).shows("[role=status]", "in a copy");
    await Promise.all([older, newer].map(({ page }) => page.reload()));
    await newer.holds("Function", "new = c + d");
    await older.click("Undo");
    await older.holds("Function", "old = a + b");
  });
}

test("a click in an older tab does not take back a newer one's renaming", async (t) => {
  const older = await visitor(t);
  await older.type("Function", "f = a + b");
  await recent(older);
  const newer = await older.newTab();
  await newer.click("Rename");
  await newer.page.keyboard.type("Kept\n");
  assert.deepEqual(await recent(newer), ["Kept"]);
  await older.click("Gates");
  assert.deepEqual(await recent(older), ["Kept"]);
});

test("a file of 7 MB is kept, and so is all else", async (t) => {
  const user = await visitor(t, "#circuits");
  const padding = `# ${"x".repeat(98)}\n`.repeat(70_000);
  await user.pick("Open files", {
    "large.blif": `.model large\n.inputs a\n.outputs a\n${padding}`,
  });
  await user.shows(".hierarchy", "large");
  await user.go("Minimize");
  await user.type("Function", "after = a");
  await user.page.reload();
  await user.holds("Function", "after = a");
  await user.go("Circuits");
  await user.shows(".hierarchy", "large");
  assert.ok((await user.saved("Save")).text.endsWith(padding));
});

test("a browser that stores nothing says so, and keeps the work while the tab lives", async (t) => {
  const user = await visitor(t);
  await user.page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: null }));
  await user.page.reload();
  await user.type("Function", "frail = a");
  await user.shows("[role=alert]", "does not store");
  await user.click("Majority");
  await reopen(user, "frail");
  await user.holds("Function", "frail = a");
});

test("a storage of version 1 opens whole, once", async (t) => {
  const user = await visitor(t);
  const stored = JSON.parse(sample("storage-1.json"));
  stored.earlier.minimize = { text: "displaced = z" };
  await user.page.evaluate(
    (text) => localStorage.setItem("cofactor.work.1", text),
    JSON.stringify(stored),
  );
  await user.page.reload();
  await user.shows("#sop", "kept = a + b");
  await user.button("Light").waitFor();
  await user.page.reload();
  assert.deepEqual(await recent(user), ["kept = a + a'b", "displaced = z"]);
  await user.go("Diagrams");
  await user.shows("#values", "f = 1");
  await user.shows(".order li:first-child", "b = 1");
  assert.ok(await user.page.getByLabel("Complement edges").isChecked());
  await user.go("Circuits");
  await user.shows("#simulation", "Cycle 2");
  await user.go("Models");
  await user.shows("#console", "NuSMV's commands");
});

test("links of every version open whole", async (t) => {
  const user = await visitor(t, sample("link-1.txt"));
  await user.shows(".console", "invariant p | !p  is true");
  const oldLink = (tool, fields) =>
    `${url}#${tool}/1/${deflateSync(JSON.stringify(fields)).toString("base64url")}`;
  const gate = (row) => `.model m\n.inputs a b\n.outputs y\n.names a b y\n${row} 1\n`;
  const names = ["and.blif", "nor.blif"];
  await user.page.goto(
    oldLink("circuits", {
      names,
      texts: [gate("11"), gate("00")],
      other: names[1],
      panel: "equivalence",
    }),
  );
  await user.shows("#equivalence", "They differ");
  await user.page.goto(oldLink("diagrams", { text: "f = b + a" }));
  await user.shows(".order li:first-child", "b = 0");
  await user.page.goto(url + sample("link-2.txt"));
  await user.shows("#title", "Exercise 3");
  await user.shows("#sop .formula", "nand(");
});

test("a database of version 1 opens whole", async (t) => {
  const user = await visitor(t, "#manual");
  await user.shows("article", "workbench");
  await user.page.evaluate(
    async (documents) => {
      const request = indexedDB.open("cofactor", 1);
      request.onupgradeneeded = () => {
        request.result
          .createObjectStore("documents", { keyPath: "id" })
          .createIndex("tool", "tool");
        request.result.createObjectStore("imported");
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction("documents", "readwrite");
      for (const document of documents) transaction.objectStore("documents").put(document);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    JSON.parse(sample("documents-1.json")),
  );
  await user.go("Minimize");
  await user.shows("#title", "Homework");
  await user.click("Undo");
  await user.holds("Function", "f = a + b");
  await user.go("Circuits");
  await user.shows("#equivalence", "They differ");
});

/** Every text that Recent and Undo lead to. */
async function reachableTexts(user) {
  const texts = new Set();
  const count = (await recent(user)).length;
  // Undo stores the document, which then is the latest. So the oldest is always one not yet seen.
  for (let seen = 0; seen < count; seen++) {
    await user.click("Recent");
    await user.page.locator(".document").last().click();
    await user.lacks("dialog");
    texts.add(await user.field("Function").inputValue());
    while (await user.button("Undo").isEnabled()) {
      await user.click("Undo");
      texts.add(await user.field("Function").inputValue());
    }
    await user.type("Function", `seen${seen}`);
  }
  return texts;
}

for (const seed of [1, 2]) {
  test(`a random walk in two tabs loses no text that was typed (seed ${seed})`, async (t) => {
    let state = seed;
    const below = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
    const first = await visitor(t);
    const tabs = [first, await first.newTab()];
    const typed = [];
    const links = [await linkOf(first)];
    const type = (user) => {
      typed.push(`y${typed.length} = a + b'c`);
      return user.type("Function", typed.at(-1));
    };
    const moves = [
      type,
      type,
      (user) => type(user).then(() => user.page.reload()),
      (user) => user.page.reload(),
      (user) => user.click(["Majority", "Logic", "Table"][below(3)]),
      (user) =>
        user
          .click("New")
          .then(() => user.holds("Function", ""))
          .then(() => type(user)),
      (user) => user.click(["Steps", "Compare", "Zeros"][below(3)]),
      async (user) => {
        const before = await user.field("Function").inputValue();
        await user.page.locator("#table td button").nth(below(4)).click();
        await eventually(async () =>
          assert.notEqual(await user.field("Function").inputValue(), before),
        );
      },
      async (user) => links.push(await linkOf(user)),
      async (user) => {
        await user.page.goto(links[below(links.length)]);
        await user.page.waitForURL(/#minimize$/);
      },
      async (user) => {
        const titles = await recent(user);
        if (titles.length > 0) await reopen(user, titles[below(titles.length)]);
      },
    ];
    for (let step = 0; step < 32; step++) await moves[below(moves.length)](tabs[below(2)]);

    const last = await first.newTab("#manual");
    for (const { page } of tabs) await page.close({ runBeforeUnload: true });
    await last.page.goto(url);
    const reachable = await reachableTexts(last);
    assert.ok(typed.length > 5);
    assert.deepEqual(
      typed.filter((text) => !reachable.has(text)),
      [],
    );
  });
}
