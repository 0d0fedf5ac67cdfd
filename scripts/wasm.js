// Builds the three WebAssembly modules, with their glue, into `pkg/wasm`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Binary } from "./binary.js";
import { compressibleOrder } from "./layout.js";
import { WASM, cargoHome, wasmBindgen, wasmTarget } from "./setup.js";
import { fail, nodeTool, root, run } from "./shell.js";
import { speedPatterns } from "./speed.js";

/**
 * The functions of libraries that become traps in the starter, as `needs_whole_module` is one in our
 * own code.
 */
const NOT_IN_STARTER = [
  // Panics, and with them the code at each caller that passes the facts for the message.
  /^core\S*::(panicking::|cell::panic_|str::slice_error_fail)/,
  /^<?(core|alloc)\S*.*::(\w+_fail|\w+_failed|capacity_overflow|handle_error)$/,
  // Floats with an exponent or a fixed precision, and the few that Grisu's algorithm gives up on.
  /^core\S*::flt2dec::strategy::dragon::/,
  /^core\S*::fmt::float::float_to_(exponential_common_\w+|decimal_common_exact)/,
  // Products of two numbers that each pass a machine word.
  /^num_bigint\S*::multiplication::mac3$/,
];

/** Functions compress better apart from their callers. */
const NO_INLINING = "--one-caller-inline-max-function-size=0";

const LAST_PASSES = ["--reorder-functions-by-name", "--strip-debug", "--strip-producers"];

/**
 * As `run`, but other work goes on meanwhile.
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [env]
 */
async function runInBackground([program = "", ...args], env) {
  const child = spawn(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: "inherit",
  });
  const stop = () => child.kill();
  process.once("exit", stop);
  await once(child, "exit");
  process.off("exit", stop);
  if (child.exitCode !== 0) fail(`failed: ${program} ${args.join(" ")}`);
}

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

/** The flags of `rustc` for every crate. */
function commonFlags() {
  // No path of the building machine goes into the binary.
  const sources = join(cargoHome, "registry/src");
  const crates = existsSync(sources)
    ? readdirSync(sources).map((folder) => join(sources, folder))
    : [];
  return [
    `--remap-path-prefix=${root}=`,
    ...crates.map((folder) => `--remap-path-prefix=${folder}=crates`),
    "-Csymbol-mangling-version=v0",
    "-Clink-arg=-zstack-size=2097152",
    "-Clink-arg=--export=__stack_pointer",
  ];
}

/** @param {NodeJS.ProcessEnv} env */
function releaseFolder(env) {
  return join(env.CARGO_TARGET_DIR ?? "", WASM, "release");
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {...string} flags Those of `rustc` for this crate alone.
 */
function compile(env, ...flags) {
  const crate = ["--lib", "--release", "--locked", "--target", WASM, "--features", "wasm"];
  // Other crates are compiled for size, but for the solver.
  const levels = ['profile.release.opt-level="z"', "profile.release.package.batsat.opt-level=3"];
  const configured = levels.flatMap((level) => ["--config", level]);
  return runInBackground(
    ["cargo", "rustc", ...crate, ...configured, "--crate-type", "cdylib", "--", ...flags],
    { ...env, CARGO_ENCODED_RUSTFLAGS: commonFlags().join("\x1f") },
  );
}

/**
 * Puts what was compiled last into `pkg/wasm`, with its glue, and gives the module's path.
 * @param {NodeJS.ProcessEnv} env
 * @param {string} name
 */
async function bind(env, name) {
  const out = join(root, "pkg/wasm");
  const glue = ["--target", "web", "--omit-default-module-path"];
  const files = ["--out-dir", out, "--out-name", name, join(releaseFolder(env), "cofactor.wasm")];
  await runInBackground(["wasm-bindgen", ...glue, ...files]);
  const wasm = join(out, `${name}_bg.wasm`);
  rmSync(`${wasm}.d.ts`);
  return wasm;
}

/**
 * @param {string} wasm
 * @param {...string} passes
 */
function optimize(wasm, ...passes) {
  const wasmOpt = nodeTool("binaryen/bin/wasm-opt");
  return runInBackground([...wasmOpt, NO_INLINING, ...passes, wasm, "-o", wasm]);
}

/**
 * Makes a module as small as it gets when gzipped.
 * @param {string} wasm
 * @param {RegExp[]} dropped The names of the functions that become traps.
 */
async function shrink(wasm, dropped) {
  const compiled = new Binary(readFileSync(wasm));
  for (const pattern of dropped) compiled.snip(pattern);
  writeFileSync(wasm, compiled.bytes());
  await optimize(wasm, "-Oz", "--reorder-functions", "--debuginfo");

  // The only order that `wasm-opt` can be given is that of the names.
  const optimized = new Binary(readFileSync(wasm));
  const digits = `${optimized.functions.length}`.length;
  for (const [place, defined] of compressibleOrder(optimized.functions).entries())
    defined.name = `${place}`.padStart(digits, "0");
  writeFileSync(wasm, optimized.bytes());
  // The lowest addresses are the far end of the stack.
  await optimize(wasm, "-Oz", "--low-memory-unused", ...LAST_PASSES);
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {boolean} keepsNames
 */
async function buildWhole(env, keepsNames) {
  const text = join(releaseFolder(env), "unoptimized.ll");
  const table = join(releaseFolder(env), "attributes.csv");
  // This pass only lists the functions: nothing is optimized, and the linker just prints its
  // version.
  const listing = [
    "-Cno-prepopulate-passes",
    "-Clto=off",
    "-Clinker-plugin-lto",
    "-Clink-arg=--version",
  ];
  await compile(env, "-Copt-level=3", `--emit=llvm-ir=${text}`, ...listing);
  writeFileSync(table, sizeAttributes(readFileSync(text, "utf8")));
  await compile(env, "-Copt-level=3", `-Cllvm-args=-forceattrs-csv-path=${table}`);
  const wasm = await bind(env, "cofactor");
  if (!keepsNames) await optimize(wasm, "-O2", ...LAST_PASSES);
}

/**
 * @param {NodeJS.ProcessEnv} wholeEnv
 * @param {boolean} keepsNames
 */
async function buildSmall(wholeEnv, keepsNames) {
  const env = {
    ...wholeEnv,
    // Cargo runs one build at a time in a folder.
    CARGO_TARGET_DIR: join(wholeEnv.CARGO_TARGET_DIR ?? "", "small"),
    // For `-Z`. It is set for both modules, since a change to it rebuilds the macros' crates.
    RUSTC_BOOTSTRAP: "cofactor",
  };
  await compile(env, "--cfg=lite");
  const lite = await bind(env, "lite");
  if (!keepsNames) await shrink(lite, []);
  // The starter reports no panic, and their places in the sources would take 9 KB gzipped.
  await compile(env, "--cfg=starter", "-Zlocation-detail=none");
  const starter = await bind(env, "starter");
  if (!keepsNames) await shrink(starter, NOT_IN_STARTER);
}

/** @param {boolean} keepsNames Whether functions keep their names, for a profiler. */
export async function buildModules(keepsNames) {
  const env = wasmTarget();
  wasmBindgen();
  // The flags name the crates' folders.
  run(["cargo", "fetch", "--quiet", "--locked", "--target", WASM], { env });
  // Each step uses one core, and the two small modules together take less time than the whole one.
  await Promise.all([buildWhole(env, keepsNames), buildSmall(env, keepsNames)]);
}
