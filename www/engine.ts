// The page's workers, as hooks. One is for what follows a keystroke, and one for what may take
// long.

import type { CofactorError, Progress } from "cofactor";
import { JobClient } from "cofactor/worker";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SiteJobs } from "./worker.js";

type Name = keyof SiteJobs;
type Values<N extends Name> = Parameters<SiteJobs[N]>;
type Result<N extends Name> = ReturnType<SiteJobs[N]>;

const spawn = (): Worker => new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
const [quick, slow] = [new JobClient<SiteJobs>(spawn), new JobClient<SiteJobs>(spawn)];
const SLOW: Name[] = [
  "covers",
  "checkModel",
  "equivalence",
  "reorder",
  "converse",
  "modelStates",
  "circuitStates",
];

/** Work that ends sooner shows no progress, so that nothing flickers. */
const QUIET_MS = 300;

export interface Status {
  error?: CofactorError;
  /** Set once the work has been slow in coming. */
  progress?: Partial<Progress>;
  cancel: () => void;
  retry: () => void;
}

export interface Job<T> extends Status {
  /** The last result. It stays while a new one is on its way. */
  value?: T;
  /** Whether `value` or `error` is that of the present arguments. */
  isCurrent: boolean;
}

/** A bigint becomes a string of digits. */
export function toJson(data: unknown): string {
  return JSON.stringify(data, (_, own: unknown) => (typeof own === "bigint" ? String(own) : own));
}

export function run<N extends Name>(name: N, ...values: Values<N>): Promise<Result<N>> {
  return quick.run(name, values);
}

/** Runs a job whenever its arguments change, unless they are `null`. */
export function useJob<N extends Name>(name: N, values: Values<N> | null): Job<Result<N>> {
  const [state, setState] = useState<
    Pick<Job<Result<N>>, "value" | "error" | "progress"> & { key?: string }
  >({});
  const [attempt, setAttempt] = useState(0);
  const controller = useRef<AbortController | null>(null);
  const key = toJson([attempt, values]);
  useLayoutEffect(() => {
    if (!values) return setState({ key });
    const own = (controller.current = new AbortController());
    let isWanted = true;
    const show: typeof setState = (next) => (isWanted ? setState(next) : undefined);
    const timer = setTimeout(() => show((old) => ({ progress: old.progress ?? {} })), QUIET_MS);
    const onProgress = (progress: Progress): void =>
      show((old) => (old.progress ? { progress } : old));
    void (SLOW.includes(name) ? slow : quick)
      .run(name, values, { signal: own.signal, onProgress })
      .then(
        (value) => show({ key, value }),
        (error: CofactorError) => show({ key, error }),
      )
      .finally(() => clearTimeout(timer));
    return () => {
      isWanted = false;
      own.abort();
    };
  }, [key]);
  return {
    ...state,
    isCurrent: state.key === key,
    cancel: () => controller.current?.abort(),
    retry: () => setAttempt(attempt + 1),
  };
}

/** A job that a button starts. Its result goes to `onDone`. */
export function useAction<N extends Name>(
  name: N,
): [Status, (values: Values<N>, onDone: (result: Result<N>) => void) => void] {
  const [asked, setAsked] = useState<{
    values: Values<N>;
    onDone: (result: Result<N>) => void;
  } | null>(null);
  const job = useJob(name, asked?.values ?? null);
  useEffect(() => {
    if (!job.isCurrent || job.value === undefined) return;
    asked?.onDone(job.value);
    setAsked(null);
  }, [job.isCurrent, job.value]);
  const start = (values: Values<N>, onDone: (result: Result<N>) => void): void => {
    setAsked({ values, onDone });
    job.retry();
  };
  return [job, start];
}

/**
 * The last arguments that were given. A job whose arguments come from another keeps them while that
 * one runs.
 */
export function useLast<T>(values: T | undefined): T | null {
  const last = useRef<T | null>(null);
  return (last.current = values ?? last.current);
}
