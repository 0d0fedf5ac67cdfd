// The workers that all elements of a page share. There is one, until a long job would keep others
// waiting.

import { CofactorError } from "../../base/error.js";
import type { Progress } from "../../generated/types.js";
import { JobClient } from "../../worker/client.js";
import type { SentAhead } from "../jobs/core.js";
import type { JobName, ResultOf, Served, StarterJobName, ValuesOf } from "../worker.js";
import { type ModuleName, isCompiled, moduleOf, prefetch } from "./modules.js";
import { spawn } from "./spawn.js";

/** Each worker may take a gigabyte, and few machines have more cores to spare. */
const MAX_WORKERS = 4;

/** A job reports ten times a second. After this many reports, others no longer wait for it. */
const REPORTS_OF_A_LONG_JOB = 2;

/** An extra worker ends after so long without a job, which gives its memory back. */
const IDLE_MS = 30_000;

const IN_STARTER: Record<StarterJobName, true> = {
  understand: true,
  covers: true,
  map: true,
  steps: true,
  toggle: true,
  variables: true,
  diagram: true,
};

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Gets each part of the result that the job sends ahead. */
  onPart?: (part: unknown) => void;
}

/** A worker, with the job that it runs. */
class Lane {
  job: { reports: number; ticket?: number; onPart?: (part: unknown) => void } | null = null;
  /** A worker keeps what its last jobs have read, so a job prefers the lane that it had before. */
  readonly jobsRun = new Set<string>();
  idleTimer: ReturnType<typeof setTimeout> | undefined;

  readonly client = new JobClient<Served>(() => {
    const worker = spawn();
    worker.addEventListener("message", (event: MessageEvent<SentAhead>) => {
      if (event.data.kind !== "part") return;
      event.stopImmediatePropagation();
      // A cancelled job goes on for a moment, while the lane already has the next.
      if (event.data.ticket === this.job?.ticket) this.job.onPart?.(event.data.part);
    });
    return worker;
  });
}

const first = new Lane();
const lanes = [first];
let lastTicket = 0;
const waiting: { name: string; take: (lane: Lane) => void }[] = [];

function laneFor(name: string): Lane | undefined {
  const free = lanes.filter(({ job }) => !job);
  if (free.length > 0) return free.find(({ jobsRun }) => jobsRun.has(name)) ?? free[0];
  const areAllLong = lanes.every(({ job }) => (job?.reports ?? 0) >= REPORTS_OF_A_LONG_JOB);
  if (!areAllLong || lanes.length >= MAX_WORKERS) return undefined;
  lanes.push(new Lane());
  return lanes.at(-1);
}

function dispatch(): void {
  while (waiting[0]) {
    const lane = laneFor(waiting[0].name);
    if (!lane) return;
    clearTimeout(lane.idleTimer);
    lane.job = { reports: 0 };
    waiting.shift()?.take(lane);
  }
}

function release(lane: Lane): void {
  lane.job = null;
  if (lane !== first) {
    lane.idleTimer = setTimeout(() => {
      lanes.splice(lanes.indexOf(lane), 1);
      lane.client.dispose();
    }, IDLE_MS);
  }
  dispatch();
}

async function runIn(
  moduleName: ModuleName,
  name: JobName,
  values: unknown[],
  { signal, onProgress, onPart }: RunOptions,
): Promise<unknown> {
  const module = await moduleOf(moduleName);
  const lane = await new Promise<Lane>((take) => {
    waiting.push({ name, take });
    dispatch();
  });
  const job = { reports: 0, ticket: ++lastTicket, onPart };
  lane.job = job;
  lane.jobsRun.add(name);
  const report = (progress: Progress): void => {
    onProgress?.(progress);
    if (++job.reports < REPORTS_OF_A_LONG_JOB) return;
    prefetch("whole"); // It is the faster one, and the next job may be as long.
    dispatch();
  };
  try {
    const call: Parameters<Served["run"]> = [moduleName, module, name, values, job.ticket];
    return await lane.client.run("run", call, { signal, onProgress: report });
  } finally {
    release(lane);
  }
}

async function runAnywhere(
  name: JobName,
  values: unknown[],
  options: RunOptions,
): Promise<unknown> {
  if (name in IN_STARTER && !isCompiled("whole")) {
    try {
      return await runIn("starter", name, values, options);
    } catch (error) {
      if (options.signal?.aborted) throw error;
    }
  }
  return runIn("whole", name, values, options);
}

/** The result of a job. An abort rejects at once, even while the job waits for its turn. */
export function run<N extends JobName>(
  name: N,
  values: ValuesOf<N>,
  options: RunOptions = {},
): Promise<ResultOf<N>> {
  return new Promise((resolve, reject) => {
    const cancelled = { code: "cancelled", message: "the job was cancelled" } as const;
    options.signal?.addEventListener("abort", () => reject(new CofactorError(cancelled)));
    (runAnywhere(name, values, options) as Promise<ResultOf<N>>).then(resolve, reject);
  });
}

/** Starts the first worker while the module is still on its way. */
export function startWorker(): void {
  if (first.jobsRun.size === 0) first.client.run("wake", []).catch(() => {});
}
