// Builds the two WebAssembly modules, with their glue, into `pkg/wasm`.

import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { WASM, cargoHome, wasmBindgen, wasmTarget } from "./setup.js";
import { fail, nodeTool, root, run } from "./shell.js";
import { speedPatterns } from "./speed.js";

/**
 * Stable Rust has one optimization level for a whole crate, but LLVM takes a table of attributes by
 * symbol.
 * @param {string} unoptimized The crate as LLVM's text, where a comment gives each function's name.
 */
function sizeAttributes(unoptimized) {
  const functions = [
    ...unoptimized.matchAll(/^; (.*)\n(?:; Function Attrs: .*\n)?define .*?@(\w+)\(/gm),
  ];
  const patterns = speedPatterns();
  const unused = patterns.find((pattern) => !functions.some(([, name = ""]) => pattern.test(name)));
  if (unused) fail(`no function matches ${unused}`);
  const cold = functions.filter(([, name = ""]) => !patterns.some((pattern) => pattern.test(name)));
  return cold.map(([, , symbol]) => `${symbol},minsize\n${symbol},optsize\n`).join("");
}

/** @param {boolean} keepsNames Whether functions keep their names, for a profiler. */
export function buildModules(keepsNames) {
  const env = wasmTarget();
  wasmBindgen();
  const crate = ["--lib", "--release", "--locked", "--target", WASM, "--features", "wasm"];
  run(["cargo", "fetch", "--quiet", "--locked", "--target", WASM], { env }); // The crates' folders are named below.
  // No path of the building machine goes into the binary.
  const sources = join(cargoHome, "registry/src");
  const crates = existsSync(sources)
    ? readdirSync(sources).map((folder) => join(sources, folder))
    : [];
  const flags = [
    `--remap-path-prefix=${root}=`,
    ...crates.map((folder) => `--remap-path-prefix=${folder}=crates`),
    "-Csymbol-mangling-version=v0",
    "-Clink-arg=-zstack-size=2097152",
    "-Clink-arg=--export=__stack_pointer",
  ];
  // Other crates are compiled for size, but for the solver.
  const levels = ['profile.release.opt-level="z"', "profile.release.package.batsat.opt-level=3"];
  const configured = levels.flatMap((level) => ["--config", level]);
  const compile = (/** @type {string[]} */ ...more) =>
    run(["cargo", "rustc", ...crate, ...configured, "--crate-type", "cdylib", "--", ...more], {
      env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
    });
  const folder = join(env.CARGO_TARGET_DIR ?? "", WASM, "release");
  const finish = (/** @type {string} */ name, /** @type {string} */ level) => {
    const [out, wasm] = [join(root, "pkg/wasm"), join(root, `pkg/wasm/${name}_bg.wasm`)];
    const glue = [
      "--target",
      "web",
      "--omit-default-module-path",
      "--out-dir",
      out,
      "--out-name",
      name,
    ];
    run(["wasm-bindgen", ...glue, join(folder, "cofactor.wasm")]);
    rmSync(`${wasm}.d.ts`);
    if (keepsNames) return;
    // Functions compress better apart from their callers, and beside their namesakes.
    const layout = ["--one-caller-inline-max-function-size=0", "--reorder-functions-by-name"];
    const passes = [level, ...layout, "--strip-debug", "--strip-producers"];
    run([...nodeTool("binaryen/bin/wasm-opt"), ...passes, wasm, "-o", wasm]);
  };

  const [text, table] = [join(folder, "unoptimized.ll"), join(folder, "attributes.csv")];
  // This pass only lists the functions: nothing is optimized, and the linker just prints its
  // version.
  const listing = [
    "-Cno-prepopulate-passes",
    "-Clto=off",
    "-Clinker-plugin-lto",
    "-Clink-arg=--version",
  ];
  compile("-Copt-level=3", `--emit=llvm-ir=${text}`, ...listing);
  writeFileSync(table, sizeAttributes(readFileSync(text, "utf8")));
  compile("-Copt-level=3", `-Cllvm-args=-forceattrs-csv-path=${table}`);
  finish("cofactor", "-O2");
  compile("--cfg=lite");
  finish("lite", "-Oz");
}
