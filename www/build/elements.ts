// Copies the package's elements into the site, under names that stay the same. The site loads them
// as any page would, and the pages that embed its documents load them from here.

import { readFileSync, readdirSync } from "node:fs";
import type { Plugin } from "vite";

const pkg = new URL("../../pkg/", import.meta.url);

export const elements: Plugin = {
  name: "elements",
  generateBundle() {
    const parts = readdirSync(new URL("elements", pkg)).filter((name) => !name.endsWith(".d.ts"));
    const files = ["elements.js", "wasm/starter_bg.wasm", "wasm/cofactor_bg.wasm"];
    for (const file of [...files, ...parts.map((name) => `elements/${name}`)])
      this.emitFile({
        type: "asset",
        fileName: `pkg/${file}`,
        source: readFileSync(new URL(file, pkg)),
      });
  },
};
