// The files of docs/embedding.md, in a new project that has the packed package. Each ends with the
// answer `b`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { build, createServer, preview } from "vite";
import webpack from "webpack";
import { installed, root, tarball } from "../install.js";
import { blocksOf } from "../manual.js";
import { serve, visit } from "./browser.js";

const project = installed(tarball());
const save = (file, content) => (writeFileSync(join(project, file), content), file);
const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" });
const pageOf = (script, kind = 'type="module"') =>
  save(`${script.replace(/\W/g, "-")}.html`, `<script ${kind} src="${script}"></script>`);

const blockOf = (name) => blocksOf("docs/embedding.md").find(({ file }) => file === name).code;
const files = blocksOf("docs/embedding.md").map(({ file, code }) => save(file, code));
const scripts = files.filter((file) => /\.[jt]s$/.test(file) && file !== "jobs.ts");
const pages = scripts.map((script) => pageOf(script));
const app = {
  root: project,
  configFile: false,
  build: { rollupOptions: { input: pages.map((name) => join(project, name)) } },
  worker: { format: "es" },
  logLevel: "error",
  server: { host: "127.0.0.1", port: 0 },
  preview: { host: "127.0.0.1", port: 0 },
};

async function work(origin, names) {
  const { page, errors } = await visit("about:blank");
  for (const name of names) {
    await page.goto(new URL(name, origin).href);
    await page
      .waitForFunction(() => document.title)
      .catch(() => assert.fail(`${name}: ${errors.join() || "no answer"}`));
    assert.equal(await page.title(), "b", name);
  }
}

test("Node", () => assert.equal(node("use.cjs"), "b\n"));

test("loading by hand in Node, after a call that is too early and a load that fails", () => {
  const program = `import { readFileSync } from "node:fs";
    import { Manager, load, loadSync, minimize } from "cofactor/manual";
    const calls = [() => minimize("a"), () => new Manager(), () => loadSync(new Uint8Array(8)), () => load()];
    for (const call of calls) await Promise.resolve().then(call).catch(({ name, code }) => console.log(name, code));
    await load(readFileSync(new URL(import.meta.resolve("cofactor/cofactor.wasm"))));
    console.log(minimize("a'b + ab").text);`;
  assert.equal(
    node(save("manual.mjs", program)),
    `${"CofactorError file\n".repeat(3)}CofactorError invalid-argument\nb\n`,
  );
});

test("the examples in TypeScript have sound types", () => {
  const typed = files.filter((file) => file.endsWith(".ts"));
  const flags = ["--noEmit", "--strict", "--module", "nodenext"];
  assert.equal(node(join(root, "node_modules/typescript/bin/tsc"), ...flags, ...typed), "");
});

test("Vite's development server", async (context) => {
  const server = await (await createServer(app)).listen();
  context.after(() => server.close());
  await work(server.resolvedUrls.local[0], pages);
});

test("a Vite build", async (context) => {
  await build(app);
  const server = await preview(app);
  context.after(() => server.close());
  await work(server.resolvedUrls.local[0], pages);
});

test("a webpack build", async () => {
  const entry = {
    app: "./app.js",
    small: "./small.js",
    "in-worker": "./in-worker.js",
    lesson: `./${save("lesson-js.js", blockOf("lesson.ts"))}`,
  };
  const stats = await promisify(webpack)({
    context: project,
    entry,
    mode: "production",
    output: { path: join(project, "packed") },
  });
  assert.deepEqual(stats.toJson().errors, []);
  await work(
    await serve(project),
    Object.keys(entry).map((name) => pageOf(`packed/${name}.js`, "defer")),
  );
});

test("script tags: modules, a worker, and a classic one", async () => {
  const pkg = "./node_modules/cofactor/pkg";
  const inWorker = blockOf("in-worker.js");
  const classic = `<script>import("${pkg}/index.js").then(({ minimize }) => (document.title = minimize("b + ab").text))</script>`;
  await work(await serve(project), [
    "plain.html",
    pageOf(save("unbundled.js", inWorker.replace("cofactor/worker", `${pkg}/worker/index.js`))),
    save("classic.html", classic),
  ]);
});

test("the script tag of the elements, in the guide and in the README", async () => {
  const { file, code } = blocksOf("README.md").find(({ language }) => language === "html");
  const origin = await serve(project);
  const { page } = await visit("about:blank");
  for (const name of ["lesson.html", save(file, code)]) {
    await page.goto(`${origin}/${name}`);
    await page.locator("#sop", { hasText: "F = b" }).waitFor();
  }
});
