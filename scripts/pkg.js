// Builds `pkg/` from `src/` and `js/`. With `--names`, the wasm keeps its function names, for a
// profiler. With `--js`, the wasm stays as it is. Neither gives a `pkg/` that may be committed.

import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleElements } from "./elements.js";
import { RECORD, fingerprint } from "./fingerprint.js";
import { nodeModules } from "./setup.js";
import { nodeTool, root, run } from "./shell.js";
import { buildModules } from "./wasm.js";

const names = process.argv.includes("--names");
const keepsWasm = process.argv.includes("--js");
nodeModules();
const pkg = join(root, "pkg");
mkdirSync(pkg, { recursive: true });
for (const name of readdirSync(pkg).filter((name) => name !== "wasm" || !keepsWasm))
  rmSync(join(pkg, name), { recursive: true });
if (!keepsWasm) await buildModules(names);
run([...nodeTool("typescript/bin/tsc"), "-p", "js"]);
run([process.execPath, "scripts/inline.js"]);
await bundleElements();
chmodSync(join(root, "pkg/cli/main.js"), 0o755);
if (!names && !keepsWasm) writeFileSync(join(root, RECORD), fingerprint());
