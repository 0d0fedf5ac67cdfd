// Models: an SMV editor, with verdicts, a simulator, the state graph and the shell.

import type { Trace } from "cofactor";
import type { JSX } from "preact";
import { useAction, useJob, useLast } from "../engine.js";
import { Panels } from "../parts/controls.js";
import { Editor } from "../parts/editor.js";
import { Open, type Picked, decoded, download, dropTarget } from "../parts/files.js";
import { JobStatus, Notes, Problem } from "../parts/notices.js";
import { JobPicture } from "../parts/picture.js";
import type { ToolProps } from "../work.js";
import { Console } from "./console.js";
import { Properties } from "./properties.js";
import { Simulator } from "./simulator.js";
import { parsedTrace, storedTrace } from "./trace.js";

function States({ text }: { text: string }): JSX.Element {
  return <JobPicture label="State graph" job={useJob("modelStates", [text])} />;
}

export default function Models({ work, change, replace }: ToolProps<"models">): JSX.Element {
  const inspected = useJob("inspectModel", [work.text]);
  const { errors = [], warnings = [], properties } = inspected.value ?? {};
  const isSound = properties !== undefined && !errors.length;
  const text = useLast(inspected.isCurrent && isSound ? work.text : undefined);
  const [saving, save] = useAction("modelFile");
  const open = ([file]: Picked[]): void => file && replace({ text: decoded(file.bytes) });
  const simulate = (trace: Trace | null): void =>
    change({ trace: storedTrace(trace), panel: "simulator" });
  return (
    <div class="split" {...dropTarget(open)}>
      <div class="stack">
        <Editor
          label="Model"
          language="smv"
          text={work.text}
          errors={inspected.error ? [inspected.error.toJSON()] : errors}
          warnings={warnings}
          onChange={(text) => change({ text })}
        />
        <div class="row">
          <span class="grow">
            <Open label="Open a file" onFiles={open} />
          </span>
          <span class="quiet">Save</span>
          <button onClick={() => download("model.smv", work.text)}>As it is</button>
          {(["flat", "boolean"] as const).map((form) => (
            <button
              disabled={!isSound}
              onClick={() => save([work.text, form], (written) => download(`${form}.smv`, written))}
            >
              {form === "flat" ? "Flat" : "Boolean"}
            </button>
          ))}
        </div>
        <JobStatus job={saving} />
      </div>
      <div class="stack">
        <JobStatus job={inspected} text={work.text} />
        {errors.slice(0, 3).map((error) => (
          <Problem error={error} text={work.text} />
        ))}
        <Notes warnings={warnings} />
        {isSound && text !== null && (
          <Panels
            value={work.panel}
            onChange={(panel) => change({ panel })}
            panels={[
              [
                "properties",
                "Properties",
                <Properties
                  text={text}
                  properties={properties}
                  work={work}
                  change={change}
                  onSimulate={simulate}
                />,
              ],
              [
                "simulator",
                "Simulate",
                <Simulator text={text} trace={parsedTrace(work.trace)} onChange={simulate} />,
              ],
              ["states", "States", <States text={text} />],
              [
                "console",
                "Console",
                <Console text={text} lines={work.lines} onChange={(lines) => change({ lines })} />,
              ],
            ]}
          />
        )}
      </div>
    </div>
  );
}
