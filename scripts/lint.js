// Formatting, lints, types and the build without std.

import { join } from "node:path";
import { WASM, libclang, nodeModules, wasmTarget } from "./setup.js";
import { nodeTool, root, run } from "./shell.js";

nodeModules();
const env = wasmTarget();
const strictly = ["--", "-D", "warnings"];
run(["cargo", "fmt", "--check"]);
run(["cargo", "clippy", "--locked", "--all-targets", "--all-features", ...strictly]);
run(["cargo", "clippy", "--locked", "--tests", "--all-features", "--target", WASM, ...strictly], { env });
run(["cargo", "build", "--locked", "--no-default-features"], {
  env: { RUSTFLAGS: "-D warnings", CARGO_TARGET_DIR: join(root, "target/no-std") },
});
run(["cargo", "doc", "--locked", "--no-deps"], { env: { RUSTDOCFLAGS: "-D warnings" } });

libclang();
const bench = { cwd: join(root, "bench/native"), env: { CARGO_TARGET_DIR: join(root, "target/bench") } };
run(["cargo", "fmt", "--check"], bench);
run(["cargo", "clippy", "--locked", "--all-features", ...strictly], bench);

run([...nodeTool("prettier/bin/prettier.cjs"), "--check", "."]);
run([...nodeTool("eslint/bin/eslint.js"), "--max-warnings", "0", "."]);
for (const project of ["js", "www", "."]) run([...nodeTool("typescript/bin/tsc"), "--noEmit", "-p", project]);
