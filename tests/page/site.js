// The built site, served from a sub-path, and new visitors to it.

import assert from "node:assert/strict";
import { join } from "node:path";
import { build } from "vite";
import { root, scratch } from "../install.js";
import { launch, serve } from "./browser.js";
import { userOf } from "./user.js";

export const folder = scratch();
await build({
  root: join(root, "www"),
  logLevel: "warn",
  build: { outDir: join(folder, "course/tools") },
});
export const origin = await serve(folder, { headers: { "access-control-allow-origin": "*" } });
export const url = `${origin}/course/tools/`;

const browser = await launch();

export const DESKTOP = { width: 1366, height: 768 };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/**
 * A user with an empty browser, at an address of the site. `newTab` gives another tab of the same
 * browser. The test fails on an uncaught error, and on a request to a host that is not the test's.
 */
export async function visitor(test, address = "", options = {}) {
  const context = await browser.newContext({
    viewport: DESKTOP,
    serviceWorkers: "block",
    ...options,
  });
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error()));
  context.on("request", (request) => {
    if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
  });
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  const newTab = async (place = "") => {
    const page = await context.newPage();
    await page.goto(new URL(place, url).href);
    return { ...userOf(page), newTab };
  };
  return newTab(address);
}
