// Headless browsers and static servers that last as long as a test file.

import { readFile } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after } from "node:test";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { browser as paths } from "../../scripts/setup.js";

const open = [];
after(() => Promise.all(open.map((resource) => resource.close())));

export async function launch(flags = []) {
  const args = [
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    ...flags,
  ];
  const browser = await chromium.launch({ executablePath: paths().chromium, args });
  open.push(browser);
  return browser;
}

/** A page at an address, with the list of its uncaught errors. */
export async function visit(url, flags = []) {
  const page = await (await launch(flags)).newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);
  return { page, errors };
}

/**
 * Serves a folder as a plain host would, knowing nothing of wasm, and gives its address. With
 * `redirects`, `index.html` leads to its folder. `sent` gets each path with its gzipped size.
 */
export async function serve(folder, { redirects = false, headers = {}, sent } = {}) {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
  const server = createServer(({ url }, response) => {
    if (redirects && url.endsWith("/index.html"))
      return response.writeHead(308, { location: url.slice(0, -"index.html".length) }).end();
    const file = join(folder, url.replace(/\/$/, "/index.html"));
    readFile(file, (error, content) => {
      if (!error) sent?.push([url, gzipSync(content).length]);
      const type = types[extname(file)] ?? "text/plain";
      response.writeHead(error ? 404 : 200, { "content-type": type, ...headers }).end(content);
    });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  open.push(server);
  return `http://127.0.0.1:${server.address().port}`;
}
