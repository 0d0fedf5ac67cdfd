// `cofactor/worker`, on Node's threads.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { JobClient, createWorker } from "cofactor/worker";

const ENDLESS = "MODULE main VAR n : word[40]; INIT n = 0ud40_0 ASSIGN next(n) := n + 0ud40_1;";

test("jobs give results and located errors, in turn", async () => {
  const worker = createWorker();
  const asked = [
    ["minimize", ["a + a'b"]],
    ["table", ["a + ("]],
    ["nope", []],
    ["table", [() => 1]],
    ["solve", ["a + b"]],
  ];
  const [first, second, third, fourth, fifth] = await Promise.allSettled(
    asked.map((job) => worker.run(...job)),
  );
  assert.deepEqual(
    [
      first.value.text,
      second.reason.code,
      second.reason.line,
      third.reason.code,
      fourth.reason.code,
      fifth.value.outputs[0].minterms,
    ],
    ["a + b", "syntax", 1, "invalid-argument", "invalid-argument", 3n],
  );
});

test("an abort ends a job that reports progress, and the next one runs", async () => {
  const [worker, controller] = [createWorker(), new AbortController()];
  const endless = worker.run("reach", [ENDLESS], {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  const next = worker.run("minimize", ["ab + ab'"]);
  await assert.rejects(endless, { code: "cancelled" });
  await assert.rejects(worker.run("read", ["a"], { signal: controller.signal }), {
    code: "cancelled",
  });
  assert.equal((await next).text, "a");
  const pending = [worker.run("reach", [ENDLESS]), worker.run("read", ["a"])];
  worker.dispose();
  await Promise.all(pending.map((job) => assert.rejects(job, { code: "cancelled" })));
});

test("a worker of one's own that dies, or never starts, fails one job", async () => {
  const source = `import { parentPort } from "node:worker_threads"; import { serve } from "${import.meta.resolve("cofactor/worker")}";
    serve({ double: (n) => 2 * n, die: () => process.exit(1) }, parentPort);`;
  const sources = ["throw new Error('no start')", source, source];
  const client = new JobClient(
    () =>
      new Worker(new URL(`data:text/javascript,${encodeURIComponent(sources.shift())}`), {
        execArgv: [],
      }),
  );
  await assert.rejects(client.run("double", [1]), { code: "internal", message: /no start/ });
  const [died, next] = [client.run("die", []), client.run("double", [4])];
  await assert.rejects(died, { code: "internal" });
  assert.equal(await next, 8);
});

test("wrong arguments, and a callback that throws, fail that job alone", async () => {
  const [worker, cause] = [createWorker(), new Error("mine")];
  for (const values of [
    [5, []],
    ["read", "a"],
    ["read", ["a"], null],
    ["read", ["a"], { signal: 1 }],
    ["read", ["a"], { form: "pos" }],
  ]) {
    await assert.rejects(worker.run(...values), {
      name: "CofactorError",
      code: "invalid-argument",
    });
  }
  const onProgress = () => {
    throw cause;
  };
  await assert.rejects(worker.run("reach", [ENDLESS], { onProgress }), {
    code: "cancelled",
    cause,
  });
  assert.equal((await worker.run("minimize", ["ab + ab'"])).text, "a");
  worker.dispose();
});
