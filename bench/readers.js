// How each reader's time and memory grow with its input.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root } from "../scripts/shell.js";
import { readers } from "./inputs.js";
import { median, printTable } from "./report.js";

/** @param {import("./run.js").Settings} settings */
export function reading({ rounds, only }) {
  const chosen = Object.entries(readers).filter(([name]) => name.includes(only));
  const rows = chosen.map(([name, { unit, size, make }]) => {
    const [small, large] = [size, 10 * size].map((count) => {
      const file = join(root, "target/reader-input");
      writeFileSync(file, make(count));
      const command = [process.execPath, "--no-liftoff", "bench/reader_wasm.js", name, file];
      const runs = Array.from({ length: rounds }, () =>
        JSON.parse(output(command) ?? fail(`${name} failed`)),
      );
      return [
        median(runs.map(({ milliseconds }) => milliseconds)),
        median(runs.map(({ megabytes }) => megabytes)),
      ];
    });
    const cells = [0, 1].flatMap((at) => [
      small?.[at]?.toFixed(0),
      (Number(large?.[at]) / Number(small?.[at])).toFixed(1),
    ]);
    return [name, `${size.toLocaleString("en")} ${unit}`, ...cells.map(String)];
  });
  printTable(
    "Readers",
    ["Reader", "Input", "ms", "At ten times the input", "MB", "At ten times the input"],
    rows,
  );
}
