// Minimize: text, truth table and Karnaugh map as three views of one function.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { run, useJob } from "../engine.js";
import type { Side } from "../jobs/functions.js";
import { Formula, Panels, Select, Switch, plainly } from "../parts/controls.js";
import { Open, decoded, dropTarget, type Picked } from "../parts/files.js";
import { JobStatus, Notes } from "../parts/notices.js";
import type { ToolProps } from "../work.js";
import { Form, type Term, cubesOf } from "./form.js";
import { KarnaughView, TruthTable, Verdicts } from "./views.js";

/** The most characters of the reading that are shown. */
const READING = 5000;

export default function Minimize({ work, change, replace }: ToolProps<"minimize">): JSX.Element {
  const source = { text: work.text, from: work.from };
  const hasText = work.text.trim() !== "";
  const understood = useJob("understand", hasText ? [source] : null);
  const forms = {
    sop: useJob("covers", hasText ? [source, "sop", work.to, work.separate] : null),
    pos: useJob("covers", hasText ? [source, "pos", work.to, work.separate] : null),
  };
  const notations = useJob("notations", []).value;
  const [lit, setLit] = useState<Term | null>(null);
  const [more, setMore] = useState<typeof import("./panels.js") | null>(null);
  useEffect(() => void import("./panels.js").then(setMore), []);

  const { read, table, solved } = understood.value ?? {};
  const side: Side = work.side === "pos" ? "pos" : "sop";
  const shownSide = lit?.side ?? side;
  const output = read?.outputs.find((name) => name === work.output) ?? read?.outputs[0] ?? "";
  const tieOf = (own: Side): number =>
    own === side ? Math.min(work.tie, (forms[own].value?.tied.length ?? 1) - 1) : 0;
  const coverOf = (own: Side) => forms[own].value?.tied[tieOf(own)];
  const type = (text: string): void => change({ text, tie: 0 });
  const open = ([file]: Picked[]): void => file && replace({ text: decoded(file.bytes) });

  // Each click waits for the text of the one before.
  const edits = useRef({ source, made: "", queue: Promise.resolve() }).current;
  edits.source = source;
  const toggle = (column: number, row: number): void => {
    const apply = async (): Promise<void> => {
      const text = await run("toggle", edits.source, column, row);
      const keepsForm = read?.notation === "minterms" || edits.source.text === edits.made;
      [edits.source, edits.made] = [{ text, from: "" }, text];
      if (keepsForm) change({ text, from: "", tie: 0 });
      else replace({ ...work, text, from: "", tie: 0 });
    };
    edits.queue = edits.queue.then(apply).catch(understood.retry);
  };

  return (
    <div class="stack" {...dropTarget(open)}>
      <Formula label="Function" value={work.text} onChange={type} />
      <div class="row">
        <p class="reading grow" tabIndex={0}>
          {read && (
            <>
              <span class="quiet">Read as</span>{" "}
              <code id="reading">
                {read.reading.length > READING
                  ? `${read.reading.slice(0, READING)}…`
                  : read.reading}
              </code>
            </>
          )}
        </p>
        <Select
          label="Notation"
          options={[["", "any"], ...plainly(notations?.from ?? [])]}
          value={work.from}
          onChange={(from) => change({ from })}
        />
        <Select
          label="Write as"
          options={[["", "the input"], ...plainly(notations?.to ?? [])]}
          value={work.to}
          onChange={(to) => change({ to })}
        />
        {read && read.outputs.length > 1 && (
          <label>
            <input
              type="checkbox"
              checked={work.separate}
              onChange={() => change({ separate: !work.separate, tie: 0 })}
            />{" "}
            Each output alone
          </label>
        )}
        <Open label="Open a file" onFiles={open} />
      </div>
      <JobStatus job={understood} text={work.text} />
      {read && (
        <>
          <Notes warnings={read.warnings} onChoose={(text) => change({ text, from: "" })} />
          <div class="halves">
            {(["sop", "pos"] as const).map((own) => (
              <Form
                side={own}
                job={forms[own]}
                output={output}
                tie={tieOf(own)}
                onTie={(tie) => change({ side: own, tie })}
                onLight={setLit}
                onSeparate={() => change({ separate: true, tie: 0 })}
              />
            ))}
          </div>
          <div class="three">
            <section id="table">
              <h2>Truth table</h2>
              {solved && <Verdicts solved={solved} />}
              {table ? (
                <TruthTable table={table} lit={lit?.cube} onToggle={toggle} />
              ) : (
                <p class="quiet">It is too long to show.</p>
              )}
            </section>
            <section id="map">
              <div class="row">
                <h2 class="grow">Karnaugh map</h2>
                {read.outputs.length > 1 && (
                  <Select
                    label="Output"
                    options={plainly(read.outputs)}
                    value={output}
                    onChange={(output) => change({ output })}
                  />
                )}
                <Switch
                  label="Cover"
                  options={[
                    ["sop", "Ones"],
                    ["pos", "Zeros"],
                  ]}
                  value={shownSide}
                  onChange={(side) => change({ side, tie: 0 })}
                />
              </div>
              {read.variables.length < 2 || read.variables.length > 6 ? (
                <p class="quiet">A map has 2 to 6 variables.</p>
              ) : (
                <KarnaughView
                  values={
                    understood.isCurrent && forms[shownSide].isCurrent
                      ? [source, shownSide, output, cubesOf(coverOf(shownSide), output)]
                      : undefined
                  }
                  lit={lit?.cube}
                  onLight={(cube) => setLit(cube === undefined ? null : { side: shownSide, cube })}
                  onToggle={(row) => toggle(read.outputs.indexOf(output), row)}
                />
              )}
            </section>
            {more && (
              <Panels
                value={work.panel}
                onChange={(panel) => change({ panel })}
                panels={[
                  [
                    "steps",
                    "Steps",
                    <more.Steps
                      values={understood.isCurrent ? [source, side, output] : undefined}
                    />,
                  ],
                  ["gates", "Gates", <more.Gates cover={coverOf(side)} />],
                  [
                    "compare",
                    "Compare",
                    <more.Compare
                      first={work.text}
                      second={work.other}
                      onChange={(other) => change({ other })}
                    />,
                  ],
                ]}
              />
            )}
          </div>
        </>
      )}
    </div>
  );
}
