// The shell. Its lines are the user's work, and its text follows from them.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useJob, useLast } from "../engine.js";
import { download } from "../parts/files.js";
import { JobStatus } from "../parts/notices.js";

interface ConsoleProps {
  text: string;
  lines: string[];
  onChange: (lines: string[]) => void;
}

export function Console({ text, lines, onChange }: ConsoleProps): JSX.Element {
  const job = useJob("converse", [text, lines]);
  const transcript = useLast(job.value);
  const [[line, setLine], [back, setBack]] = [useState(""), useState(0)];
  const log = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [transcript]);
  const press = (event: KeyboardEvent): void => {
    const step = { Enter: -back, ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const place = Math.min(lines.length, Math.max(0, back + step));
    if (event.key === "Enter") onChange([...lines, line]);
    setBack(place);
    setLine(lines[lines.length - place] ?? "");
  };
  // A line that is cancelled must go, or it would run again before the next.
  const cancel = (): void => {
    const done = transcript?.lines.length ?? 0;
    if (done < lines.length && transcript) {
      setLine(lines[done] ?? "");
      onChange(lines.slice(0, done));
    } else job.cancel();
  };
  return (
    <>
      <pre class="console" ref={log} role="log" aria-label="Output" tabIndex={0}>
        <span class="quiet">
          {
            "NuSMV's commands, on the model beside this. Try go, check_ctlspec, pick_state -v or help.\n"
          }
        </span>
        {transcript?.lines.map(({ prompt, line, text, problem }) => (
          <>
            <strong>
              {prompt + line}
              {"\n"}
            </strong>
            {text}
            {problem && <span class="bad">{`! ${problem}\n`}</span>}
          </>
        ))}
      </pre>
      <div class="row">
        <code>{transcript?.prompt}</code>
        <input
          class="grow"
          aria-label="Command"
          spellcheck={false}
          autocapitalize="off"
          value={line}
          onInput={({ currentTarget }) => setLine(currentTarget.value)}
          onKeyDown={press}
        />
        <button onClick={() => onChange([])}>Clear</button>
      </div>
      <JobStatus job={{ ...job, cancel }} />
      <div class="row">
        {transcript?.files.map(([name, content]) => (
          <button onClick={() => download(name, content)}>Save {name}</button>
        ))}
      </div>
    </>
  );
}
