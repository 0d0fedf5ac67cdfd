// A user's ways of acting on a page, and of looking at it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import axe from "axe-core";

export const HOSTILE = "<img src=x onerror=alert(1)>";

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

/** Waits until a check passes, and otherwise fails as it last did. */
export async function eventually(check) {
  for (const end = Date.now() + PATIENCE_MS; ; await new Promise((go) => setTimeout(go, 40))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export function userOf(page) {
  page.setDefaultTimeout(PATIENCE_MS);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const click = (name) => button(name).first().click();
  const text = (selector) => page.locator(selector).first().innerText();
  return {
    page,
    button,
    field,
    click,
    text,
    texts: (selector) => page.locator(selector).allInnerTexts(),
    type: (name, value) => field(name).fill(value),
    press: (keys) => page.keyboard.press(keys),
    choose: (name, option) => page.getByRole("combobox", { name }).selectOption(option),
    shows: (selector, hasText) => page.locator(selector, { hasText }).first().waitFor(),
    lacks: (selector, hasText) =>
      page.locator(selector, { hasText }).first().waitFor({ state: "hidden" }),
    holds: (name, value) =>
      eventually(async () => assert.equal(await field(name).inputValue(), value)),
    go: (tool) => page.getByRole("link", { name: tool, exact: true }).first().click(),

    /** Replaces an editor's text. */
    async edit(value) {
      await page.locator(".cm-content").click();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(value);
    },

    /** Picks files, given as `{name: content}`. */
    pick(label, files) {
      const picked = Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "application/octet-stream",
        buffer: Buffer.from(content),
      }));
      return page.getByLabel(label, { exact: true }).setInputFiles(picked);
    },

    /** The file that a button saves. */
    async saved(name, within = page) {
      const saving = within.getByRole("button", { name, exact: true }).first().click();
      const [download] = await Promise.all([page.waitForEvent("download"), saving]);
      return {
        name: download.suggestedFilename(),
        text: readFileSync(await download.path(), "utf8"),
      };
    },

    /** Whether all of a part is inside the frame that scrolls it. */
    isInView: (part) =>
      part.evaluate((element) => {
        const box = element.getBoundingClientRect();
        const frame = element.closest(".scroll").getBoundingClientRect();
        const [left, top] = [box.left - frame.left, box.top - frame.top];
        return Math.min(left, top, frame.right - box.right, frame.bottom - box.bottom) >= -1;
      }),

    /** Fails if a name has become markup, or axe-core finds something serious in either theme. */
    async audit() {
      assert.equal(await page.locator("img").count(), 0);
      await page.evaluate(axe.source);
      for (let theme = 0; theme < 2; theme++) {
        await page.getByRole("button", { name: /^(Dark|Light)$/ }).click();
        const { violations } = await page.evaluate(() =>
          window.axe.run({ resultTypes: ["violations"] }),
        );
        const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
        assert.deepEqual(
          serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
      }
    },
  };
}
