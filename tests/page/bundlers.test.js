// The programs of tests/bundlers, in a new project that has the packed package, through each
// bundler with no setting for Cofactor. Each formula is like `a'x + ax`, whose answer is `x`.

import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { build } from "vite";
import webpack from "webpack";
import { bundlers } from "../../scripts/setup.js";
import { installed, root, scratch, tarball } from "../install.js";
import { serve, visit } from "./browser.js";

/** What `answers.js` gives. */
const ANSWERS = "b c d e";

/** The elements of the Next.js page by their ids, with their text as the server sends it. */
const RENDERED = { server: "b", "server-lite": "c", client: "d", "client-lite": "d" };
/** The same once the browser has run the page. */
const HYDRATED = { ...RENDERED, client: "e", "client-lite": "e", worker: "f" };

// The project lies inside the folder that has Next.js, and finds it there as in a workspace. A copy
// would be slow, and Turbopack follows no link out of a workspace.
const project = installed(tarball(), bundlers());
cpSync(join(root, "tests/bundlers"), project, { recursive: true });
rmSync(join(project, "package-lock.json")); // A workspace has one, and Next.js warns of a second.
const require = createRequire(join(project, "package.json"));
const esbuild = require("esbuild");

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
const node = (cwd, ...args) =>
  promisify(execFile)(process.execPath, args, { cwd, env, timeout: 300_000 });

/** Runs a bundle in a folder of its own, from which no package can be found. */
async function printedAlone(name, code) {
  const folder = scratch();
  writeFileSync(join(folder, name), code);
  return (await node(folder, name)).stdout.trim();
}

/** Fails if a script in a folder has a wasm module inside. */
function assertNoWasmInScripts(folder) {
  const start = (name) =>
    /"(.{100})/.exec(readFileSync(join(project, "node_modules/cofactor/pkg/inline", name)))[1];
  const marks = ["whole-wasm.js", "lite-wasm.js"].map(start);
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  assert.notDeepEqual(scripts, []);
  for (const name of scripts) {
    const code = readFileSync(join(folder, name), "utf8");
    assert.ok(!marks.some((mark) => code.includes(mark)), `${name} has a wasm module inside`);
  }
}

test("Node itself gets the entries that read the files", async () => {
  const program = `for (const entry of ["", "/lite", "/worker"])
    console.log(import.meta.resolve("cofactor" + entry).split("/pkg/").at(-1));`;
  const { stdout } = await node(project, "--input-type=module", "--eval", program);
  assert.equal(stdout, "node.js\nlite/node.js\nworker/node.js\n");
});

for (const [format, name] of Object.entries({ cjs: "server.cjs", esm: "server.mjs" })) {
  test(`a server from esbuild, as ${format}`, async () => {
    const { warnings, outputFiles } = await esbuild.build({
      entryPoints: [join(project, "server.js")],
      bundle: true,
      platform: "node",
      format,
      write: false,
    });
    assert.deepEqual(warnings, []);
    assert.equal(await printedAlone(name, outputFiles[0].text), ANSWERS);
  });
}

test("a page from esbuild", async () => {
  const folder = scratch();
  const { warnings } = await esbuild.build({
    entryPoints: [join(project, "browser.js")],
    bundle: true,
    format: "esm",
    outdir: folder,
  });
  assert.deepEqual(warnings, []);
  writeFileSync(join(folder, "index.html"), '<script type="module" src="browser.js"></script>');
  const { page, errors } = await visit(await serve(folder));
  await page.waitForFunction(() => document.title).catch(() => assert.fail(errors.join()));
  assert.equal(await page.title(), ANSWERS);
});

const vite = { root: project, configFile: false, logLevel: "error" };

test("a server from Vite, with the package outside it", async () => {
  const { output } = await build({ ...vite, build: { ssr: "server.js", outDir: "external" } });
  assert.ok(output[0].imports.includes("cofactor"));
  assert.equal((await node(project, "external/server.js")).stdout.trim(), ANSWERS);
});

test("a server from Vite, with the package inside it", async () => {
  const { output } = await build({
    ...vite,
    ssr: { noExternal: true },
    build: { ssr: "server.js", write: false },
  });
  assert.equal(await printedAlone("server.mjs", output[0].code), ANSWERS);
});

test("pages from Vite and webpack have the wasm beside their scripts", async () => {
  const [fromVite, fromWebpack] = [scratch(), scratch()];
  const entry = join(project, "browser.js");
  await build({ ...vite, build: { rollupOptions: { input: entry }, outDir: fromVite } });
  assertNoWasmInScripts(fromVite);
  const stats = await promisify(webpack)({
    entry,
    mode: "development",
    output: { path: fromWebpack },
  });
  assert.deepEqual(stats.toJson().errors, []);
  assertNoWasmInScripts(fromWebpack);
});

const NEXT = require.resolve("next/dist/bin/next");

/** Starts the built Next.js app for the time of a test, and gives its address. */
async function startNext(context) {
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"];
  const stdio = ["ignore", "pipe", "inherit"];
  const server = spawn(process.execPath, args, { cwd: project, env, stdio });
  context.after(() => server.kill());
  let printed = "";
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => {
      printed += text;
      if (printed.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0]);
    });
    server.on("exit", () => reject(new Error(`Next.js ended: ${printed}`)));
  });
}

for (const [bundler, flags] of Object.entries({ Turbopack: [], webpack: ["--webpack"] })) {
  test(`Next.js with ${bundler}`, async (context) => {
    await node(project, NEXT, "build", ...flags);
    assertNoWasmInScripts(join(project, ".next/static"));
    const origin = await startNext(context);
    const textAt = async (path) => (await fetch(origin + path)).text();

    assert.equal(await textAt("/answer"), ANSWERS);
    const sent = [...(await textAt("/")).matchAll(/<p id="(.*?)">(.*?)</g)];
    assert.deepEqual(Object.fromEntries(sent.map(([, id, text]) => [id, text])), RENDERED);

    const { page, errors } = await visit(origin);
    for (const [id, text] of Object.entries(HYDRATED)) {
      await page
        .locator(`#${id}:text-is("${text}")`)
        .waitFor()
        .catch(async () => assert.fail(`#${id}: ${await page.innerText("main")} ${errors.join()}`));
    }
    await page.locator("#sop .term", { hasText: "g" }).waitFor();
    assert.deepEqual(errors, []);
  });
}
