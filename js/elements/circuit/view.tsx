// A circuit's files, with its structure, simulation, states, equivalence and export.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { lastPart } from "../../base/files.js";
import { type Design, designOf, topOf } from "../design.js";
import { useJob, useReport } from "../engine/hooks.js";
import { Select, Tabs, plainly } from "../parts/controls.js";
import { Open, type Picked, dropTarget } from "../parts/files.js";
import { Problem } from "../parts/notices.js";
import { useOpening } from "../parts/opening.js";
import { JobPicture } from "../parts/picture.js";
import type { DesignFile } from "../state.js";
import type { Host } from "../views.js";
import { Equivalence } from "./equivalence.js";
import { Export } from "./export.js";
import { circuitsAmong } from "./files.js";
import { Simulation } from "./simulation.js";
import { type Side, Sources } from "./sources.js";
import { type Sound, Structure } from "./structure.js";

export const PANELS = ["input", "structure", "simulation", "states", "equivalence", "export"];

function useSide(files: DesignFile[], top: string, isOther: boolean): Side {
  const design = useMemo(() => designOf(files, top), [files, top]);
  const hasText = files.some(({ text }) => /\S/.test(text));
  return { design, isOther, job: useJob("inspectCircuit", hasText ? [design] : null) };
}

function States({ design }: { design: Design }): JSX.Element {
  return <JobPicture label="State graph" job={useJob("circuitStates", [design])} />;
}

const NO_FILES: DesignFile[] = [];

export default function CircuitView(host: Host<"circuit">): JSX.Element {
  const { state, latest, panels, isReadOnly, change } = host;
  const first = useSide(state.files, state.top, false);
  // The second design has files of its own, or else is another top file among the first one's.
  const isOther = state.otherFiles.length > 0;
  const isAmong =
    state.other !== first.design.top && state.files.some(({ name }) => name === state.other);
  const otherFiles = isOther ? state.otherFiles : isAmong ? state.files : NO_FILES;
  const other = useSide(otherFiles, state.other, isOther);
  const second = otherFiles.length > 0 ? other : undefined;

  const inspected = first.job.value;
  const sound = inspected?.summary && { design: inspected.design, summary: inspected.summary };
  useReport(host.report, inspected?.summary, first.job.error ?? inspected?.errors[0]);

  const [opener, failure] = useOpening(state.files);
  const taking = (use: (files: DesignFile[], top: string) => void) => (picked: Picked[]) =>
    opener((files) => use(files, topOf(files)))(circuitsAmong(picked));
  const open = taking((files, top) => host.open({ name: lastPart(top), state: { files, top } }));
  const openSecond = taking((files, top) => {
    const fields = { otherFiles: files, other: top, shown: top, showsOther: true };
    // A second design that is here may have been edited, so the new pair opens beside this one.
    if (isOther) host.open({ name: "", state: { ...latest(), ...fields } });
    else change(fields);
  });

  const candidates = isOther
    ? plainly(state.otherFiles.map(({ name }) => name))
    : plainly(state.files.map(({ name }) => name).filter((name) => name !== first.design.top));
  const choice = (
    <>
      {candidates.length > 0 && (
        <Select
          label={`Compare ${lastPart(first.design.top)} with${isOther ? " the second design's" : ""}`}
          options={isOther ? candidates : [["", "…"], ...candidates]}
          value={second?.design.top ?? ""}
          onChange={(name) => change({ other: name })}
        />
      )}
      {!isReadOnly && (
        <div class="row">
          <Open label="Open a second design" what="files" onFiles={openSecond} />
          <Open label="Open a second folder" what="folder" onFiles={openSecond} />
        </div>
      )}
      {second?.job.value && !second.job.value.summary && (
        <p class="quiet">The second design has errors. They are listed under the editor.</p>
      )}
    </>
  );
  const simulates = panels?.includes("simulation") ?? true;
  const when = (panel: (sound: Sound) => JSX.Element): JSX.Element | null => {
    if (sound) return panel(sound);
    if (inspected) return <p class="quiet">This is shown once the errors are mended.</p>;
    const isBlank = first.job.isCurrent && !first.job.error;
    return isBlank ? (
      <p class="quiet">Type a circuit, or open or drop BLIF, KISS or AIGER files.</p>
    ) : null;
  };

  return (
    <div class="view circuit" {...dropTarget(isReadOnly ? undefined : open)}>
      {failure && (
        <div class="banner">
          <Problem error={failure} />
        </div>
      )}
      <Sources
        host={host}
        first={first}
        second={second}
        openers={
          <>
            <Open label="Open files" what="files" onFiles={open} />
            <Open label="Open a folder" what="folder" onFiles={open} />
          </>
        }
      />
      <Tabs
        host={host}
        tabs={[
          ["structure", "Structure", when((given) => <Structure {...given} />)],
          [
            "simulation",
            "Simulate",
            when((given) => (
              <Simulation
                {...given}
                vectors={state.vectors}
                onChange={(vectors) => change({ vectors })}
              />
            )),
          ],
          ["states", "States", when(({ design }) => <States design={design} />)],
          [
            "equivalence",
            "Equivalence",
            when(({ design }) => (
              <Equivalence
                first={design}
                second={second?.job.value?.summary && second.job.value.design}
                onSimulate={
                  simulates ? (vectors) => change({ vectors, panel: "simulation" }) : undefined
                }
              >
                {choice}
              </Equivalence>
            )),
          ],
          ["export", "Export", when((given) => <Export {...given} />)],
        ]}
      />
    </div>
  );
}
