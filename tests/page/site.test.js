// What holds throughout the site: its looks, its manual, its weight, offline use, Firefox and
// `npm start`.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { firefox } from "../../scripts/setup.js";
import { root, scratch } from "../install.js";
import { serve, visit } from "./browser.js";
import { DESKTOP, PHONE, folder, origin, url, visitor } from "./site.js";
import { eventually } from "./user.js";

const TOOLS = [
  ["Minimize", "Seven-segment decoder", "#steps table"],
  ["Diagrams", "Adder, bad order", ".sheet"],
  ["Circuits", "Counter", ".sheet"],
  ["Models", "River crossing", ".trace"],
];

async function* eachTool(user) {
  for (const [tool, example, sign] of TOOLS) {
    await user.go(tool);
    await user.click(example);
    await user.shows("#title", example);
    await user.shows(sign);
    yield tool;
  }
}

for (const system of ["light", "dark"]) {
  test(`the theme's button changes the colours, on a ${system} system too`, async (t) => {
    const user = await visitor(t, "", { colorScheme: system });
    const isDark = (selector) =>
      user.page
        .locator(selector)
        .evaluate((part) => parseInt(getComputedStyle(part).backgroundColor.slice(4)) < 128);
    const looks = async () => [await isDark("html"), await isDark("#sop")];
    assert.deepEqual(await looks(), Array(2).fill(system === "dark"));
    await user.click(system === "dark" ? "Light" : "Dark");
    assert.deepEqual(await looks(), Array(2).fill(system !== "dark"));
    await user.page.reload();
    assert.deepEqual(await looks(), Array(2).fill(system !== "dark"));
  });
}

test("the panels fill the window, and what is cut off has a cue", async (t) => {
  const user = await visitor(t);
  for (const viewport of [DESKTOP, { width: 1920, height: 1080 }]) {
    await user.page.setViewportSize(viewport);
    for await (const tool of eachTool(user)) {
      const box = await user.page.locator(".view > :last-child").boundingBox();
      assert.ok(Math.abs(viewport.height - box.y - box.height) < 25, tool);
      assert.equal(
        await user.page.evaluate(() => document.documentElement.scrollHeight),
        viewport.height,
      );
      const unmarked = (frames) =>
        frames
          .filter((frame) => frame.scrollHeight - frame.scrollTop > frame.clientHeight + 2)
          .filter(
            (frame) => !/inset/.test(getComputedStyle(frame.parentElement, "::after").boxShadow),
          )
          .map((frame) => frame.outerHTML.slice(0, 80));
      const frames = user.page.locator(".root, .scroll > div, .cm-scroller");
      await eventually(async () => assert.deepEqual(await frames.evaluateAll(unmarked), []));
    }
  }
});

test("no tool is wider than a phone, and its controls suit a finger", async (t) => {
  const user = await visitor(t, "", PHONE);
  for await (const tool of eachTool(user)) {
    assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360, tool);
    // Terms and links stand in lines of text.
    const controls = user.page.locator("button:not(.term, .link), select, nav a, .button, .check");
    const small = await controls.evaluateAll((all) =>
      all
        .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 44)
        .map(({ outerHTML }) => outerHTML),
    );
    assert.deepEqual(small, [], tool);
  }
});

test("a visitor is told what the tool does, and the manual is a click away", async (t) => {
  const user = await visitor(t);
  await user.shows("header", "smallest form, with proof");
  await user.type("Function", "kept = a");
  await user.go("Manual");
  await user.shows("article h2", "The workbench");
  await user.audit();
  const pages = user.page.getByRole("navigation", { name: "Pages" }).getByRole("link");
  assert.equal(
    await pages.count(),
    readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")).length,
  );
  await user.go("the shell");
  const heading = user.page.getByRole("heading", { name: "The shell" });
  await eventually(async () => assert.ok(Math.abs((await heading.boundingBox()).y) < 50));
  await user.go("Minimize");
  await user.holds("Function", "kept = a");
});

for (const [tool, sign] of [
  ["minimize", "#steps table"],
  ["diagrams", ".sheet"],
]) {
  test(`the first screen of ${tool} needs at most 400 KB gzipped`, async (t) => {
    const sent = [];
    const user = await visitor(t, `${await serve(folder, { sent })}/course/tools/#${tool}`);
    await user.shows(sign);
    const bytes = sent.reduce((sum, [, size]) => sum + size, 0);
    t.diagnostic(`${bytes} bytes`);
    assert.ok(bytes <= 400_000, sent.join("\n"));
  });
}

test("Firefox minimizes and checks", async (context) => {
  const probe = `for (const [tool, sign] of [["minimize", "proven minimal"], ["models", "The loop starts"]]) {
    const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { src: "${url}#" + tool, width: 600, height: 600 }));
    const shown = () => frame.contentDocument?.querySelector(".stage > *")?.shadowRoot.textContent;
    while (!shown()?.includes(sign)) await new Promise((go) => setTimeout(go, 50));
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

test("after one visit all works offline, on a host that redirects index.html too", async (t) => {
  const copy = scratch();
  cpSync(join(folder, "course"), copy, { recursive: true });
  const host = await serve(copy, { redirects: true });
  const user = await visitor(t, `${host}/tools/index.html`, { serviceWorkers: "allow" });
  await user.page.waitForFunction(() => navigator.serviceWorker.controller);
  await user.page.reload();
  await user.shows("#sop", "proven minimal");
  rmSync(join(copy, "tools"), { recursive: true });
  await user.page.context().setOffline(true);
  await user.page.reload();
  for await (const tool of eachTool(user)) await user.shows("[aria-current]", tool);
  await user.go("Manual");
  await user.go("Embedding");
  await user.shows("article", "cofactor-function");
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
