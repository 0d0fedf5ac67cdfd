// The benchmarks: `npm run bench -- [SUITE...] [--rounds N] [--only TEXT] [--pla FOLDER] [--blif
// FOLDER] [--image FILE] [--smv FOLDER] [--nusmv FILE]`.

import { parseArgs } from "node:util";
import { rust } from "../scripts/setup.js";
import { fail, run } from "../scripts/shell.js";
import { netlistBdds, simulation } from "./circuits.js";
import { construction, families, sifting } from "./diagrams.js";
import { classroom, exact, hard, heuristic, iisojs } from "./minimization.js";
import { bounded, density, models, smallModels } from "./models.js";
import { capacity, chromium, loading } from "./package.js";
import { reading } from "./readers.js";
import { printMachine } from "./report.js";
import { site } from "./site.js";
import { targets } from "./targets.js";

/** @typedef {Partial<Record<"pla" | "blif" | "image" | "smv" | "nusmv", string>>} Paths */
/** @typedef {{ rounds: number, only: string } & Paths} Settings */

/** @type {Record<string, (settings: Settings) => unknown>} */
const suites = {
  construction,
  families,
  sifting,
  classroom,
  heuristic,
  exact,
  iisojs,
  hard,
  simulation,
  netlistBdds,
  reading,
  models,
  smallModels,
  bounded,
  density,
  site,
  chromium,
  loading,
  capacity,
};
/** @type {typeof suites} */
const known = { ...suites, targets };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    pla: { type: "string" },
    blif: { type: "string" },
    image: { type: "string" },
    smv: { type: "string" },
    nusmv: { type: "string" },
  },
});
run([process.execPath, "scripts/pkg-check.js"]);
rust();
printMachine();
for (const name of positionals.length ? positionals : Object.keys(suites)) {
  const suite =
    known[name] ?? fail(`unknown suite ${name}; choose from ${Object.keys(known).join(", ")}`);
  await suite({ ...values, rounds: Number(values.rounds) });
}
