// Times espresso-iisojs on a PLA file of one output: `node bench/iisojs.js FILE`.

import { readFileSync } from "node:fs";
import { espresso } from "espresso-iisojs";

const rows = readFileSync(process.argv[2] ?? "", "utf8").split("\n");
const cubes = (/** @type {string} */ mark) =>
  rows
    .filter((row) => !row.startsWith(".") && row.endsWith(` ${mark}`))
    .map((row) =>
      [...row.slice(0, -2)].flatMap((cell, at) => (cell === "-" ? [] : [2 * at + Number(cell)])),
    );
const [on, dontCare] = [cubes("1"), cubes("-")];

// Its code gets warm on the same input first, as Cofactor's is, unless that would take long.
let [seconds, terms] = [0, 0];
for (let round = 0; round < 3 && seconds < 0.5; round++) {
  const start = performance.now();
  terms = espresso(on, dontCare).length;
  seconds = (performance.now() - start) / 1000;
}
console.log(JSON.stringify({ seconds, terms }));
