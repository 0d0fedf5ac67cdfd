// Running other programs, from the project's root.

import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {{ env?: NodeJS.ProcessEnv, cwd?: string }} Settings */

/**
 * Runs a command with its output shown, and tells whether it succeeded.
 * @param {string[]} command
 * @param {Settings} [settings]
 */
export function attempt([program = "", ...args], { env, cwd = root } = {}) {
  const shell = process.platform === "win32" && program === "npm";
  return (
    spawnSync(program, args, { cwd, env: { ...process.env, ...env }, stdio: "inherit", shell })
      .status === 0
  );
}

/**
 * Runs a command, and ends this process if it fails.
 * @param {string[]} command
 * @param {Settings} [settings]
 */
export function run(command, settings) {
  if (!attempt(command, settings)) fail(`failed: ${command.join(" ")}`);
}

/**
 * What a command prints, or `null` if it fails or does not exist.
 * @param {string[]} command
 * @param {Settings} [settings]
 */
export function output([program = "", ...args], { env, cwd = root } = {}) {
  const done = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return done.status === 0 ? done.stdout.trim() : null;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * The full path of the first of these programs that is on `PATH`.
 * @param {...string} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find((path) => permits(path, constants.X_OK));
}

/**
 * @param {string} path
 * @param {number} mode
 */
export function permits(path, mode) {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

/**
 * The command for a program of an npm package.
 * @param {string} path Its script, below `node_modules`.
 */
export function nodeTool(path) {
  return [process.execPath, join(root, "node_modules", path)];
}
