// Errors, warnings and the state of a job.

import type { ErrorFields, Warning } from "cofactor";
import type { JSX } from "preact";
import type { Status } from "../engine.js";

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

/** `text` is what the error's position lies in. */
export function Problem({ error, text }: { error: ErrorFields; text?: string }): JSX.Element {
  const line = [...(text?.split("\n")[(error.line ?? 0) - 1] ?? "")];
  const at = (error.column ?? 1) - 1;
  const file = error.file?.includes(".") ? `${error.file}, line` : "Line";
  return (
    <div class="notice error" role="alert">
      <p>
        <strong>{error.line ? `${file} ${error.line}, column ${error.column}` : "Error"}:</strong>{" "}
        {sentence(error.message)} {error.hint && sentence(error.hint)}
      </p>
      {line.length > 0 && (
        <pre>
          {line.slice(Math.max(0, at - 50), at).join("")}
          <mark>{line[at] ?? " "}</mark>
          {line.slice(at + 1, at + 50).join("")}
        </pre>
      )}
    </div>
  );
}

export function Notes({
  warnings,
  onChoose,
}: {
  warnings: Warning[];
  onChoose?: (text: string) => void;
}): JSX.Element {
  return (
    <>
      {warnings.slice(0, 5).map(({ message, alternative }) => (
        <p class="notice warning">
          <strong>Note:</strong> {sentence(message)}{" "}
          {alternative && onChoose && (
            <button onClick={() => onChoose(alternative)}>Take the other reading</button>
          )}
        </p>
      ))}
      {warnings.length > 5 && (
        <p class="quiet">There are {counted(warnings.length - 5, "more note")}.</p>
      )}
    </>
  );
}

/** Progress with a way to cancel, or why there is no result. */
export function JobStatus({ job, text }: { job: Status; text?: string }): JSX.Element | null {
  const { progress, error } = job;
  if (progress) {
    return (
      <p class="row">
        <progress aria-label="Working" />
        <button onClick={job.cancel}>Cancel</button>
        <span class="quiet">
          Working
          {progress.task ? `: ${progress.task} (size ${progress.size?.toLocaleString("en")})` : "…"}
        </span>
      </p>
    );
  }
  if (!error) return null;
  if (!error.isLimit && error.code !== "internal") return <Problem error={error} text={text} />;
  return (
    <p class="notice" role="status">
      {sentence(error.message)}{" "}
      {error.code !== "too-large" && <button onClick={job.retry}>Run again</button>}
    </p>
  );
}
