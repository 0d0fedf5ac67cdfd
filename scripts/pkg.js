// Builds `pkg/` from `src/` and `js/`. With `--names`, the wasm keeps its function names, for a profiler.

import { chmodSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RECORD, fingerprint } from "./fingerprint.js";
import { WASM, cargoHome, nodeModules, wasmBindgen, wasmTarget } from "./setup.js";
import { nodeTool, root, run } from "./shell.js";

const names = process.argv.includes("--names");
nodeModules();
const env = wasmTarget();
wasmBindgen();

const crate = ["--lib", "--release", "--locked", "--target", WASM, "--features", "wasm"];
run(["cargo", "check", "--quiet", ...crate], { env }); // Fetches the crates, whose folders are named below.
// No path of the building machine goes into the binary.
const sources = join(cargoHome, "registry/src");
const crates = existsSync(sources) ? readdirSync(sources).map((folder) => join(sources, folder)) : [];
const flags = [
  `--remap-path-prefix=${root}=`,
  ...crates.map((folder) => `--remap-path-prefix=${folder}=crates`),
  "-Clink-arg=-zstack-size=2097152",
  "-Clink-arg=--export=__stack_pointer",
];
run(["cargo", "rustc", ...crate, "--crate-type", "cdylib"], {
  env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
});

const [pkg, wasm] = [join(root, "pkg"), join(root, "pkg/wasm/cofactor_bg.wasm")];
rmSync(pkg, { recursive: true, force: true });
const built = join(env.CARGO_TARGET_DIR ?? "", WASM, "release/cofactor.wasm");
run(["wasm-bindgen", "--target", "web", "--omit-default-module-path", "--out-dir", join(pkg, "wasm"), built]);
rmSync(`${wasm}.d.ts`);
run([
  ...nodeTool("binaryen/bin/wasm-opt"),
  "-O3",
  // Large functions that are merged into their one caller compress worse.
  "--one-caller-inline-max-function-size=40",
  ...(names ? ["-g"] : ["--strip-debug", "--strip-producers"]),
  wasm,
  "-o",
  wasm,
]);
run([...nodeTool("typescript/bin/tsc"), "-p", "js"]);
chmodSync(join(pkg, "cli/main.js"), 0o755);
if (!names) writeFileSync(join(root, RECORD), fingerprint());
