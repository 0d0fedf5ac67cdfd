// The properties with their verdicts, and the trace of one.

import type { Property, Spec, Trace } from "cofactor";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useJob } from "../engine.js";
import { Select } from "../parts/controls.js";
import { JobStatus, sentence } from "../parts/notices.js";
import type { ToolProps } from "../work.js";
import { TraceTable } from "./trace.js";

function Mark({ spec }: { spec?: Spec }): JSX.Element {
  if (!spec) return <span class="quiet">…</span>;
  if (spec.vacuous) return <strong class="open">⚠ vacuous</strong>;
  if (typeof spec.result === "boolean")
    return (
      <strong class={spec.result ? "good" : "bad"}>{spec.result ? "✓ true" : "✗ false"}</strong>
    );
  return spec.result === null ? (
    <strong class="open">? open</strong>
  ) : (
    <strong>= {spec.result}</strong>
  );
}

interface PropertiesProps extends Omit<ToolProps<"models">, "replace"> {
  text: string;
  properties: Property[];
  onSimulate: (trace: Trace) => void;
}

export function Properties({
  text,
  properties,
  work,
  change,
  onSimulate,
}: PropertiesProps): JSX.Element {
  const job = useJob("checkModel", [text, work.engine, work.bound]);
  const [chosen, setChosen] = useState(-1);
  const specs = job.value ?? [];
  const traced = specs[chosen]?.trace ? specs[chosen] : specs.find(({ trace }) => trace);
  return (
    <>
      <div class="row">
        <Select
          label="Engine"
          options={[
            ["bdd", "BDDs"],
            ["bmc", "Bounded search"],
            ["induction", "Induction"],
          ]}
          value={work.engine}
          onChange={(engine) => change({ engine })}
        />
        {work.engine !== "bdd" && (
          <label>
            Bound{" "}
            <input
              type="number"
              min="0"
              value={work.bound}
              onInput={({ currentTarget }) =>
                change({ bound: Math.max(0, Math.floor(Number(currentTarget.value))) })
              }
            />
          </label>
        )}
      </div>
      <JobStatus job={job} text={text} />
      {!properties.length && (
        <p class="quiet">
          There is no property yet. Add one, such as <code>LTLSPEC G …</code>
        </p>
      )}
      <ul class="specs">
        {(job.value ?? properties).map(({ kind, text }, at) => (
          <li>
            <Mark spec={specs[at]} />
            <span class="quiet">{kind.toUpperCase()}</span>
            <div>
              <code>{text}</code>
              {specs[at]?.reason && (
                <p class="quiet">
                  {specs[at].vacuous && "It is true, but no path counts. "}
                  {sentence(specs[at].reason)}
                </p>
              )}
            </div>
            {specs[at]?.trace && (
              <button aria-pressed={specs[at] === traced} onClick={() => setChosen(at)}>
                Trace
              </button>
            )}
          </li>
        ))}
      </ul>
      {traced?.trace && (
        <>
          <h2>
            {traced.vacuous ? (
              "A path to a dead end"
            ) : (
              <>
                Counterexample to <code>{traced.text}</code>
              </>
            )}
          </h2>
          <TraceTable
            text={text}
            trace={traced.trace}
            action="Simulate from there"
            onChoose={onSimulate}
          />
        </>
      )}
    </>
  );
}
