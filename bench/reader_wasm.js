// One reader on one file, in a process of its own: `node bench/reader_wasm.js READER FILE`. Prints
// JSON.

import { readFileSync } from "node:fs";
import { fail } from "../scripts/shell.js";
import { readers } from "./inputs.js";

const [name = "", file = ""] = process.argv.slice(2);
const { make, job } = readers[name] ?? fail(`there is no reader ${name}`);
const bytes = readFileSync(file);

job(Buffer.from(make(100))); // Compiles the code.
const before = process.memoryUsage.rss();
const start = performance.now();
job(bytes);
const milliseconds = performance.now() - start;
// The module never gives pages back, so what is resident now is its peak.
console.log(
  JSON.stringify({ milliseconds, megabytes: (process.memoryUsage.rss() - before) / 2 ** 20 }),
);
