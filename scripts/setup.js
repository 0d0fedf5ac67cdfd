// Finds the tools that building and testing need, and installs those that are missing.

import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { attempt, fail, output, permits, root, run, which } from "./shell.js";

export const WASM = "wasm32-unknown-unknown";

/** Tools that are built here are kept outside the checkout. */
export const cache =
  process.env.COFACTOR_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "cofactor");
export const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
process.env.PATH = [join(cache, "bin"), process.env.PATH, join(cargoHome, "bin")].join(delimiter);

/** @param {string} what */
function announce(what) {
  console.log(`Installing ${what} ...`);
}

/**
 * Runs a command as root, or ends with the command for the user to run.
 * @param {string[]} command
 */
function asRoot(command) {
  if (process.getuid?.() === 0) return run(command);
  if (output(["sudo", "-n", "true"]) !== null) return run(["sudo", ...command]);
  fail(`This needs administrator rights. Run this, then try again:\n  sudo ${command.join(" ")}`);
}

/**
 * @param {string} what
 * @param {string[]} packages Debian's names for it.
 */
function systemPackages(what, packages) {
  if (!which("apt-get"))
    fail(`Please install ${what} (on Debian: ${packages.join(" ")}), then try again.`);
  announce(`${what} (${packages.join(", ")})`);
  asRoot([
    "sh",
    "-c",
    `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages.join(" ")}`,
  ]);
}

export function nodeModules() {
  const installed = join(root, "node_modules/.package-lock.json");
  if (
    existsSync(installed) &&
    statSync(installed).mtimeMs + 2000 >= statSync(join(root, "package-lock.json")).mtimeMs
  )
    return;
  announce("the npm packages");
  run(["npm", "ci", "--include=dev", "--no-audit", "--no-fund"]);
}

/**
 * A folder with the packages that `tests/bundlers` locks. Next.js is too large to be among those
 * that `npm start` installs.
 */
export function bundlers() {
  const [fixture, home] = [join(root, "tests/bundlers"), join(cache, "bundlers")];
  const lock = readFileSync(join(fixture, "package-lock.json"), "utf8");
  // It is written last, so that an installation that was cut short is done again.
  const record = join(home, "installed-lock.json");
  if (!existsSync(record) || readFileSync(record, "utf8") !== lock) {
    announce(`Next.js and esbuild into ${home}`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    for (const file of ["package.json", "package-lock.json"])
      copyFileSync(join(fixture, file), join(home, file));
    run(["npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: home });
    writeFileSync(record, lock);
  }
  return home;
}

export function rust() {
  if (!which("cc") && process.platform === "linux")
    systemPackages("a C linker", ["gcc", "libc6-dev"]);
  if (!which("cargo"))
    systemPackages("Rust", ["rustc-web", "cargo-web", "rust-web-clippy", "rustfmt-web"]);
  for (const [component, command] of Object.entries({ rustfmt: "fmt", clippy: "clippy" })) {
    if (output(["cargo", command, "--version"]) !== null) continue;
    announce(component);
    run(["rustup", "component", "add", component]);
  }
}

/** @param {NodeJS.ProcessEnv} env */
function wasmLibraries(env) {
  return join(output(["rustc", "--print", "sysroot"], { env }) ?? "", "lib/rustlib", WASM, "lib");
}

/**
 * The environment in which `cargo` can build for wasm.
 * @returns {NodeJS.ProcessEnv}
 */
export function wasmTarget() {
  rust();
  const installed = { CARGO_TARGET_DIR: join(root, "target") };
  const debian = {
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    CARGO_TARGET_DIR: join(root, "target/debian"),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
  const hasDebian = () => which("wasm-ld-22") !== undefined && existsSync(wasmLibraries(debian));
  if (existsSync(wasmLibraries(installed)) && wasmLibraries(installed) !== wasmLibraries(debian))
    return installed;
  if (hasDebian()) return debian;
  if (existsSync(wasmLibraries(installed))) return installed;
  announce(`Rust's ${WASM} target`);
  if (attempt(["rustup", "target", "add", WASM]) && existsSync(wasmLibraries(installed)))
    return installed;
  buildWasmLibraries(debian);
  return debian;
}

/**
 * Where rustup cannot add the target: Debian's Rust, with a standard library for wasm built from
 * its source.
 * @param {NodeJS.ProcessEnv} env
 */
function buildWasmLibraries(env) {
  systemPackages("Debian's Rust with its library source", [
    "rustc-web",
    "cargo-web",
    "rust-web-src",
    "rust-web-clippy",
    "lld-22",
  ]);
  announce("the standard library for wasm, from source");
  const crate = join(cache, "wasm-std");
  mkdirSync(crate, { recursive: true });
  writeFileSync(
    join(crate, "Cargo.toml"),
    '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n',
  );
  writeFileSync(join(crate, "lib.rs"), "");
  run(["cargo", "build", "--release", "-Zbuild-std=std,panic_abort,test", "--target", WASM], {
    cwd: crate,
    env: {
      ...env,
      CARGO_TARGET_DIR: join(crate, "target"),
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes",
    },
  });
  const [built, staged, target] = [
    join(crate, "target", WASM, "release/deps"),
    join(crate, "lib"),
    wasmLibraries(env),
  ];
  mkdirSync(staged, { recursive: true });
  for (const file of readdirSync(built).filter((name) =>
    /^lib(?!empty).*\.(rlib|rmeta)$/.test(name),
  )) {
    copyFileSync(join(built, file), join(staged, file));
  }
  const install = ["sh", "-c", `mkdir -p "${target}" && cp "${staged}"/* "${target}"`];
  if (permits(join(target, "../.."), constants.W_OK)) run(install);
  else asRoot(install);
}

/**
 * @param {string} program
 * @param {string} crate
 * @param {string} [version]
 */
function cargoTool(program, crate, version) {
  const found = output([program, "--version"]);
  if (found !== null && (!version || found.endsWith(` ${version}`))) return;
  announce(`${crate} into ${cache}`);
  // Unoptimized: these tools run for moments, and would take minutes more to optimize.
  const command = [
    "cargo",
    "install",
    "--debug",
    "--force",
    "--root",
    cache,
    crate,
    ...(version ? ["--version", version] : []),
  ];
  run(command, { cwd: homedir(), env: { CARGO_PROFILE_DEV_DEBUG: "false" } });
}

export function wasmBindgen() {
  const version = /name = "wasm-bindgen"\nversion = "(.*)"/.exec(
    readFileSync(join(root, "Cargo.lock"), "utf8"),
  )?.[1];
  cargoTool("wasm-bindgen", "wasm-bindgen-cli", version);
}

export function wasmPack() {
  cargoTool("wasm-pack", "wasm-pack");
}

/** The paths of Chromium and its driver. `CHROMIUM` and `CHROMEDRIVER` override the search. */
export function browser() {
  const find = () => ({
    chromium:
      process.env.CHROMIUM ??
      which("chromium", "chromium-browser", "google-chrome", "chrome") ??
      "",
    driver: process.env.CHROMEDRIVER ?? which("chromedriver") ?? "",
  });
  if (!find().chromium || !find().driver)
    systemPackages("Chromium and its driver", ["chromium", "chromium-driver"]);
  return find();
}

export function firefox() {
  const find = () => process.env.FIREFOX ?? which("firefox-esr", "firefox") ?? "";
  if (!find()) systemPackages("Firefox", ["firefox-esr"]);
  return find();
}

/** A Python that has CUDD, through the `dd` package. */
export function pythonWithCudd() {
  const home = join(cache, "python");
  const python = join(home, "bin/python");
  if (output([python, "-c", "import dd.cudd"]) !== null) return python;
  if (output(["python3", "-c", "import venv, ensurepip"]) === null)
    systemPackages("Python", ["python3", "python3-venv"]);
  announce(`Python's dd into ${home}`);
  run(["python3", "-m", "venv", home]);
  run([python, "-m", "pip", "install", "--quiet", "dd==0.6.0"]);
  return python;
}

/** The benchmark's Espresso generates its bindings with it. */
export function libclang() {
  const isLinked = /libclang[-.\d]*\.so/.test(output(["/sbin/ldconfig", "-p"]) ?? "");
  if (process.platform === "linux" && !isLinked && !process.env.LIBCLANG_PATH)
    systemPackages("libclang", ["libclang-dev"]);
}

/** The programs that check what Cofactor writes for them. */
export function designTools() {
  const missing = ["iverilog", "ghdl", "berkeley-abc", "g++", "minisat"].filter(
    (name) => !which(name),
  );
  if (missing.length) systemPackages("the tools that run exported circuits", missing);
}

/** The peer of the simulation benchmark. */
export function verilator() {
  if (!which("verilator")) systemPackages("Verilator", ["verilator", "g++", "make"]);
  return "verilator";
}

/** libFuzzer is built from C++ sources. */
export function cxx() {
  if (!which("c++")) systemPackages("a C++ compiler", ["g++"]);
}
