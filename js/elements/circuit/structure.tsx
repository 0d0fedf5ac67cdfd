// A design's counts, its hierarchy and its gates.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NetlistSummary } from "../../generated/types.js";
import type { Design } from "../design.js";
import { useJob } from "../engine/hooks.js";
import { counted } from "../parts/notices.js";
import { JobPicture } from "../parts/picture.js";
import { Scroll } from "../parts/scroll.js";

/** A design that has been read without an error. */
export interface Sound {
  design: Design;
  summary: NetlistSummary;
}

export function Structure({ design, summary }: Sound): JSX.Element {
  const [chosen, setChosen] = useState("");
  const shown = summary.models.find(({ name }) => name === chosen)?.name ?? summary.name;
  const { inputs, outputs, latches, gates, literals, levels } = summary;
  const counts = {
    Inputs: inputs.length,
    Outputs: outputs.length,
    Latches: latches,
    Gates: gates,
    Literals: literals,
    Levels: levels,
  };
  // A model's parts are listed only where it first appears.
  const listed = new Set<string>();
  const branch = ([name, count]: [string, number]): JSX.Element => {
    const model = summary.models.find((candidate) => candidate.name === name);
    const parts = listed.has(name) ? [] : (model?.subcircuits ?? []);
    listed.add(name);
    return (
      <li>
        {count > 1 && `${count} × `}
        <button aria-pressed={name === shown} onClick={() => setChosen(name)}>
          {name}
        </button>{" "}
        <span class="quiet">
          {counted(model?.gates ?? 0, "gate")}, {counted(model?.latches ?? 0, "latch", "latches")}
        </span>
        {parts.length > 0 && <ul>{parts.map(branch)}</ul>}
      </li>
    );
  };
  return (
    <>
      <div class="row top spread">
        <Scroll label="Hierarchy" class="short">
          <ul class="hierarchy">{branch([summary.name, 1])}</ul>
        </Scroll>
        <dl class="counts">
          {Object.entries(counts).map(([name, count]) => (
            <div>
              <dt>{name}</dt>
              <dd>{count.toLocaleString("en")}</dd>
            </div>
          ))}
        </dl>
      </div>
      <JobPicture
        label="Gate graph"
        job={useJob("gateGraph", [design, shown === summary.name ? "" : shown])}
      />
    </>
  );
}
