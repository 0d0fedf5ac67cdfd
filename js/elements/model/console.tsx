// The shell. Its lines are the user's work, and its text follows from them. A line is kept only once
// it has ended, so one that is cancelled, or cut off by a reload, never runs again.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useJob } from "../engine/hooks.js";
import type { Exchange } from "../jobs/models.js";
import { Open, decoded, download } from "../parts/files.js";
import { JobStatus, counted } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";

interface ConsoleProps {
  text: string;
  file: string;
  lines: string[];
  onChange: (lines: string[]) => void;
  /** What is not yet run. The view holds it, since the console goes with its tab and on any error. */
  typed: string;
  setTyped: (text: string) => void;
}

export function Console({
  text,
  file,
  lines,
  onChange,
  typed,
  setTyped,
}: ConsoleProps): JSX.Element {
  /** The kept lines with those that follow them, while those run. */
  const [running, setRunning] = useState<string[] | null>(null);
  const [cancelled, setCancelled] = useState<string[]>([]);
  /** How many lines back the arrow keys have gone. */
  const [back, setBack] = useState(0);

  const asked = running ?? lines;
  const job = useJob("converse", [text, file, asked]);
  const ended = (job.isCurrent && job.value?.exchanges) || (job.parts as Exchange[]);
  // The earlier exchanges stay on the screen until the worker has repeated them.
  const exchanges = ended.length === 0 && !job.isCurrent ? (job.value?.exchanges ?? []) : ended;
  useLayoutEffect(() => {
    if (!running) return;
    if (ended.length > lines.length) onChange(running.slice(0, ended.length));
    if (ended.length === running.length) setRunning(null);
  }, [running, ended.length]);

  const cancel = (): void => {
    if (asked.length === ended.length) return job.cancel();
    setCancelled(asked.slice(ended.length));
    setRunning(null);
    onChange(asked.slice(0, ended.length));
  };
  // A worker that is lost in a command must not be given that command again either.
  useLayoutEffect(() => {
    if (job.isCurrent && job.error?.code === "internal" && running) cancel();
  }, [job.error]);

  const submit = (script: string): void => {
    setCancelled([]);
    setRunning([...asked, ...script.replace(/\n+$/, "").split("\n")]);
    setTyped("");
    setBack(0);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      return submit(typed);
    }
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (step === undefined || typed.includes("\n")) return;
    event.preventDefault();
    const earlier = [...lines, ...cancelled];
    const place = Math.min(earlier.length, Math.max(0, back + step));
    setBack(place);
    setTyped(earlier[earlier.length - place] ?? "");
  };
  const clear = (): void => {
    setCancelled([]);
    setRunning(null);
    onChange([]);
  };

  const log = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [exchanges.length, cancelled, job.value]);
  const prompt = job.value?.prompt ?? exchanges.at(-1)?.prompt ?? "";
  return (
    <>
      <Scroll label="Output" class="console" scroller={log}>
        <pre role="log">
          <span class="quiet">
            {`NuSMV's commands, on ${file}. Try go, check_ctlspec or help, or paste a script.\n`}
          </span>
          {exchanges.map((exchange) => (
            <>
              <strong>{`${exchange.prompt}${exchange.line}\n`}</strong>
              {exchange.text}
              {exchange.problem && <span class="bad">{`! ${exchange.problem}\n`}</span>}
            </>
          ))}
          {job.progress && (
            <strong>{asked[ended.length] && `${prompt}${asked[ended.length]}\n`}</strong>
          )}
          {cancelled.length > 0 && (
            <span class="open">
              {`Cancelled: ${cancelled[0]}`}
              {cancelled.length > 1 && `, with ${counted(cancelled.length - 1, "line")} after it`}
            </span>
          )}
        </pre>
      </Scroll>
      <JobStatus job={{ ...job, cancel }} />
      <div class="row command">
        <code>{prompt}</code>
        <textarea
          class="grow"
          aria-label="Command"
          rows={Math.min(6, typed.split("\n").length)}
          spellcheck={false}
          autocapitalize="off"
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onKeyDown={press}
        />
        <button class="primary" onClick={() => submit(typed)}>
          Run
        </button>
      </div>
      <div class="row">
        <Open
          label="Run a script"
          onFiles={([script]) => script && submit(decoded(script.bytes))}
        />
        <button onClick={clear}>Clear</button>
        {job.value?.files.map(([name, content]) => (
          <button onClick={() => download(name, content)}>Save {name}</button>
        ))}
      </div>
    </>
  );
}
