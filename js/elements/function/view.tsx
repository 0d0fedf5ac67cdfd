// A function as text, answers, truth table and Karnaugh map. The map, the steps and the gates all
// follow one answer.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Form, type Minimized, type Target, targets } from "../../generated/types.js";
import { type Job, useJob, useReport } from "../engine/hooks.js";
import { run } from "../engine/pool.js";
import type { Covers, Focus, Understood } from "../jobs/starters.js";
import { Check, Menu, Select, Switch, Tabs, plainly } from "../parts/controls.js";
import { Open, dropTarget } from "../parts/files.js";
import { FunctionInput } from "../parts/formula.js";
import { undoKeys, useHistory } from "../parts/history.js";
import { JobStatus, Notes, Problem } from "../parts/notices.js";
import { useOpening } from "../parts/opening.js";
import { JobPicture } from "../parts/picture.js";
import { Scroll } from "../parts/scroll.js";
import type { FunctionState } from "../state.js";
import type { Host } from "../views.js";
import { Answer, FORMS, type Side, type Term, cubesOf } from "./answer.js";
import { Compare } from "./compare.js";
import { KarnaughView } from "./map.js";
import { useSteady } from "./steady.js";
import { Steps } from "./steps.js";
import { type OnToggle, TruthTable } from "./table.js";

export const PANELS = ["input", "sop", "pos", "table", "map", "steps", "gates", "compare"];

const SIDES = ["sop", "pos"] as const;
const BLANK_VARIABLES = "ABCDEFGH";

/** The most characters of the reading that are shown. */
const READING = 5000;

function formOf(state: FunctionState, side: Side): Form {
  const chosen = side === "sop" ? state.sumForm : state.productForm;
  return FORMS[side].some(([form]) => form === chosen) ? (chosen as Form) : side;
}

function useCovers(state: FunctionState, side: Side, understood?: Understood): Job<Covers> {
  const goal = {
    form: formOf(state, side),
    to: (state.to || undefined) as Target | undefined,
    separate: !state.shareTerms,
    hazardFree: state.hazardFree,
  };
  const variables = understood?.read.variables.length ?? 0;
  return useJob("covers", understood ? [understood.subject, goal, variables] : null);
}

/** Notations that write a whole file or a table have no way to write one term. */
function writesTerms(to: Target | undefined): boolean {
  return to === undefined || targets.indexOf(to) < targets.indexOf("minterms") || to === "code";
}

function focusOn({ subject, goal }: Covers, cover: Minimized, side: Side, chosen: string): Focus {
  const at = Math.max(0, cover.outputs.indexOf(chosen));
  const output = cover.outputs[at] ?? "";
  const coversZeros = (side === "pos") !== cover.inverted[at];
  const to = writesTerms(goal.to) ? goal.to : undefined;
  return { subject, output, form: coversZeros ? "pos" : "sop", cubes: cubesOf(cover, output), to };
}

/** An output's line of an answer, or all of it where outputs have no lines of their own. */
function lineOf({ text, outputs }: Minimized, output: string): string {
  const lines = text.split("\n");
  return lines.length === outputs.length ? (lines[outputs.indexOf(output)] ?? text) : text;
}

function Reading({ reading }: { reading: string }): JSX.Element {
  return (
    <Scroll label="Reading" class="reading">
      <span class="quiet">Read as</span>{" "}
      <code id="reading">
        {reading.slice(0, READING)}
        {reading.length > READING && "…"}
      </code>
    </Scroll>
  );
}

function Gates({ covers, tie }: { covers?: Covers; tie: number }): JSX.Element {
  const job = useJob("gates", covers ? [covers.subject, covers.goal, tie] : null);
  return <JobPicture label="Gates" job={job} />;
}

export default function FunctionView(host: Host<"function">): JSX.Element {
  const { state, latest, panels, isReadOnly, change } = host;
  const shows = (panel: string): boolean => panels?.includes(panel) ?? true;
  const history = useHistory(latest, (fields) => change({ ...fields, tie: 0 }));
  const [opener, failure] = useOpening(state.text);
  const [lit, setLit] = useState<Term | null>(null);

  const source = { text: state.text, from: state.from };
  const reading = useJob("understand", state.text.trim() ? [source] : null);
  const understood = reading.value;
  const read = understood?.read;
  const outputs = read?.outputs ?? [];
  const output = outputs.includes(state.output) ? state.output : (outputs[0] ?? "");

  // With one answer on the page, everything follows that one.
  const offered = SIDES.filter(shows);
  const side: Side =
    offered.length === 1 ? (offered[0] as Side) : state.side === "pos" ? "pos" : "sop";
  const isNeeded = (which: Side): boolean => which === side || shows(which);
  const answers = {
    sop: useCovers(state, "sop", isNeeded("sop") ? understood : undefined),
    pos: useCovers(state, "pos", isNeeded("pos") ? understood : undefined),
  };
  const tieOf = (which: Side): number =>
    which === side && state.tie < (answers[which].value?.tied.length ?? 0) ? state.tie : 0;
  const coverOf = (which: Side): Minimized | undefined => answers[which].value?.tied[tieOf(which)];
  const focusOf = (which: Side, name: string): Focus | undefined => {
    const covers = answers[which].value;
    const cover = coverOf(which);
    return covers && cover && focusOn(covers, cover, which, name);
  };
  const cover = coverOf(side);
  useReport(host.report, cover, reading.error ?? answers[side].error);

  // A term that is pointed at brings its own answer and output onto the map.
  const litFocus = lit ? focusOf(lit.side, lit.output) : undefined;
  const pointed = lit && litFocus?.cubes.includes(lit.cube) ? lit : null;
  const mapSide = pointed?.side ?? side;
  const mapOutput = pointed?.output ?? output;

  const above = useRef<HTMLDivElement>(null);
  const hold = useSteady(above);
  const clicks = useRef(Promise.resolve());
  const toggle: OnToggle = (column, row, held) => {
    hold(held);
    // Each click waits for the text of the one before, and yields to any typing meanwhile.
    const apply = async (): Promise<void> => {
      const { text, from } = latest();
      const changed = await run("toggle", [{ text, from }, column, row]);
      if (latest().text === text) history.replace({ text: changed, from: "" });
    };
    clicks.current = clicks.current.then(apply).catch(reading.retry);
  };
  const onToggle = isReadOnly ? undefined : toggle;

  const open = opener((files) => {
    for (const { name, text } of files) host.open({ name, state: { text, file: name } });
  });
  const openBlank = (count: string): void => {
    const variables = [...BLANK_VARIABLES].slice(0, Number(count)).join(", ");
    host.open({ name: "", state: { text: `F(${variables}) = Σm()` } });
  };

  const steps =
    cover && !cover.separate && cover.outputs.length > 1 ? (
      <p>
        The steps minimize one output alone, and here the outputs share terms.{" "}
        <button onClick={() => change({ shareTerms: false, tie: 0 })}>Minimize each alone</button>
      </p>
    ) : (
      <Steps
        focus={focusOf(side, output)}
        isHazardFree={answers[side].value?.goal.hazardFree ?? false}
        form={cover?.form ?? side}
        answer={cover ? lineOf(cover, output) : ""}
      />
    );
  const hasMain = ["input", ...SIDES].some(shows);
  const hasTabs = ["steps", "gates", "compare"].some(shows);
  const status = (
    <>
      {failure && <Problem error={failure} />}
      <JobStatus job={reading} text={state.text} />
      <Notes
        warnings={read?.warnings ?? []}
        onChoose={isReadOnly ? undefined : (text) => history.replace({ text, from: "" })}
      />
    </>
  );

  return (
    <div
      class="view function"
      {...(isReadOnly ? {} : undoKeys(history))}
      {...dropTarget(isReadOnly ? undefined : open)}
    >
      {!hasMain && <div class="banner">{status}</div>}
      <Scroll class={hasMain || hasTabs ? "column" : "column absent"}>
        {hasMain && (
          <div class="lead" ref={above}>
            {shows("input") && (
              <FunctionInput source={state} history={history} isReadOnly={isReadOnly}>
                <Menu
                  label="Blank table"
                  options={[2, 3, 4, 5, 6, 7, 8].map((count) => [`${count}`, `${count} variables`])}
                  onChoose={openBlank}
                />
                <Open label="Open a file" onFiles={open} />
              </FunctionInput>
            )}
            {read && shows("input") && <Reading reading={read.reading} />}
            <Scroll label="Notes" class="stacked remarks">
              {status}
            </Scroll>
            {offered.length > 0 && (
              <>
                <div class="row tools">
                  <Check
                    label="Hazard-free"
                    isOn={state.hazardFree}
                    onChange={(hazardFree) => change({ hazardFree, tie: 0 })}
                  />
                  {outputs.length > 1 && (
                    <Check
                      label="Share terms between outputs"
                      isOn={state.shareTerms}
                      onChange={(shareTerms) => change({ shareTerms, tie: 0 })}
                    />
                  )}
                  <span class="grow" />
                  <Select
                    label="Write as"
                    options={[["", "the input"], ...plainly(targets)]}
                    value={state.to}
                    onChange={(to) => change({ to })}
                  />
                </div>
                <div class="answers">
                  {offered.map((which) => (
                    <Answer
                      key={which}
                      side={which}
                      job={answers[which]}
                      form={formOf(state, which)}
                      tie={tieOf(which)}
                      isFollowed={offered.length > 1 && which === side}
                      told={read?.warnings.map(({ message }) => message) ?? []}
                      onForm={(form) =>
                        change({
                          [which === "sop" ? "sumForm" : "productForm"]: form,
                          side: which,
                          tie: tieOf(which),
                        })
                      }
                      onTie={(tie) => change({ side: which, tie })}
                      onLight={setLit}
                    />
                  ))}
                </div>
              </>
            )}
          </div>
        )}
        <Tabs
          chosen={panels}
          value={state.panel}
          onChange={(panel) => change({ panel })}
          tabs={[
            ["steps", "Steps", steps],
            ["gates", "Gates", <Gates covers={answers[side].value} tie={tieOf(side)} />],
            [
              "compare",
              "Compare",
              <Compare
                first={understood}
                output={output}
                second={state.other}
                isReadOnly={isReadOnly}
                change={change}
              />,
            ],
          ]}
        />
      </Scroll>
      {shows("table") && (
        <TruthTable understood={understood} lit={pointed?.cube} onToggle={onToggle} />
      )}
      {shows("map") && (
        <KarnaughView
          variables={(coverOf(mapSide) ?? read)?.variables}
          focus={focusOf(mapSide, mapOutput)}
          rows={state.rows}
          lit={pointed?.cube}
          onRows={(rows) => change({ rows })}
          onLight={(cube) => setLit(cube === undefined ? null : { side, output, cube })}
          onToggle={onToggle && ((row, held) => onToggle(outputs.indexOf(mapOutput), row, held))}
        >
          {outputs.length > 1 && (
            <Select
              label="Output"
              options={plainly(outputs)}
              value={mapOutput}
              onChange={(chosen) => change({ output: chosen })}
            />
          )}
          {offered.length !== 1 && (
            <Switch
              label="Cover"
              options={[
                ["sop", "Ones"],
                ["pos", "Zeros"],
              ]}
              value={mapSide}
              onChange={(chosen) => change({ side: chosen, tie: chosen === side ? state.tie : 0 })}
            />
          )}
        </KarnaughView>
      )}
    </div>
  );
}
