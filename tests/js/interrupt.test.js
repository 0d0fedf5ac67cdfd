// Ctrl-C. Each test sends it once the command reports progress, and so is known to be at work.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { PATIENCE, folder, main, save } from "../command.js";
import { ENDLESS, columnOf, randomClauses, randomRows } from "../heavy.js";

const { column } = randomRows(12);
save({ "column.txt": column, "endless.smv": ENDLESS, "hard.cnf": randomClauses(200, 600) });

const PROGRESS = /\d+ s: /;
const skip = process.platform === "win32";

/** A running program, with what it has printed. */
function start(program, args) {
  const child = spawn(program, args, { cwd: folder, timeout: PATIENCE, killSignal: "SIGKILL" });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].on("data", (data) => (printed[stream] += data));
  const ended = once(child, "close");
  const until = async (stream, pattern) => {
    while (!pattern.test(printed[stream])) {
      const outcome = await Promise.race([once(child[stream], "data"), ended.then(() => "ended")]);
      assert.notEqual(outcome, "ended", `no ${pattern} in ${printed[stream]}`);
    }
  };
  return { child, printed, ended, until };
}

async function interrupted(...args) {
  const { child, printed, ended, until } = start(process.execPath, [main, ...args]);
  await until("stderr", PROGRESS);
  child.kill("SIGINT");
  const [status, signal] = await ended;
  return { status, signal, ...printed };
}

test("minimize --exact prints its best cover, marked unproven", { skip }, async () => {
  const { status, stdout, stderr } = await interrupted(
    "minimize",
    "-f",
    "column.txt",
    "--exact",
    "--to",
    "pla",
  );
  assert.equal(status, 0);
  assert.match(stderr, /warning: stopped while .*; this is the best cover so far/);
  assert.match(stdout, /the best found; at least \d+ terms needed/);
  assert.equal(
    columnOf([...stdout.matchAll(/^([01-]+) 1$/gm)].map(([, inputs]) => ({ inputs }))),
    column,
  );
});

test("reach prints its lower bound", { skip }, async () => {
  const { status, stdout } = await interrupted("reach", "endless.smv", "--lower-bound");
  assert.equal(status, 0);
  assert.match(stdout, /^at least \d+ reachable states/);
});

test("check prints the verdicts so far, and does not pass", { skip }, async () => {
  const properties = [
    "--invar",
    "n != 0ud40_3 | n = 0ud40_3",
    "--invar",
    "n != 0ud40_1099511627775",
  ];
  const options = ["--engine", "induction", "--bound", "1000000"];
  const { status, stdout } = await interrupted("check", "endless.smv", ...properties, ...options);
  assert.equal(status, 130);
  assert.match(stdout, /is true\n.*is undecided/);
});

test("a command that has no answer so far ends as Ctrl-C ends any program", { skip }, async () => {
  const search = await interrupted("minimize", "-f", "hard.cnf");
  assert.deepEqual([search.status, search.stdout], [130, ""]);
  assert.equal((await interrupted("solve", "-f", "hard.cnf")).signal, "SIGINT");
});

/** The `script` of util-linux runs a command on a terminal of its own. */
const hasTerminal = /util-linux/.test(
  spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "",
);

test(
  "on a terminal, the shell stops a command or drops a line, and goes on",
  { skip: !hasTerminal },
  async () => {
    const line = `exec "${process.execPath}" "${main}" shell endless.smv`;
    const { child, printed, ended, until } = start("script", [
      "--quiet",
      "--return",
      "--command",
      line,
      "/dev/null",
    ]);
    const type = async (keys, reply) => {
      printed.stdout = "";
      child.stdin.write(keys);
      await until("stdout", reply);
    };
    await until("stdout", /> /);
    await type("go\r", /\n.*> /);
    for (let round = 0; round < 2; round++) {
      await type("check_invar\r", PROGRESS);
      await type("\x03", /error: stopped[^]*> /);
    }
    await type("nonsense\x03", /\^C[^]*> /);
    await type("show_vars\r", /n : unsigned word\[40\]/);
    child.stdin.write("quit\r");
    assert.deepEqual(await ended, [0, null]);
  },
);
