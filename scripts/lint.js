// Formatting, lints, types, the recorded API, the packed crate, and the build without std.

import { join } from "node:path";
import { WASM, cxx, libclang, nodeModules, wasmTarget } from "./setup.js";
import { nodeTool, root, run } from "./shell.js";

nodeModules();
const env = wasmTarget();
const strictly = ["--", "-D", "warnings"];
run(["cargo", "fmt", "--check"]);
run(["cargo", "clippy", "--locked", "--all-targets", "--all-features", ...strictly]);
run(["cargo", "clippy", "--locked", "--tests", "--all-features", "--target", WASM, ...strictly], {
  env,
});
run(["cargo", "build", "--locked", "--no-default-features"], {
  env: { RUSTFLAGS: "-D warnings", CARGO_TARGET_DIR: join(root, "target/no-std") },
});
run([process.execPath, "scripts/api.js", "--check"]); // It runs rustdoc.
run(["cargo", "package", "--locked", "--allow-dirty"]);

libclang();
cxx();
for (const folder of ["bench/native", "fuzz"]) {
  const crate = { cwd: join(root, folder), env: { CARGO_TARGET_DIR: join(root, "target/bench") } };
  run(["cargo", "fmt", "--check"], crate);
  run(["cargo", "clippy", "--locked", "--all-features", ...strictly], crate);
}

run([...nodeTool("prettier/bin/prettier.cjs"), "--check", "."]);
run([...nodeTool("eslint/bin/eslint.js"), "--max-warnings", "0", "."]);
for (const project of ["js", "js/elements", "www", "."])
  run([...nodeTool("typescript/bin/tsc"), "--noEmit", "-p", project]);
