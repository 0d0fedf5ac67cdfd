// A function as text, answers, truth table and Karnaugh map. The map, the steps and the gates all
// follow one answer.

import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type Minimized, targets } from "../../generated/types.js";
import { type Job, useJob, useReport } from "../engine/hooks.js";
import { run } from "../engine/pool.js";
import type { Covers, Focus, Goal, Understood } from "../jobs/starters.js";
import { Check, Menu, Select, Switch, Tabs, plainly } from "../parts/controls.js";
import { Open, dropTarget } from "../parts/files.js";
import { FunctionInput } from "../parts/formula.js";
import { undoKeys, useHistory } from "../parts/history.js";
import { JobStatus, Notes, Problem } from "../parts/notices.js";
import { useOpening } from "../parts/opening.js";
import { JobPicture } from "../parts/picture.js";
import { Scroll } from "../parts/scroll.js";
import type { Host } from "../views.js";
import type { ValuesOf } from "../worker.js";
import { Answer, type Term } from "./answer.js";
import { Compare } from "./compare.js";
import { KarnaughView } from "./map.js";
import { SIDES, type Side, focusOn, formOf, planOf, tieOf } from "./plan.js";
import { useSteady } from "./steady.js";
import { Steps } from "./steps.js";
import { type OnToggle, TruthTable } from "./table.js";

export const PANELS = ["input", "sop", "pos", "table", "map", "steps", "gates", "compare"];

const BLANK_VARIABLES = "ABCDEFGH";

/** The most characters of the reading that are shown. */
const READING = 5000;

function useCovers(goal?: Goal, understood?: Understood): Job<Covers> {
  const width = understood?.read.variables.length ?? 0;
  const values: ValuesOf<"covers"> | null =
    goal && understood ? [understood.subject, goal, width] : null;
  return useJob("covers", values, understood?.known);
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

  const plan = planOf(state, shows);
  // The plan only saves time, so a change of it alone reads nothing again.
  const asked = useMemo<ValuesOf<"understand">>(
    () => [{ text: state.text, from: state.from }, plan],
    [state.text, state.from],
  );
  const reading = useJob("understand", /\S/.test(state.text) ? asked : null);
  const understood = reading.value;
  const read = understood?.read;
  const outputs = read?.outputs ?? [];
  const output = outputs.includes(state.output) ? state.output : (outputs[0] ?? "");

  const { side } = plan;
  const offered = SIDES.filter(shows);
  const answers = {
    sop: useCovers(plan.goals.sop, understood),
    pos: useCovers(plan.goals.pos, understood),
  };
  const tieAt = (which: Side): number => tieOf(plan, which, answers[which].value);
  const coverOf = (which: Side): Minimized | undefined => answers[which].value?.tied[tieAt(which)];
  const focusOf = (which: Side, name: string): Focus | undefined => {
    const covers = answers[which].value;
    return covers && focusOn(plan, which, covers, name);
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
        known={understood?.known}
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
                      tie={tieAt(which)}
                      isFollowed={offered.length > 1 && which === side}
                      told={read?.warnings.map(({ message }) => message) ?? []}
                      onForm={(form) =>
                        change({
                          [which === "sop" ? "sumForm" : "productForm"]: form,
                          side: which,
                          tie: tieAt(which),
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
          host={host}
          tabs={[
            ["steps", "Steps", steps],
            ["gates", "Gates", <Gates covers={answers[side].value} tie={tieAt(side)} />],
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
          known={understood?.known}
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
