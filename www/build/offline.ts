// Writes the service worker, with the list of the files that were built.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

export const offline: Plugin = {
  name: "offline",
  async writeBundle({ dir = "" }) {
    const files = readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((file) => file !== "offline.js" && statSync(join(dir, file)).isFile())
      .map((file) => file.replaceAll("\\", "/"))
      .sort();
    const hash = createHash("sha256");
    for (const file of files) hash.update(file).update(readFileSync(join(dir, file)));
    const source = readFileSync(new URL("../offline.ts", import.meta.url), "utf8");
    const { code } = await transformWithOxc(source, "offline.ts");
    const head = `const FILES = ${JSON.stringify(files)};\nconst BUILD = "${hash.digest("hex")}";\n`;
    writeFileSync(join(dir, "offline.js"), head + code.replace("export {};", ""));
  },
};
