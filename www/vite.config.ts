import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  build: { outDir: "../target/site", emptyOutDir: true },
  worker: { format: "es" },
});
