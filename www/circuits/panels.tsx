// A design's structure, states, equivalence and export.

import type { NetlistFormat, NetlistSummary, Warning } from "cofactor";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAction, useJob } from "../engine.js";
import type { Design } from "../jobs/circuits.js";
import { Scroll, Select, plainly } from "../parts/controls.js";
import { Open, type Picked, download } from "../parts/files.js";
import { JobStatus, Notes, counted } from "../parts/notices.js";
import { JobPicture } from "../parts/picture.js";
import type { ToolProps } from "../work.js";

export interface Sound {
  design: Design;
  summary: NetlistSummary;
}

export function Structure({ design, summary }: Sound): JSX.Element {
  const [chosen, setChosen] = useState("");
  const model = summary.models.find(({ name }) => name === chosen)?.name ?? summary.name;
  const { inputs, outputs, latches, gates, literals, levels } = summary;
  const counts = {
    Inputs: inputs.length,
    Outputs: outputs.length,
    Latches: latches,
    Gates: gates,
    Literals: literals,
    Levels: levels,
  };
  // A model's own parts are listed only where it first appears.
  const listed = new Set<string>();
  const branch = ([name, count]: [string, number]): JSX.Element => {
    const own = summary.models.find((some) => some.name === name);
    const parts = listed.has(name) ? [] : (own?.subcircuits ?? []);
    listed.add(name);
    return (
      <li>
        {count > 1 && `${count} × `}
        <button aria-pressed={name === model} onClick={() => setChosen(name)}>
          {name}
        </button>{" "}
        <span class="quiet">
          {counted(own?.gates ?? 0, "gate")}, {counted(own?.latches ?? 0, "latch", "latches")}
        </span>
        {parts.length > 0 && <ul>{parts.map(branch)}</ul>}
      </li>
    );
  };
  return (
    <>
      <dl class="counts">
        {Object.entries(counts).map(([name, count]) => (
          <div>
            <dt>{name}</dt>
            <dd>{count.toLocaleString("en")}</dd>
          </div>
        ))}
      </dl>
      <ul class="hierarchy" aria-label="Hierarchy">
        {branch([summary.name, 1])}
      </ul>
      <JobPicture
        label="Gate graph"
        job={useJob("gateGraph", [design, model === summary.name ? "" : model])}
      />
    </>
  );
}

export function States({ design }: { design: Design }): JSX.Element {
  return <JobPicture label="State graph" job={useJob("circuitStates", [design])} />;
}

interface EquivalenceProps {
  design: Design;
  other?: string;
  change: ToolProps<"circuits">["change"];
  onFiles: (files: Picked[]) => void;
}

export function Equivalence({ design, other, change, onFiles }: EquivalenceProps): JSX.Element {
  const job = useJob("equivalence", other ? [design, other] : null);
  const found = job.value?.counterexample;
  const step = found?.sampledClocks ? "Step" : "Cycle";
  return (
    <>
      <div class="row">
        <Select
          label={`Compare ${design.top} with`}
          options={[["", "…"], ...plainly(design.names)]}
          value={other ?? ""}
          onChange={(other) => change({ other })}
        />
        <Open label="Add files" what="files" onFiles={onFiles} />
      </div>
      <JobStatus job={job} />
      {job.value && <Notes warnings={job.value.warnings} />}
      {job.value && (
        <p class={found ? "verdict bad" : "verdict good"}>
          {found ? "✗ They differ" : "✓ They are equivalent"}
        </p>
      )}
      {found && (
        <>
          <p>
            In {step.toLowerCase()} {found.vectors.length - 1} of these inputs,{" "}
            <code>{found.output}</code> is {Number(found.first)} in the first circuit and{" "}
            {Number(found.second)} in the second.
          </p>
          <Scroll label="Counterexample">
            <table class="trace">
              <tr>
                <th class="left">{step}</th>
                {found.vectors.map((_, cycle) => (
                  <th>{cycle}</th>
                ))}
              </tr>
              {found.inputs.map((name, at) => (
                <tr>
                  <th class="left" scope="row">
                    {name}
                  </th>
                  {found.vectors.map((vector) => (
                    <td>{vector[at]}</td>
                  ))}
                </tr>
              ))}
            </table>
          </Scroll>
          {!found.sampledClocks && (
            <p>
              <button onClick={() => change({ vectors: found.vectors, panel: "simulation" })}>
                Simulate these inputs
              </button>
            </p>
          )}
        </>
      )}
    </>
  );
}

const FORMATS: Partial<Record<NetlistFormat, [title: string, ending: string]>> = {
  eblif: ["Extended BLIF", "eblif"],
  aig: ["AIGER", "aig"],
  aag: ["AIGER as text", "aag"],
  bblif: ["Binary BLIF", "bblif"],
  verilog: ["Verilog", "v"],
  vhdl: ["VHDL", "vhd"],
  cpp: ["C++", "h"],
};

export function Export({
  design,
  summary,
  formats,
}: Sound & { formats: readonly NetlistFormat[] }): JSX.Element {
  const [job, start] = useAction("exported");
  const [saved, setSaved] = useState<{ summary: NetlistSummary; losses: Warning[] } | null>(null);
  const save = (format: NetlistFormat, ending: string): void =>
    start([design, format], ({ content, losses }) => {
      download(`${summary.name}.${ending}`, content);
      setSaved({ summary, losses });
    });
  return (
    <>
      <div class="row">
        <span class="quiet">Save as</span>
        {formats.map((format) => {
          const [title, ending] = FORMATS[format] ?? [format.toUpperCase(), format];
          return <button onClick={() => save(format, ending)}>{title}</button>;
        })}
      </div>
      <JobStatus job={job} />
      {saved?.summary === summary && <Notes warnings={saved.losses} />}
    </>
  );
}
