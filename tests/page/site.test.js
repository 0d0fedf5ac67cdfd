// What holds throughout the site: cancelling, keeping and sharing work, offline use, phones,
// Firefox and `npm start`.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { firefox } from "../../scripts/setup.js";
import { root } from "../install.js";
import { visit } from "./browser.js";
import { button, click, edit, folder, open, origin, page, shows, type, url } from "./site.js";

const ENDLESS =
  "MODULE main VAR n : word[40]; INIT n = 0ud40_0 ASSIGN next(n) := n + 0ud40_1; INVARSPEC n != !0ud40_0";

test("the first screen loads no editor", async () => {
  await shows("#sop", "proven minimal");
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  assert.deepEqual(
    [
      loaded.some((name) => /index.*js$/.test(name)),
      loaded.filter((name) => /editor|tool-/.test(name)),
    ],
    [true, []],
  );
});

test("a long job shows progress, and the work survives a cancel, a crash and a reload", async () => {
  await open("Models");
  await edit(ENDLESS);
  await shows("#properties", "Working: checking");
  await click("Cancel");
  await shows("#properties", "was cancelled");
  await page.reload();
  await shows("#properties", "Working: checking");
  await shows(".cm-content", ENDLESS);
  await edit(ENDLESS.replace("!0ud40_0", "0ud40_2"));
  await shows(".specs", "✗ false");
  const crash = (worker) =>
    worker.evaluate(() => void setTimeout(() => reportError(new Error("lost")))).catch(() => {});
  const workers = page.workers();
  await Promise.all(workers.flatMap((worker) => [once(worker, "close"), crash(worker)]));
  await page.getByLabel("Engine").selectOption("induction");
  await page.getByLabel("Bound", { exact: true }).fill("1");
  await shows(".specs", "? open");
});

test("a link opens the work elsewhere, and displaces nothing for good", async () => {
  await open("Minimize");
  await type("Function", "shared = α + α'β");
  await click("Share");
  const link = await page.getByLabel("Link").inputValue();
  const { page: other } = await visit(link);
  await other.locator("#sop", { hasText: "α + β" }).waitFor();
  await other.close();
  await type("Function", "mine = u + u'w");
  await page.goto(link);
  await shows("#sop", "α + β");
  await click("↶ Back to my work");
  await shows("#sop", "u + w");
  await page.goto(link.slice(0, -8));
  await shows("[role=status]", "damaged");
  await shows("#sop", "u + w");
});

test("a link and a storage of version 1 open", async () => {
  const sample = (name) => readFileSync(join(root, "tests/formats", name), "utf8").trim();
  await page.evaluate(
    (text) => localStorage.setItem("cofactor.work.1", text),
    sample("storage-1.json"),
  );
  await page.reload();
  await shows("#sop", "kept = a + b");
  await open("Diagrams");
  await shows("#values", "f = 1");
  await open("Circuits");
  await shows("#simulation", "Cycle 2");
  await page.goto(url + sample("link-1.txt"));
  await shows(".console", "invariant p | !p  is true");
  await button("↶ Back to my work").waitFor();
});

test("no tool is wider than a phone", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const [tool, example, sign] of [
    ["Minimize", "Seven-segment decoder", "#steps table"],
    ["Diagrams", "Adder, bad order", ".sheet"],
    ["Circuits", "Counter", ".sheet"],
    ["Models", "River crossing", ".trace"],
  ]) {
    await open(tool);
    await click(example);
    await page.locator(sign).first().waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, tool);
  }
});

test("Firefox minimizes and checks", async (context) => {
  const probe = `for (const [tool, sign] of [["minimize", "proven minimal"], ["models", "The loop starts"]]) {
    const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { src: "${url}#" + tool }));
    while (!frame.contentDocument?.body?.textContent.includes(sign)) await new Promise((go) => setTimeout(go, 50));
  }
  dump("both work\\n");`;
  writeFileSync(join(folder, "probe.html"), `<body><script type="module">${probe}</script>`);
  mkdirSync(join(folder, "profile"));
  // With no name resolution, the browser reaches this test's server alone.
  const settings = ["browser.dom.window.dump.enabled", "network.dns.disabled"];
  writeFileSync(
    join(folder, "profile/user.js"),
    settings.map((name) => `user_pref("${name}", true);\n`).join(""),
  );
  const flags = [
    "--headless",
    "--no-remote",
    "--profile",
    join(folder, "profile"),
    `${origin}/probe.html`,
  ];
  const browser = spawn(firefox(), flags, { stdio: ["ignore", "pipe", "ignore"], timeout: 90_000 });
  context.after(() => browser.kill() && once(browser, "exit"));
  for await (const line of createInterface(browser.stdout)) if (line === "both work") return;
  assert.fail("Firefox gave no answer");
});

test("after one visit every tool works without the server", async () => {
  const { page: fresh, errors } = await visit(url);
  await fresh.waitForFunction(() => navigator.serviceWorker.controller);
  renameSync(join(folder, "course"), join(folder, "gone"));
  await fresh.context().setOffline(true);
  await fresh.reload();
  for (const [tool, sign] of [
    ["Minimize", ".cell"],
    ["Diagrams", ".sheet"],
    ["Circuits", ".sheet"],
    ["Models", ".trace"],
  ]) {
    await fresh.getByRole("link", { name: tool }).click();
    await fresh.locator(`[aria-current]:has-text("${tool}")`).waitFor();
    await fresh.locator(sign).first().waitFor();
  }
  assert.deepEqual(errors, []);
});

test("npm start serves the site", async (context) => {
  const server = spawn(process.execPath, ["scripts/start.js", "--port", "0"], {
    cwd: root,
    stdio: ["ignore", "pipe", "inherit"],
  });
  context.after(() => server.kill());
  let address;
  for await (const line of createInterface(server.stdout))
    if ((address = /http:\S+/.exec(line)?.[0])) break;
  await (await visit(address)).page.locator("#sop", { hasText: "proven minimal" }).waitFor();
});
