// An SMV editor, with verdicts, a simulator, the state graph and the shell.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ErrorFields } from "../../base/error.js";
import type { Trace } from "../../smv/trace.js";
import { lastPart } from "../../base/files.js";
import { useAction, useJob, useReport } from "../engine/hooks.js";
import type { InspectedModel } from "../jobs/models.js";
import { Menu, Tabs } from "../parts/controls.js";
import { Editor, type Place } from "../parts/editor.js";
import { Open, download, dropTarget } from "../parts/files.js";
import { Few, JobStatus, Problem } from "../parts/notices.js";
import { useOpening } from "../parts/opening.js";
import { JobPicture } from "../parts/picture.js";
import { Scroll } from "../parts/scroll.js";
import type { Host } from "../views.js";
import { Console } from "./console.js";
import { Properties } from "./properties.js";
import { Simulator } from "./simulator.js";
import { storedTrace } from "./trace.js";

export const PANELS = ["input", "properties", "simulator", "states", "console"];

const WAYS_TO_SAVE = [
  ["text", "As it is"],
  ["flat", "As one module"],
  ["boolean", "Over Boolean variables"],
] as const;

function States({ text }: { text: string }): JSX.Element {
  return <JobPicture label="State graph" job={useJob("modelStates", [text])} />;
}

export default function ModelView(host: Host<"model">): JSX.Element {
  const { state, panels, isReadOnly, change } = host;
  const shows = (panel: string): boolean => panels?.includes(panel) ?? true;
  const hasText = /\S/.test(state.text);
  const inspecting = useJob("inspectModel", hasText ? [state.text] : null);
  const { errors = [], warnings = [] } = inspecting.value ?? {};
  const model = errors.length === 0 ? inspecting.value : undefined;
  useReport(host.report, undefined, inspecting.error ?? errors[0]);

  const [command, setCommand] = useState("");
  const [goal, setGoal] = useState<Place | null>(null);
  const goTo = ({ line, column }: Place) =>
    shows("input") ? () => setGoal({ line, column }) : undefined;
  const [opener, failure] = useOpening(state.text);
  const open = opener((files) => {
    for (const { name, text } of files)
      host.open({ name: lastPart(name), state: { text, file: lastPart(name) } });
  });
  const [saving, startSaving] = useAction("modelFile", state.text);
  const file = state.file.trim() || "model.smv";
  const save = (form: string): void => {
    if (form !== "flat" && form !== "boolean") return download(file, state.text);
    startSaving([state.text, form], (written) =>
      download(file.replace(/(\.[^.]*)?$/, `-${form}.smv`), written),
    );
  };

  const simulate = (trace: Trace | null): void =>
    change({ trace: storedTrace(trace), panel: "simulator" });
  const notice = (error: ErrorFields, isWarning: boolean): JSX.Element => (
    <Problem
      error={error}
      isWarning={isWarning}
      text={isWarning ? undefined : state.text}
      onGo={goTo(error)}
    />
  );
  const when = (panel: (sound: InspectedModel) => JSX.Element): JSX.Element | null => {
    if (model) return panel(model);
    if (!hasText)
      return <p class="quiet">Type a model in NuSMV's language, or open or drop a file.</p>;
    const hasErrors = inspecting.error ?? inspecting.value;
    return hasErrors ? <p class="quiet">This is shown once the errors are mended.</p> : null;
  };

  return (
    <div class="view model" {...dropTarget(isReadOnly ? undefined : open)}>
      <div class={shows("input") ? "side" : "banner"}>
        {shows("input") && (
          <Editor
            label="Model"
            language="smv"
            file=""
            text={state.text}
            isReadOnly={isReadOnly}
            errors={inspecting.error ? [inspecting.error.toJSON()] : errors}
            warnings={warnings}
            goal={goal}
            onChange={(text) => change({ text })}
          >
            {!isReadOnly && <Open label="Open a file" onFiles={open} />}
            <input
              class="grow file-name"
              aria-label="File name"
              spellcheck={false}
              readOnly={isReadOnly}
              value={state.file}
              onInput={({ currentTarget }) => change({ file: currentTarget.value })}
            />
            <Menu
              label="Save"
              options={model ? WAYS_TO_SAVE : WAYS_TO_SAVE.slice(0, 1)}
              onChoose={save}
            />
          </Editor>
        )}
        <Scroll label="Problems" class="stacked remarks">
          {failure && <Problem error={failure} />}
          <JobStatus job={saving} />
          <JobStatus job={inspecting} text={state.text} onGo={goTo(inspecting.error ?? {})} />
          <Few
            notices={[
              ...errors.map((error) => notice(error, false)),
              ...warnings.map((warning) => notice(warning, true)),
            ]}
          />
        </Scroll>
      </div>
      <Tabs
        host={host}
        tabs={[
          [
            "properties",
            "Properties",
            when((sound) => (
              <Properties
                host={host}
                model={sound}
                onSimulate={shows("simulator") ? simulate : undefined}
              />
            )),
          ],
          [
            "simulator",
            "Simulate",
            when((sound) => <Simulator model={sound} stored={state.trace} onChange={simulate} />),
          ],
          ["states", "States", when(({ text }) => <States text={text} />)],
          [
            "console",
            "Console",
            when(({ text }) => (
              <Console
                text={text}
                file={file}
                lines={state.lines}
                typed={command}
                setTyped={setCommand}
                onChange={(lines) => change({ lines })}
              />
            )),
          ],
        ]}
      />
    </div>
  );
}
