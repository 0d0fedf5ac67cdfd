// Builds `pkg/` from `src/` and `js/`. With `--names`, the wasm keeps its function names, for a
// profiler.

import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RECORD, fingerprint } from "./fingerprint.js";
import { nodeModules } from "./setup.js";
import { nodeTool, root, run } from "./shell.js";
import { buildModules } from "./wasm.js";

const names = process.argv.includes("--names");
nodeModules();
rmSync(join(root, "pkg"), { recursive: true, force: true });
await buildModules(names);
run([...nodeTool("typescript/bin/tsc"), "-p", "js"]);
chmodSync(join(root, "pkg/cli/main.js"), 0o755);
if (!names) writeFileSync(join(root, RECORD), fingerprint());
