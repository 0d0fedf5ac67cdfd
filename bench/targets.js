// The headline suites, and one table of them beside their targets.

import { fail } from "../scripts/shell.js";
import { simulation } from "./circuits.js";
import { construction, sifting } from "./diagrams.js";
import { exact, heuristic } from "./minimization.js";
import { models } from "./models.js";
import { capacity, chromium, loading } from "./package.js";
import { geometricMean, median, printTable, summary } from "./report.js";

/** @type {(work: string, measure: string, target: string, measured: string, holds: boolean) => string[]} */
const row = (work, measure, target, measured, holds) => [
  work,
  measure,
  target,
  measured,
  holds ? "Met" : "Missed",
];

/** @type {(work: string, measure: string, least: number, ratios: number[] | void) => string[]} */
const atLeast = (work, measure, least, ratios) =>
  row(work, measure, `≥ ${least}`, summary(ratios ?? []), geometricMean(ratios ?? []) >= least);

/** @param {import("./run.js").Settings} settings */
export async function targets(settings) {
  const needed = /** @type {const} */ (["pla", "blif", "image", "smv", "nusmv"]);
  const missing = needed.filter((flag) => !settings[flag]);
  if (missing.length) fail(`The table of targets needs --${missing.join(", --")}.`);

  const [built, sifted, covered] = [construction(settings), sifting(settings), heuristic(settings)];
  const [theirs = 0, ours = 0] = covered?.terms ?? [];
  const speeds = [
    atLeast("BDD construction", "CUDD's time / ours", 3, built("CUDD")),
    atLeast("", "OxiDD's time / ours", 1.3, built("OxiDD")),
    atLeast("Sifting", "CUDD's time / ours", 1.5, sifted("seconds")),
    atLeast("", "CUDD's nodes / ours", 1, sifted("shared")),
    atLeast("Heuristic minimization", "Espresso's time / ours", 1.5, covered?.ratios),
    row("", "Espresso's terms / ours, in total", "≥ 1", (theirs / ours).toFixed(3), ours <= theirs),
    atLeast("Exact minimization", "Exact Espresso's time / ours", 5, exact(settings)?.ratios),
    atLeast("SMV checking", "NuSMV's time / ours", 3, models(settings)),
    atLeast("Cycle simulation", "Verilator's time / ours", 1, simulation(settings)),
  ];

  const [inChromium, [whole, lite], { nodes }] = [
    await chromium(settings),
    await loading(settings),
    capacity(),
  ];
  if (!whole || !lite) fail("an entry was not measured");
  const first = median(whole.answering);
  const range = `${Math.min(...whole.answering).toFixed(0)} to ${Math.max(...whole.answering).toFixed(0)}`;
  printTable(
    "Targets",
    ["Work", "Measure", "Target", "Measured", "Result"],
    [
      ...speeds,
      row(
        "The same jobs in Chromium",
        "Its time / Node's",
        "≤ 1.2",
        summary(inChromium),
        geometricMean(inChromium) <= 1.2,
      ),
      row(
        "One diagram in wasm's 4 GiB",
        "Millions of nodes",
        "≥ 50",
        (nodes / 1e6).toFixed(1),
        nodes >= 50e6,
      ),
      row("The whole wasm", "KB gzipped", "≤ 600", String(whole.wasm), whole.wasm <= 600),
      row(
        "`cofactor/lite`, with its scripts",
        "KB gzipped",
        "≤ 200",
        String(lite.all),
        lite.all <= 200,
      ),
      row(
        "The first answer",
        "Milliseconds after import",
        "≤ 50",
        `${first.toFixed(0)} (${range})`,
        first <= 50,
      ),
    ],
  );
}
