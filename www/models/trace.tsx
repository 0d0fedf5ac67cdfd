// A trace as a table, and as text in the user's work.

import type { Trace, TraceFormat, Valuation, Value } from "cofactor";
import type { JSX } from "preact";
import { toJson, useAction } from "../engine.js";
import { Scroll } from "../parts/controls.js";
import { download } from "../parts/files.js";
import { JobStatus } from "../parts/notices.js";

/** Of a longer trace, only the end is shown. */
const COLUMNS = 300;

export function storedTrace(trace: Trace | null): string {
  return trace ? toJson(trace) : "";
}

export function parsedTrace(text: string): Trace | null {
  try {
    const trace = JSON.parse(text) as Trace;
    return Array.isArray(trace.states) && Array.isArray(trace.inputs) ? trace : null;
  } catch {
    return null;
  }
}

export function shownValue(value: Value | undefined): string {
  if (Array.isArray(value)) return `{${value.map(shownValue).join(", ")}}`;
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? "");
}

interface TraceProps {
  text: string;
  trace: Trace;
  /** What a click on a state's number does, in words and in fact. */
  action: string;
  onChoose: (start: Trace) => void;
}

export function TraceTable({ text, trace, action, onChoose }: TraceProps): JSX.Element {
  const { states, inputs, loop } = trace;
  const places = states.map((_, at) => at).slice(-COLUMNS);
  const [saving, save] = useAction("traceFile");
  const rows = (list: Valuation[], mark: string): JSX.Element[] =>
    Object.keys(list[0] ?? {}).map((name) => (
      <tr>
        <th class="left" scope="row">
          {name}
          <span class="quiet">{mark}</span>
        </th>
        {places.map((at) => {
          const [value, before] = [shownValue(list[at]?.[name]), shownValue(list[at - 1]?.[name])];
          return (
            <td
              class={`${at > 0 && value && value !== before ? "changed" : ""} ${at === loop ? "loop" : ""}`}
            >
              {value}
            </td>
          );
        })}
      </tr>
    ));
  const title = (at: number): string =>
    `${at + 1}${loop !== null && at === states.length - 1 ? ` = ${loop + 1}` : ""}`;
  const formats: [TraceFormat, string][] = [
    ["text", "txt"],
    ["xml", "xml"],
    ["csv", "csv"],
    ["vcd", "vcd"],
  ];
  return (
    <>
      <Scroll label="Trace">
        <table class="trace">
          <tr>
            <th class="left">State</th>
            {places.map((at) => (
              <th class={at === loop ? "loop" : undefined}>
                <button
                  title={action}
                  aria-label={`${action}: state ${title(at)}`}
                  onClick={() =>
                    onChoose({
                      states: states.slice(0, at + 1),
                      inputs: inputs.slice(0, at),
                      loop: null,
                    })
                  }
                >
                  {at === loop && "↻ "}
                  {title(at)}
                </button>
              </th>
            ))}
          </tr>
          {rows(states, "")}
          {rows(inputs, " →")}
        </table>
      </Scroll>
      <p class="quiet">
        {loop !== null && `The loop starts at state ${loop + 1}, and repeats for ever. `}Changes are
        bold, and → marks what leads to the next state. Click a number to {action.toLowerCase()}.
      </p>
      <div class="row">
        <span class="quiet">Save as</span>
        {formats.map(([format, ending]) => (
          <button
            onClick={() =>
              save([text, trace, format], (written) => download(`trace.${ending}`, written))
            }
          >
            {ending.toUpperCase()}
          </button>
        ))}
      </div>
      <JobStatus job={saving} />
    </>
  );
}
