// Errors, warnings and the state of a job.

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { ErrorFields } from "../../base/error.js";
import type { Warning } from "../../generated/types.js";
import type { Status } from "../engine/hooks.js";

/** More notes than this are behind a button. */
const NOTES = 3;

/** So many characters on each side of an error's place are quoted. */
const CONTEXT = 50;

export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${Number(count) === 1 ? noun : plural}`;
}

/** A message of the package's, with its code between backticks. */
export function sentence(text: string): JSX.Element {
  const parts = (text.charAt(0).toUpperCase() + text.slice(1)).split("`");
  return (
    <>
      {parts.map((part, at) => (at % 2 ? <code>{part}</code> : part))}
      {text.endsWith("?") ? "" : "."}
    </>
  );
}

interface ProblemProps {
  error: ErrorFields;
  isWarning?: boolean;
  /** What the place lies in. Its line is quoted. */
  text?: string;
  /** The name of that file. */
  file?: string;
  /** Makes the place a link. */
  onGo?: () => void;
  /** Ways to mend it. */
  children?: ComponentChildren;
}

export function Problem({
  error,
  isWarning,
  text,
  file,
  onGo,
  children,
}: ProblemProps): JSX.Element {
  const { line, column, message, hint } = error;
  const quoted = line && text ? [...(text.split("\n", line)[line - 1] ?? "")] : [];
  const at = (column ?? 1) - 1;
  const place = file ? `${file}, line ${line}` : `Line ${line}, column ${column}`;
  const title = line ? place : isWarning ? "Note" : "Error";
  const go = (event: Event): void => {
    event.preventDefault();
    onGo?.();
  };
  return (
    <div
      class={isWarning ? "notice warning" : "notice error"}
      role={isWarning ? undefined : "alert"}
    >
      <p>
        <strong>
          {line && onGo ? (
            <a href="#" onClick={go}>
              {title}
            </a>
          ) : (
            title
          )}
          :
        </strong>{" "}
        {sentence(message)} {hint && sentence(hint)} {children}
      </p>
      {quoted.length > 0 && (
        <pre>
          {quoted.slice(Math.max(0, at - CONTEXT), at).join("")}
          <mark>{quoted[at] ?? " "}</mark>
          {quoted.slice(at + 1, at + CONTEXT).join("")}
        </pre>
      )}
    </div>
  );
}

/** The first few of some notices, and the others on request. */
export function Few({ notices }: { notices: JSX.Element[] }): JSX.Element {
  const [limit, setLimit] = useState(NOTES);
  return (
    <>
      {notices.slice(0, limit)}
      {notices.length > limit && (
        <p>
          <button onClick={() => setLimit(10 * limit)}>
            Show {(notices.length - limit).toLocaleString("en")} more
          </button>
        </p>
      )}
    </>
  );
}

export function Notes({
  warnings,
  onChoose,
}: {
  warnings: Warning[];
  /** Takes the text that has the other reading of an ambiguous one. */
  onChoose?: (text: string) => void;
}): JSX.Element {
  const note = ({ message, alternative }: Warning): JSX.Element => (
    <p class="notice warning">
      <strong>Note:</strong> {sentence(message)}{" "}
      {alternative && onChoose && (
        <button onClick={() => onChoose(alternative)}>Take the other reading</button>
      )}
    </p>
  );
  return <Few notices={warnings.map(note)} />;
}

/** Progress with a way to cancel, or why there is no result. */
export function JobStatus({
  job,
  text,
  onGo,
}: { job: Status } & Pick<ProblemProps, "text" | "onGo">): JSX.Element | null {
  const { progress, error } = job;
  if (progress) {
    const size = progress.size ? ` (size ${progress.size.toLocaleString("en")})` : "";
    return (
      <p class="row">
        <progress aria-label="Working" />
        <button onClick={job.cancel}>Cancel</button>
        <span class="quiet">Working{progress.task ? `: ${progress.task}${size}` : "…"}</span>
      </p>
    );
  }
  if (!error) return null;
  if (!error.isLimit && error.code !== "internal")
    return <Problem error={error} text={text} onGo={onGo} />;
  return (
    <p class="notice" role="status">
      {sentence(error.message)} {error.hint && sentence(error.hint)}{" "}
      {error.code !== "too-large" && <button onClick={job.retry}>Run again</button>}
    </p>
  );
}
