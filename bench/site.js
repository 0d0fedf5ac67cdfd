// The site in Chromium: from a keystroke to its result, and the frames while a large diagram pans.

import { join } from "node:path";
import { build, preview } from "vite";
import { root } from "../scripts/shell.js";
import { launchChromium, median, printTable } from "./report.js";

const TEXT = "F = A'BC + AB'D + ABC'E + B'C'E' + CD'E + A'D";

/**
 * In the page: the milliseconds from an edit until the last change of the document that it causes.
 * @param {string} text
 * @returns {Promise<number>}
 */
async function settling(text) {
  const view = /** @type {ShadowRoot} */ (document.querySelector(".stage > *")?.shadowRoot);
  const field = /** @type {HTMLTextAreaElement} */ (view.querySelector("textarea"));
  const start = performance.now();
  let last = start;
  const observer = new MutationObserver(() => (last = performance.now()));
  observer.observe(view, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  field.value = text;
  field.dispatchEvent(new Event("input"));
  while (performance.now() < last + 200) await new Promise((resolve) => setTimeout(resolve, 20));
  observer.disconnect();
  return last - start;
}

/** In the page: the milliseconds of each frame while the picture scrolls to and fro. */
async function panning() {
  const view = document.querySelector(".stage > *")?.shadowRoot;
  const frame = /** @type {Element} */ (view?.querySelector(".picture [role=group]"));
  const times = [performance.now()];
  for (let step = 0; step < 180; step++) {
    frame.scrollBy(20, step % 60 < 30 ? 15 : -15);
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(2).map((time, at) => time - (times[at + 1] ?? 0));
}

export async function site() {
  const settings = { root: join(root, "www"), logLevel: /** @type {const} */ ("warn") };
  await build(settings);
  const server = await preview({ ...settings, preview: { host: "127.0.0.1", port: 0 } });
  const browser = await launchChromium();
  const page = await browser.newPage();
  /** @type {[string, number[]][]} */
  const results = [];
  for (const [tool, sign] of [
    ["minimize", "#steps table"],
    ["diagrams", ".sheet"],
  ]) {
    await page.goto(`${server.resolvedUrls?.local[0]}#${tool}`);
    await page.waitForSelector(sign ?? "");
    const times = [];
    for (let end = 5; end <= TEXT.length; end++) {
      if (/\S/.test(TEXT.charAt(end - 1)))
        times.push(await page.evaluate(settling, TEXT.slice(0, end)));
    }
    results.push([`A keystroke in ${tool}`, times]);
  }
  const pairs = Array.from({ length: 10 }, (_, at) => at);
  const head = [...pairs.map((at) => `a${at}`), ...pairs.map((at) => `b${at}`)].join(", ");
  await page
    .getByRole("textbox", { name: "Function" })
    .fill(`F(${head}) = ${pairs.map((at) => `a${at} b${at}`).join(" + ")}`);
  const size = await page.locator("#size", { hasText: /\d,\d{3}/ }).textContent();
  results.push([`A frame while ${size} pan`, await page.evaluate(panning)]);
  await browser.close();
  await server.close();
  const rows = results.map(([name, times]) => {
    const sorted = times.toSorted((a, b) => a - b);
    return [
      name,
      ...[median(times), sorted[Math.floor(0.95 * times.length)] ?? 0, sorted.at(-1) ?? 0].map(
        (time) => time.toFixed(0),
      ),
    ];
  });
  printTable("The site", ["Milliseconds", "Median", "95th percentile", "Slowest"], rows);
}
