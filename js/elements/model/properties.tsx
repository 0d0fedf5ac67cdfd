// The properties, each with its verdict as soon as that is known, and the trace of one.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Property, Spec } from "../../generated/types.js";
import type { Trace } from "../../smv/trace.js";
import { useJob, useReport } from "../engine/hooks.js";
import type { EarlyVerdict, InspectedModel } from "../jobs/models.js";
import { Select } from "../parts/controls.js";
import { JobStatus, sentence } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";
import type { Host } from "../views.js";
import { TraceTable } from "./trace.js";

const ENGINES = [
  ["bdd", "BDDs"],
  ["ic3", "IC3"],
  ["bmc", "Bounded search"],
  ["induction", "Induction"],
  ["simulation", "Random paths"],
] as const;

function Mark({ spec, isRunning }: { spec?: Spec; isRunning: boolean }): JSX.Element {
  if (!spec) return <span class="quiet">{isRunning ? "…" : "unchecked"}</span>;
  if (spec.vacuous) return <strong class="open">⚠ vacuous</strong>;
  if (spec.result === true) return <strong class="good">✓ true</strong>;
  if (spec.result === false) return <strong class="bad">✗ false</strong>;
  if (spec.result === null) return <strong class="open">? open</strong>;
  return <strong>= {spec.result}</strong>;
}

interface PropertiesProps {
  host: Host<"model">;
  model: InspectedModel;
  onSimulate?: (trace: Trace) => void;
}

export function Properties({ host, model, onSimulate }: PropertiesProps): JSX.Element {
  const { state, change } = host;
  const job = useJob("checkModel", [model.text, state.engine, state.bound]);
  const final = job.isCurrent ? job.value : undefined;
  useReport(host.report, final, job.error);
  const early = new Map(job.parts as EarlyVerdict[]);
  const specs = final ?? model.properties.map((_, at) => early.get(at));

  const [chosen, setChosen] = useState(-1);
  const traced = specs[chosen]?.trace ? specs[chosen] : specs.find((spec) => spec?.trace);
  const item = ({ kind, text }: Property, at: number): JSX.Element => {
    const spec = specs[at];
    return (
      <li>
        <Mark spec={spec} isRunning={!job.isCurrent} />
        <span class="quiet">{kind.toUpperCase()}</span>
        <div>
          <code>{text}</code>
          {spec?.reason && (
            <p class="quiet">
              {spec.vacuous && "It is true, but no path counts. "}
              {sentence(spec.reason)}
            </p>
          )}
        </div>
        {spec?.trace && (
          <button aria-pressed={spec === traced} onClick={() => setChosen(at)}>
            Trace
          </button>
        )}
      </li>
    );
  };
  return (
    <>
      <div class="row">
        <Select
          label="Engine"
          options={ENGINES}
          value={state.engine}
          onChange={(engine) => change({ engine })}
        />
        {state.engine !== "bdd" && state.engine !== "ic3" && (
          <label class="labelled">
            <span>Bound</span>
            <input
              type="number"
              min="0"
              value={state.bound}
              onInput={({ currentTarget }) =>
                change({ bound: Math.max(0, Math.floor(Number(currentTarget.value))) })
              }
            />
          </label>
        )}
        <JobStatus job={job} text={model.text} />
      </div>
      {model.properties.length === 0 ? (
        <p class="quiet">
          There is no property yet. Add one, such as <code>LTLSPEC G …</code>
        </p>
      ) : (
        <Scroll label="Verdicts" class={traced ? "half" : undefined}>
          <ul class="specs">{model.properties.map(item)}</ul>
        </Scroll>
      )}
      {traced?.trace && (
        <>
          <h2 class="one-line" title={traced.text}>
            {traced.vacuous ? (
              "A path to a dead end"
            ) : (
              <>
                Counterexample to <code>{traced.text}</code>
              </>
            )}
          </h2>
          <TraceTable
            key={specs.indexOf(traced)}
            text={model.text}
            trace={traced.trace}
            failsAt={traced.failsAt}
            action={onSimulate && { told: "Simulate from there", take: onSimulate }}
          />
        </>
      )}
    </>
  );
}
