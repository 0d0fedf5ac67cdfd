// Bundles the custom elements with the libraries that they use, so that a page needs one script tag
// and the package no dependency: `pkg/elements.js`, and what it loads from `pkg/elements`.

import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

const source = join(root, "js/elements");
const target = join(root, "pkg/elements");

/** The glue of the modules is built, and so is found in `pkg`. */
const glue = {
  name: "glue",
  resolveId: (/** @type {string} */ path) =>
    /\/wasm\/\w+\.js$/.test(path) ? join(root, "pkg", path.slice(path.indexOf("wasm/"))) : null,
};

/** A style sheet becomes its text. It is not transpiled, which would tie `light-dark` to the system. */
const sheets = {
  name: "sheets",
  load(/** @type {string} */ path) {
    if (!path.endsWith(".css")) return null;
    const text = readFileSync(path, "utf8").replace(/\/\*.*?\*\/|^ +|\n(?=\s*[}\n])/gms, "");
    return { code: text, moduleType: "text" };
  },
};

/** @param {string[]} modules The paths of all that was bundled. */
function licences(modules) {
  const folders = modules.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name)) ?? "LICENSE";
    return `${folder.split("node_modules/").pop()}\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
}

export async function bundleElements() {
  const { build } = await import("rolldown");
  const common = {
    cwd: root,
    plugins: [glue, sheets],
    transform: { target: "es2022" },
    tsconfig: join(source, "tsconfig.json"),
  };
  const output = { minify: true, comments: false };
  for (const name of readdirSync(target).filter((name) => name.endsWith(".js")))
    rmSync(join(target, name));

  // With no import or export, this runs from `<script src>` with or without `type="module"`.
  await build({
    ...common,
    input: join(source, "index.ts"),
    plugins: [
      {
        name: "views",
        resolveId: (path) =>
          path === "./views.js" ? { id: "./elements/views.js", external: true } : null,
      },
    ],
    output: { ...output, format: "iife", file: join(root, "pkg/elements.js") },
  });
  // One file, since not every bundler splits a worker.
  await build({ ...common, input: join(source, "worker.ts"), output: { ...output, dir: target } });
  const views = await build({
    ...common,
    input: join(source, "views.tsx"),
    preserveEntrySignatures: "allow-extension",
    output: { ...output, dir: target, chunkFileNames: "[name]-[hash].js" },
  });
  const modules = views.output.flatMap((chunk) => (chunk.type === "chunk" ? chunk.moduleIds : []));
  writeFileSync(join(target, "LICENSES.txt"), licences(modules).join("\n\n"));
}
