// Judges the command line on the corpus of public files, where that lies beside the checkout.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { pythonWithCudd } from "./setup.js";
import { root, run } from "./shell.js";

const SUITES = [
  "notations",
  "optimum",
  "pla",
  "pla-heuristic",
  "pla-exact",
  "blif",
  "smv",
  "smv-psl",
  "smv-bmc",
  "cases-reading",
  "cases-verdicts",
  "cases-properties",
];

const judge = join(root, "../shared/tools/conformance");
if (existsSync(judge)) run([pythonWithCudd(), judge, ...SUITES, "--strict"]);
else console.log("No corpus beside the checkout: the conformance suites are not run.");
