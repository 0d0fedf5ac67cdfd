// Measuring in separate processes, and printing tables.

import { mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { browser, pythonWithCudd } from "../scripts/setup.js";
import { output, root, run } from "../scripts/shell.js";

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** @param {number[]} values */
export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * `2.31 (1.90 to 2.77)`: the geometric mean, the least and the greatest.
 * @param {number[]} ratios
 */
export function summary(ratios) {
  return `${geometricMean(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
}

/**
 * Prints a table in Markdown.
 * @param {string} title
 * @param {string[]} header
 * @param {(string | number)[][]} rows
 */
export function printTable(title, header, rows) {
  const line = (/** @type {(string | number)[]} */ cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n${title}\n`, line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join(
      "\n",
    ),
  );
}

export function printMachine() {
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}, ${output(["rustc", "--version"])}`,
  );
}

/**
 * Builds one of the native programs, and returns its path.
 * @param {string} name
 * @param {string[]} flags
 */
export function nativeProgram(name, ...flags) {
  const target = join(root, "target/bench");
  run(["cargo", "build", "--quiet", "--release", "--bin", name, "--target-dir", target, ...flags], {
    cwd: join(root, "bench/native"),
  });
  return join(target, "release", name);
}

/** Builds the loop that drives CUDD, and returns the command that runs it on a program. */
export function cuddCommand() {
  const library = join(root, "target/bench/cudd.so");
  mkdirSync(join(root, "target/bench"), { recursive: true });
  run(["cc", "-O2", "-shared", "-fPIC", "bench/cudd.c", "-o", library]);
  return [pythonWithCudd(), "bench/run_cudd.py", library];
}

export function launchChromium() {
  const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"];
  return chromium.launch({ executablePath: browser().chromium, args });
}
