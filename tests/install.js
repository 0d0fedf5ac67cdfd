// Scratch projects that depend on the package.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/shell.js";

export { root };

/** A folder that is removed when the process ends. */
export function scratch(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, "cofactor-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function tarball() {
  const folder = scratch();
  return join(
    folder,
    execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], {
      cwd: root,
      encoding: "utf8",
    }).trim(),
  );
}

/** A new project with the package installed from a source. */
export function installed(source, parent) {
  const project = scratch(parent);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  execFileSync("npm", ["install", "--silent", "--no-audit", "--no-fund", source], { cwd: project });
  return project;
}
