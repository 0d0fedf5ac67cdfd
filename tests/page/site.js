// The built site, served from a sub-path, and a user's ways of acting on it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import axe from "axe-core";
import { build } from "vite";
import { root, scratch } from "../install.js";
import { serve, visit } from "./browser.js";

export const HOSTILE = "<img src=x onerror=alert(1)>";

export const folder = scratch();
await build({
  root: join(root, "www"),
  logLevel: "warn",
  build: { outDir: join(folder, "course/tools") },
});
export const origin = await serve(folder);
export const url = `${origin}/course/tools/`;

export const { page, errors } = await visit("about:blank");
export const requests = [];
page.context().on("request", (request) => requests.push(request.url()));
page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 30_000));
after(() =>
  assert.deepEqual(
    [errors, requests.filter((own) => !own.includes(origin) && !own.startsWith("data:"))],
    [[], []],
  ),
);
await page.goto(url);

export const button = (name) => page.getByRole("button", { name, exact: true });
export const click = (name) => button(name).first().click();
export const type = (name, text) => page.getByRole("textbox", { name, exact: true }).fill(text);
export const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
export const open = (tool) => page.getByRole("link", { name: tool }).click();

/** Replaces an editor's text. */
export async function edit(text) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** The bytes of the file that a button saves, as Latin-1. */
export async function saved(name) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(name)]);
  return readFileSync(await download.path(), "latin1");
}

/** Fails if a name has become markup, or axe-core finds something serious in either theme. */
export async function audit() {
  assert.equal(await page.locator("img").count(), 0);
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() =>
      window.axe.run({ resultTypes: ["violations"] }),
    );
    const serious = violations.filter(
      ({ impact }) => impact === "serious" || impact === "critical",
    );
    assert.deepEqual(
      serious.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`),
      [],
    );
  }
}
