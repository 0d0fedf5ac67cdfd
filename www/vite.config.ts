import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, defineConfig, transformWithOxc } from "vite";

/** Writes the service worker, with the list of the files that were built. */
const offline: Plugin = {
  name: "offline",
  async writeBundle({ dir = "" }) {
    const files = [
      "index.html",
      ...readdirSync(join(dir, "assets")).map((name) => `assets/${name}`),
    ];
    const build = createHash("sha256")
      .update(readFileSync(join(dir, "index.html")))
      .update(files.join())
      .digest("hex");
    const { code } = await transformWithOxc(
      readFileSync(new URL("offline.ts", import.meta.url), "utf8"),
      "offline.ts",
    );
    const head = `const FILES = ${JSON.stringify(files)};\nconst BUILD = "${build}";\n`;
    writeFileSync(join(dir, "offline.js"), head + code.replace("export {};", ""));
  },
};

export default defineConfig({
  base: "./",
  build: { outDir: "../target/site", emptyOutDir: true },
  oxc: { target: "es2022" },
  worker: { format: "es" },
  plugins: [offline],
});
