// The package as a whole: its speed in Chromium, its download, its first answer and its largest
// diagram.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { fail, output, root } from "../scripts/shell.js";
import { jobs } from "./jobs.js";
import { launchChromium, median, printTable, summary } from "./report.js";

/** @typedef {import("./run.js").Settings} Settings */

/**
 * What a module prints as JSON, in a process of its own.
 * @param {string} code
 */
function inNode(code) {
  return JSON.parse(
    output([process.execPath, "--input-type=module", "--eval", code]) ?? fail(`failed: ${code}`),
  );
}

/**
 * The value of an expression in a new page that can import this repository's files, and the files
 * that it asked for.
 * @param {import("playwright-core").Browser} browser
 * @param {string} expression
 */
async function inPage(browser, expression) {
  const [page, files] = [await browser.newPage(), /** @type {string[]} */ ([])];
  const body = '<script type="importmap">{ "imports": { "cofactor": "/pkg/index.js" } }</script>';
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ contentType: "text/html", body });
    files.push(join(root, pathname));
    return route.fulfill({ path: join(root, pathname) });
  });
  await page.goto("http://bench.invalid/"); // The route answers every request.
  const value = await page.evaluate(expression);
  await page.close();
  return { value, files };
}

/** @param {Settings} settings */
export async function chromium({ rounds, only }) {
  const browser = await launchChromium();
  const results = [];
  for (const name of Object.keys(jobs).filter((job) => job.includes(only))) {
    const runs = [];
    while (runs.length < rounds) {
      const call = `.then(({ timed }) => timed("${name}"))`;
      const node = inNode(`console.log(JSON.stringify(await import("./bench/jobs.js")${call}))`);
      const { value: page } = await inPage(browser, `import("/bench/jobs.js")${call}`);
      if (node.answer !== page.answer)
        fail(`${name}: ${node.answer} in Node, and ${page.answer} in Chromium`);
      runs.push({ node: node.seconds, page: page.seconds });
    }
    const node = median(runs.map((run) => run.node));
    results.push({ name, node, ratio: median(runs.map((run) => run.page)) / node });
  }
  await browser.close();
  const ratios = results.map(({ ratio }) => ratio);
  printTable(
    `The same jobs in Chromium ${browser.version()}`,
    ["Job", "Node, s", "Chromium / Node"],
    [
      ...results.map(({ name, node, ratio }) => [name, node.toFixed(2), ratio.toFixed(2)]),
      ["Geometric mean", "", summary(ratios)],
    ],
  );
  return ratios;
}

/** @param {Settings} settings */
export async function loading({ rounds }) {
  const browser = await launchChromium();
  const kilobytes = (/** @type {string[]} */ files) =>
    Math.round(
      files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) /
        1000,
    );
  const entries = [];
  for (const [entry, folder] of Object.entries({ cofactor: "pkg", "cofactor/lite": "pkg/lite" })) {
    const { files } = await inPage(browser, `import("/${folder}/index.js").then(() => null)`);
    const code = `const start = performance.now();
      const { minimize } = await import("${entry}");
      const imported = performance.now();
      minimize("a'b + ab + ab'");
      console.log(JSON.stringify([imported - start, performance.now() - imported]));`;
    /** @type {[number, number][]} */
    const runs = Array.from({ length: 5 * rounds }, () => inNode(code));
    entries.push({
      entry,
      wasm: kilobytes(files.filter((file) => file.endsWith(".wasm"))),
      all: kilobytes(files),
      importing: median(runs.map(([time]) => time)),
      answering: runs.map(([, time]) => time),
    });
  }
  await browser.close();
  printTable(
    "Loading",
    ["Entry", "wasm, KB gzipped", "With its scripts", "Import, ms", "Then the first answer, ms"],
    entries.map(({ entry, wasm, all, importing, answering }) => [
      entry,
      wasm,
      all,
      importing.toFixed(0),
      median(answering).toFixed(0),
    ]),
  );
  return entries;
}

/** The equality of two words of 24 bits, with one word wholly above the other. */
export function capacity() {
  /** @type {{ nodes: number, models: string, seconds: number, peakBytes: number }} */
  const built = inNode(`import { Manager } from "cofactor";
    const [manager, start] = [new Manager(), performance.now()];
    const [a, b] = ["a", "b"].map((word) => Array.from({ length: 24 }, (_, at) => manager.variable(word + at)));
    let equal = manager.true.clone();
    for (let at = 23; at >= 0; at--) {
      const before = equal;
      equal = before.and(a[at].xor(b[at]).not());
      before.dispose();
    }
    const [nodes, models] = [equal.nodeCount(), String(equal.satCount())];
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ nodes, models, seconds, peakBytes: manager.statistics().peakBytes }));`);
  if (built.models !== String(2 ** 24)) fail(`the equality has ${built.models} models`);
  const row = [built.nodes, built.seconds.toFixed(1), (built.peakBytes / 2 ** 30).toFixed(2)];
  printTable(
    "One large diagram, built and counted",
    ["Nodes", "Seconds", "Peak of the store, GiB"],
    [row],
  );
  return built;
}
