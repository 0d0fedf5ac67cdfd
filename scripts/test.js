// Installs what is missing, builds from source and runs every test: `npm test -- [STAGE...]`.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  browser,
  designTools,
  firefox,
  nodeModules,
  rust,
  wasmBindgen,
  wasmPack,
  wasmTarget,
} from "./setup.js";
import { fail, root, run } from "./shell.js";

/**
 * @param {string} folder
 * @param {number} atOnce How many files run at the same time.
 */
function nodeTests(folder, atOnce = 1) {
  const files = readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.js"));
  run([
    process.execPath,
    "--test",
    `--test-concurrency=${atOnce}`,
    ...files.map((name) => join(folder, name)),
  ]);
}

/** @type {Record<string, () => void>} */
const stages = {
  types: () => run([process.execPath, "scripts/types.js", "--check"]),
  native() {
    rust();
    run(["cargo", "test", "--locked"]);
  },
  wasm() {
    const env = wasmTarget();
    wasmBindgen();
    wasmPack();
    const { chromium, driver } = browser();
    const settings = join(root, "target/webdriver.json");
    const args = [
      "--disable-gpu",
      "--disable-background-networking",
      "--disable-component-update",
      "--no-first-run",
    ];
    mkdirSync(join(root, "target"), { recursive: true });
    writeFileSync(settings, JSON.stringify({ "goog:chromeOptions": { binary: chromium, args } }));
    run(
      [
        "wasm-pack",
        "test",
        "--mode",
        "no-install",
        "--headless",
        "--chrome",
        "--chromedriver",
        driver,
        "--test",
        "browser",
      ],
      {
        env: {
          ...env,
          WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
          WASM_BINDGEN_TEST_TIMEOUT: "300",
        },
      },
    );
  },
  build: () => run([process.execPath, "scripts/pkg.js"]),
  js() {
    designTools();
    nodeTests("tests/js");
  },
  page() {
    process.env.CHROMIUM = browser().chromium;
    process.env.FIREFOX = firefox();
    // These spend much of their time waiting, and none looks at a clock.
    nodeTests("tests/page", 2);
  },
};

nodeModules();
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(stages)) {
  console.log(`\n== ${name}`);
  (stages[name] ?? fail(`unknown stage ${name}; choose from ${Object.keys(stages).join(", ")}`))();
}
