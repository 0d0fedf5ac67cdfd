// Fuzzes the readers with libFuzzer: `npm run fuzz -- [READER...] [--seconds N]`. What fails is
// left in `target/fuzz/found/READER`.

import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { cxx, rust } from "./setup.js";
import { attempt, fail, output, root, run } from "./shell.js";

const { values, positionals } = parseArgs({
  options: { seconds: { type: "string", default: "600" } },
  allowPositionals: true,
});
const [inputs, target] = [join(root, "tests/inputs"), join(root, "target/fuzz")];
const readers = positionals.length ? positionals : readdirSync(inputs);

rust();
cxx();
// With a target named, build scripts are left without the counters.
const host = output(["rustc", "--print", "host-tuple"]) ?? fail("rustc does not name its host");
const coverage = ["level=4", "inline-8bit-counters", "pc-table", "trace-compares"];
const flags = [
  "-Cpasses=sancov-module",
  ...coverage.map((flag) => `-Cllvm-args=-sanitizer-coverage-${flag}`),
];
run(["cargo", "build", "--release", "--locked", "--target", host], {
  cwd: join(root, "fuzz"),
  env: { CARGO_TARGET_DIR: target, RUSTFLAGS: [...flags, "--cfg", "fuzzing"].join(" ") },
});

const failed = readers.filter((reader) => {
  const [corpus, found] = [join(target, "corpus", reader), join(target, "found", reader)];
  for (const folder of [corpus, found]) mkdirSync(folder, { recursive: true });
  const limits = [
    `-max_total_time=${values.seconds}`,
    "-max_len=2048",
    "-timeout=10",
    "-rss_limit_mb=2048",
  ];
  const goingOn = ["-fork=1", "-ignore_crashes=1", "-ignore_timeouts=1", "-ignore_ooms=1"];
  const command = [
    join(target, host, "release/fuzz"),
    ...limits,
    ...goingOn,
    `-artifact_prefix=${found}/`,
  ];
  const hasEnded = attempt([...command, corpus, join(inputs, reader)], { env: { READER: reader } });
  return !hasEnded || readdirSync(found).length > 0;
});
if (failed.length)
  fail(`Inputs that fail are in ${join(target, "found")}, under ${failed.join(", ")}.`);
