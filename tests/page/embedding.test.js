// The package and its worker work in a new Vite app and in a plain script tag.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build, createServer, preview } from "vite";
import { installed, tarball } from "../install.js";
import { serve, visit } from "./browser.js";

const project = installed(tarball());
const use = (from) =>
  `<script type="module">import { minimize } from "${from}"; document.title = minimize("a'b + ab").text;</script>`;
writeFileSync(join(project, "index.html"), use("cofactor"));
writeFileSync(join(project, "plain.html"), use("./node_modules/cofactor/pkg/index.js"));
const inWorker = (from) =>
  `<script type="module">import { createWorker } from "${from}";
  createWorker().run("minimize", ["a'b + ab"]).then(({ text }) => (document.title = text));</script>`;
writeFileSync(join(project, "worker.html"), inWorker("cofactor/worker"));
writeFileSync(join(project, "plain-worker.html"), inWorker("./node_modules/cofactor/pkg/worker/index.js"));
const app = {
  root: project,
  configFile: false,
  build: { rollupOptions: { input: ["index.html", "worker.html"].map((name) => join(project, name)) } },
  logLevel: "error",
  server: { host: "127.0.0.1", port: 0 },
  preview: { host: "127.0.0.1", port: 0 },
};

async function works(url) {
  const { page, errors } = await visit(url);
  await page.waitForFunction(() => document.title).catch(() => assert.fail(errors.join() || "no answer"));
  assert.equal(await page.title(), "b");
  await page.close();
}

test("Vite's development server", async (context) => {
  const server = await (await createServer(app)).listen();
  context.after(() => server.close());
  for (const name of ["", "worker.html"]) await works(server.resolvedUrls.local[0] + name);
});

test("a Vite build", async (context) => {
  await build(app);
  const server = await preview(app);
  context.after(() => server.close());
  for (const name of ["", "worker.html"]) await works(server.resolvedUrls.local[0] + name);
});

test("a script tag", async () => {
  const origin = await serve(project);
  for (const name of ["plain.html", "plain-worker.html"]) await works(`${origin}/${name}`);
});
