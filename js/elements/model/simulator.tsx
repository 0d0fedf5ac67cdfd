// A simulation in which the user chooses each input and each state, and can go back.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Conditions, ModelVariable } from "../../generated/types.js";
import type { Trace, Valuation } from "../../smv/trace.js";
import { useAction, useJob } from "../engine/hooks.js";
import type { InspectedModel } from "../jobs/models.js";
import { Field, Select, plainly } from "../parts/controls.js";
import { JobStatus, counted, sentence } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";
import { TraceTable, shownValue } from "./trace.js";

/** So many steps are listed at first, and each request for more multiplies them by this. */
const LISTED = 12;
const MORE = 4;

const PROCESS = "_process_selector_";

/** The inputs of a step and what it changes, or all of an initial state. */
function described({ states, inputs }: Trace): string {
  const pairs = (valuation: Valuation = {}, isTold: (name: string) => boolean): string =>
    Object.entries(valuation)
      .filter(([name]) => isTold(name))
      .map(([name, value]) => `${name} = ${shownValue(value)}`)
      .join(", ");
  const now = states.at(-1);
  const changes = pairs(
    now,
    (name) => shownValue(now?.[name]) !== shownValue(states.at(-2)?.[name]),
  );
  // The choice of process says all that the `running` flags do.
  const hasProcesses = PROCESS in (inputs[0] ?? {});
  const given = pairs(inputs[0], (name) => !hasProcesses || !/(^|\.)running$/.test(name));
  return [given, changes || "no change"].filter(Boolean).join(" → ");
}

/** A plain number for a word is written as a constant of its type. */
function constantOf({ type }: ModelVariable, text: string): string {
  const [, unsigned, width] = /^(un)?signed word\[(\d+)\]$/.exec(type) ?? [];
  const [, sign, digits] = /^(-?)(\d+)$/.exec(text) ?? [];
  return width && digits ? `${sign}0${unsigned ? "u" : "s"}d${width}_${digits}` : text;
}

interface InputsProps {
  inputs: ModelVariable[];
  values: Map<string, string>;
  onChange: (values: Map<string, string>) => void;
}

function Inputs({ inputs, values, onChange }: InputsProps): JSX.Element {
  const control = ({ name, type, values: range }: ModelVariable): JSX.Element => {
    const label = name === PROCESS ? "process" : name;
    const value = values.get(name) ?? "";
    const set = (text: string): void => onChange(new Map([...values, [name, text]]));
    if (!range)
      return <Field label={label} placeholder={`any ${type}`} value={value} onChange={set} />;
    return (
      <Select
        label={label}
        options={[["", "any"], ...plainly(range)]}
        value={value}
        onChange={set}
      />
    );
  };
  return (
    <Scroll label="Inputs" class="short">
      <div class="row inputs">{inputs.map(control)}</div>
    </Scroll>
  );
}

interface SimulatorProps {
  model: InspectedModel;
  /** The simulation so far, as the state keeps it. */
  stored: string;
  onChange: (trace: Trace | null) => void;
}

export function Simulator({ model, stored, onChange }: SimulatorProps): JSX.Element {
  const [condition, setCondition] = useState("");
  const [expression, setExpression] = useState("");
  const [values, setValues] = useState(new Map<string, string>());
  const [limit, setLimit] = useState(LISTED);

  const replaying = useJob("replay", [model.text, stored]);
  const replayed = replaying.value;
  const trace = replayed?.trace ?? null;
  const equations = model.inputs.flatMap((input) => {
    const text = values.get(input.name)?.trim();
    return text ? [`${input.name} = ${constantOf(input, text)}`] : [];
  });
  const conditions: Conditions = {
    state: condition.trim() || undefined,
    transition: (trace && equations.join(" & ")) || undefined,
  };
  const job = useJob("choices", replayed ? [replayed, conditions, limit] : null);
  const evaluated = useJob(
    "evaluate",
    replayed && trace && expression.trim() ? [replayed.text, trace, expression] : null,
  );
  const [walking, walk] = useAction("randomSteps", [replayed, conditions]);

  const random = (steps: number) => () => {
    const seed = Math.floor(Math.random() * 2 ** 32);
    if (replayed) walk([replayed, steps, { ...conditions, seed }], onChange);
  };
  const take = (step: Trace): void => {
    if (!job.isCurrent || !replaying.isCurrent) return;
    if (!trace) return onChange(step);
    const states = [...trace.states, ...step.states.slice(1)];
    onChange({ states, inputs: [...trace.inputs, ...step.inputs], loop: null });
  };
  const { count = 0n, first = [] } = job.value ?? {};
  return (
    <>
      <div class="row">
        <h2 class="grow">{job.value && counted(count, trace ? "next step" : "initial state")}</h2>
        <button onClick={random(1)}>Random step</button>
        <button onClick={random(10)}>10 steps</button>
        <button disabled={!stored} onClick={() => onChange(null)}>
          Start again
        </button>
      </div>
      {trace && model.inputs.length > 0 && (
        <Inputs inputs={model.inputs} values={values} onChange={setValues} />
      )}
      <div class="row">
        <Field label="Only states where" value={condition} onChange={setCondition} />
      </div>
      <JobStatus job={replaying} />
      <JobStatus job={job} />
      <JobStatus job={walking} />
      <Scroll label="Choices" class="stacked choices">
        {first.map((step) => (
          <button onClick={() => take(step)}>{described(step)}</button>
        ))}
        {count > first.length && (
          <p class="quiet">
            These are the first {first.length}. An input's value or a condition narrows them.{" "}
            <button onClick={() => setLimit(MORE * limit)}>Show more</button>
          </p>
        )}
      </Scroll>
      {replayed?.problem && (
        <p class="notice warning">
          <strong>The model has changed.</strong> {sentence(replayed.problem)}
        </p>
      )}
      {replayed && trace && (
        <>
          <TraceTable
            isSimulation
            text={replayed.text}
            trace={trace}
            action={{ told: "Go back there", take: onChange }}
          />
          <div class="row">
            <Field label="Evaluate" value={expression} onChange={setExpression} />
            <output class="one">
              {evaluated.value !== undefined && `= ${shownValue(evaluated.value)}`}
            </output>
          </div>
          <JobStatus job={evaluated} text={expression} />
        </>
      )}
    </>
  );
}
