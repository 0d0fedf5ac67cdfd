// A trace as a table. Of a long one, the states that matter are shown, and the others on request.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { TraceFormat } from "../../generated/types.js";
import type { Trace, Valuation, Value } from "../../smv/trace.js";
import { useAction } from "../engine/hooks.js";
import { download } from "../parts/files.js";
import { JobStatus, counted } from "../parts/notices.js";
import { Scroll, centre } from "../parts/scroll.js";

/** A trace of up to so many states is shown whole. */
const WHOLE = 24;

/** A simulation shows so many of its newest states. */
const NEWEST = 16;

/** A click on a gap shows so many more states at each of its ends. */
const UNFOLDED = 25;

const FORMATS: [format: TraceFormat, ending: string][] = [
  ["text", "txt"],
  ["xml", "xml"],
  ["csv", "csv"],
  ["vcd", "vcd"],
];

/** As the state keeps it. A word becomes a string of digits. */
export function storedTrace(trace: Trace | null): string {
  if (!trace) return "";
  return JSON.stringify(trace, (_, value: unknown) =>
    typeof value === "bigint" ? String(value) : value,
  );
}

export function shownValue(value: Value | undefined): string {
  if (Array.isArray(value)) return `{${value.map(shownValue).join(", ")}}`;
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? "");
}

/** A state, or the states of a gap. */
type Column = number | number[];

function columnsOf(count: number, isShown: (state: number) => boolean): Column[] {
  const columns: Column[] = [];
  for (let state = 0; state < count; state++) {
    const last = columns.at(-1);
    if (count <= WHOLE || isShown(state)) columns.push(state);
    else if (Array.isArray(last)) last.push(state);
    else columns.push([state]);
  }
  return columns.map((column) =>
    Array.isArray(column) && column.length === 1 ? (column[0] ?? 0) : column,
  );
}

interface TraceProps {
  /** The model. */
  text: string;
  trace: Trace;
  /** The state in which a property fails. */
  failsAt?: number | null;
  isSimulation?: boolean;
  /** What a click on a state's number does, in words and in fact. */
  action?: { told: string; take: (start: Trace) => void };
}

export function TraceTable({
  text,
  trace,
  failsAt = null,
  isSimulation,
  action,
}: TraceProps): JSX.Element {
  const { states, inputs, loop } = trace;
  const last = states.length - 1;
  const [unfolded, setUnfolded] = useState<number[]>([]);
  const [saving, save] = useAction("traceFile", trace);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (failsAt !== null) centre(scroller.current, ".fails");
    else if (loop !== null) centre(scroller.current, ".loop");
    else scroller.current?.scrollTo({ left: scroller.current.scrollWidth });
  }, [trace]);

  const isShown = (state: number): boolean =>
    [0, last, loop].includes(state) ||
    state === failsAt ||
    state + 1 === failsAt ||
    state > last - (isSimulation ? NEWEST : 2) ||
    unfolded.includes(state);
  const columns = columnsOf(states.length, isShown);
  const marks = (state: number): string =>
    `${state === loop ? "loop" : ""} ${state === failsAt ? "fails" : ""}`;

  const head = (column: Column): JSX.Element => {
    if (Array.isArray(column)) {
      const unfold = (): void =>
        setUnfolded([...unfolded, ...column.slice(0, UNFOLDED), ...column.slice(-UNFOLDED)]);
      return (
        <th>
          <button
            aria-label={`Show more of ${counted(column.length, "hidden state")}`}
            onClick={unfold}
          >
            +{column.length.toLocaleString("en")}
          </button>
        </th>
      );
    }
    const number = `${column + 1}${loop !== null && column === last ? ` = ${loop + 1}` : ""}`;
    const title = `${column === loop ? "↻ " : ""}${column === failsAt ? "✗ " : ""}${number}`;
    const start = (): Trace => ({
      states: states.slice(0, column + 1),
      inputs: inputs.slice(0, column),
      loop: null,
    });
    return (
      <th class={marks(column)}>
        {action ? (
          <button
            title={action.told}
            aria-label={`${action.told}: state ${number}`}
            onClick={() => action.take(start())}
          >
            {title}
          </button>
        ) : (
          title
        )}
      </th>
    );
  };
  const cell = (list: Valuation[], name: string, column: Column): JSX.Element => {
    if (Array.isArray(column)) return <td class="quiet">…</td>;
    const value = shownValue(list[column]?.[name]);
    const hasChanged = column > 0 && value !== "" && value !== shownValue(list[column - 1]?.[name]);
    return <td class={`${hasChanged ? "changed" : ""} ${marks(column)}`}>{value}</td>;
  };
  const rows = (list: Valuation[], mark: string): JSX.Element[] =>
    Object.keys(list[0] ?? {}).map((name) => (
      <tr>
        <th class="left" scope="row">
          {name}
          <span class="quiet">{mark}</span>
        </th>
        {columns.map((column) => cell(list, name, column))}
      </tr>
    ));
  const link = (selector: string, state: number): JSX.Element => (
    <button class="link" onClick={() => centre(scroller.current, selector)}>
      state {state + 1}
    </button>
  );

  return (
    <>
      {(failsAt !== null || loop !== null) && (
        <p>
          {failsAt !== null && <>✗ It fails in {link(".fails", failsAt)}. </>}
          {loop !== null && <>↻ The loop starts at {link(".loop", loop)}, and repeats for ever.</>}
        </p>
      )}
      <Scroll label="Trace" scroller={scroller}>
        <table class="trace">
          <thead>
            <tr>
              <th class="left">State</th>
              {columns.map(head)}
            </tr>
          </thead>
          <tbody>
            {rows(states, "")}
            {rows(inputs, " →")}
          </tbody>
        </table>
      </Scroll>
      <div class="row spread">
        <p class="quiet hint">
          Changes are bold
          {Object.keys(inputs[0] ?? {}).length > 0 &&
            ", and → marks what leads to the next state"}.{" "}
          {action && `Click a number to ${action.told.toLowerCase()}.`}
        </p>
        <div class="row">
          <span class="quiet">Save as</span>
          {FORMATS.map(([format, ending]) => (
            <button
              onClick={() =>
                save([text, trace, format], (written) => download(`trace.${ending}`, written))
              }
            >
              {ending.toUpperCase()}
            </button>
          ))}
        </div>
      </div>
      <JobStatus job={saving} />
    </>
  );
}
