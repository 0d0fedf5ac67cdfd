// Jobs, as hooks. A result is shown only for the arguments that it was made from, or for a moment
// longer so that nothing flickers.

import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import type { CofactorError, ErrorFields } from "../../base/error.js";
import type { Progress } from "../../generated/types.js";
import type { Known } from "../jobs/starters.js";
import { isSame } from "../same.js";
import type { JobName, ResultOf, ValuesOf } from "../worker.js";
import { run } from "./pool.js";

/** Work that ends sooner shows no progress, and the result before it stays meanwhile. */
const QUIET_MS = 300;

export interface Status {
  error?: CofactorError;
  /** Set once the work has been slow in coming. */
  progress?: Partial<Progress>;
  cancel: () => void;
  retry: () => void;
}

export interface Job<T> extends Status {
  value?: T;
  /** Whether `value` or `error` is that of the present arguments. */
  isCurrent: boolean;
  /** What the job has sent ahead for the present arguments. It outlasts a cancel. */
  parts: unknown[];
}

/** The same object for as long as the data is equal. */
export function useStable<T>(data: T): T {
  const last = useRef(data);
  if (!isSame(last.current, data)) last.current = data;
  return last.current;
}

type Outcome<T> = Pick<Job<T>, "value" | "error" | "progress"> & { request?: unknown };

const NO_PARTS: unknown[] = [];

/** Runs a job whenever its arguments change, unless they are `null` or its result is `known`. */
export function useJob<N extends JobName>(
  name: N,
  values: ValuesOf<N> | null,
  known?: Known[],
): Job<ResultOf<N>> {
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  const outcome = useRef<Outcome<ResultOf<N>>>({});
  const [ahead, setAhead] = useState<{ request: unknown; parts: unknown[] } | null>(null);
  const [attempt, setAttempt] = useState(0);
  const controller = useRef<AbortController | null>(null);
  const request = useStable({ attempt, values });

  // What needs no job is settled at once, in the rendering that asks for it.
  const isSettled = useMemo(() => {
    const found = known?.find((entry) => entry.name === name && isSame(entry.values, values));
    if (!values || found) outcome.current = { request, value: found?.result as ResultOf<N> };
    return outcome.current.request === request;
  }, [request]);

  useLayoutEffect(() => {
    if (!values || isSettled) return;
    const { signal } = (controller.current = new AbortController());
    const parts: unknown[] = [];
    let isWanted = true;
    let isSlow = false;
    const show = (next: Outcome<ResultOf<N>>): void => {
      if (!isWanted) return;
      outcome.current = next;
      refresh();
    };
    const timer = setTimeout(() => {
      isSlow = true;
      show({ progress: {} });
    }, QUIET_MS);
    const onProgress = (progress: Progress): void => {
      if (isSlow) show({ progress });
    };
    const onPart = (part: unknown): void => {
      parts.push(part);
      if (isWanted) setAhead({ request, parts });
    };
    void run(name, values, { signal, onProgress, onPart })
      .then(
        (value) => show({ request, value }),
        (error: CofactorError) => show({ request, error }),
      )
      .finally(() => clearTimeout(timer));
    return () => {
      isWanted = false;
      controller.current?.abort();
    };
  }, [request]);

  return {
    ...outcome.current,
    isCurrent: outcome.current.request === request,
    parts: ahead?.request === request ? ahead.parts : NO_PARTS,
    cancel: () => controller.current?.abort(),
    retry: () => setAttempt(attempt + 1),
  };
}

type Start<N extends JobName> = (
  values: ValuesOf<N>,
  onDone: (result: ResultOf<N>) => void,
) => void;

/**
 * A job that a button starts. It is about some `subject`, and when that changes it is dropped, with
 * its error, so that it never lands on another.
 */
export function useAction<N extends JobName>(name: N, subject: unknown): [Status, Start<N>] {
  const about = useStable({ subject });
  const [asked, setAsked] = useState<{ about: unknown; call: Parameters<Start<N>> } | null>(null);
  const call = asked?.about === about ? asked.call : undefined;
  const job = useJob(name, call?.[0] ?? null);
  useLayoutEffect(() => {
    if (!job.isCurrent || job.value === undefined) return;
    setAsked(null);
    call?.[1](job.value);
  }, [job.isCurrent, job.value]);
  const start: Start<N> = (...next) => {
    setAsked({ about, call: next });
    job.retry();
  };
  return [job, start];
}

/** Tells the page of each answer, or of the error that stands in its place. */
export function useReport<T>(
  report: (result: { answer: T } | { error: ErrorFields }) => void,
  answer: T | undefined,
  error: CofactorError | ErrorFields | undefined,
): void {
  useEffect(() => {
    if (error) report({ error: "toJSON" in error ? error.toJSON() : error });
    else if (answer !== undefined) report({ answer });
  }, [answer, error]);
}
