import { defineConfig } from "vite";
import { elements } from "./build/elements.js";
import { manual } from "./build/manual.js";
import { offline } from "./build/offline.js";

export default defineConfig({
  base: "./",
  // For older targets `light-dark` would be rewritten to follow the system, and not the Dark button.
  build: { outDir: "../target/site", emptyOutDir: true, cssTarget: "esnext", cssMinify: false },
  oxc: { target: "es2022" },
  // Pages on other hosts may embed the elements from this one.
  preview: { cors: true },
  plugins: [elements, manual, offline],
});
