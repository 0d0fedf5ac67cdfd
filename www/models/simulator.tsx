// A simulation in which the user chooses each state, and can go back.

import type { Trace } from "cofactor";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAction, useJob } from "../engine.js";
import { Field } from "../parts/controls.js";
import { JobStatus, counted } from "../parts/notices.js";
import { TraceTable, shownValue } from "./trace.js";

/** The inputs of a step and what it changes, or all of an initial state. */
function described({ states, inputs }: Trace): string {
  const pairs = (entries: [string, string][]): string =>
    entries.map((pair) => pair.join(" = ")).join(", ");
  const values = (own = {}): [string, string][] =>
    Object.entries(own).map(([name, value]) => [name, shownValue(value as never)]);
  const changes = values(states.at(-1)).filter(
    ([name, value]) => value !== shownValue(states.at(-2)?.[name]),
  );
  // The choice of process says all that the `running` flags do.
  const given = values(inputs[0]).filter(
    ([name], _, all) => all[0]?.[0] !== "_process_selector_" || !/(^|\.)running$/.test(name),
  );
  return [pairs(given), pairs(changes) || "no change"].filter(Boolean).join(" → ");
}

interface SimulatorProps {
  text: string;
  trace: Trace | null;
  onChange: (trace: Trace | null) => void;
}

export function Simulator({ text, trace, onChange }: SimulatorProps): JSX.Element {
  const [[condition, setCondition], [expression, setExpression]] = [useState(""), useState("")];
  const job = useJob("choices", [text, trace, condition]);
  const evaluated = useJob(
    "evaluate",
    trace && expression.trim() ? [text, trace, expression] : null,
  );
  const [walking, walk] = useAction("randomSteps");
  const random = (steps: number) => () =>
    walk(
      [
        text,
        trace,
        steps,
        { seed: Math.floor(Math.random() * 2 ** 32), state: condition.trim() || undefined },
      ],
      onChange,
    );
  const take = (step: Trace): void =>
    onChange(
      trace
        ? {
            states: [...trace.states, ...step.states.slice(1)],
            inputs: [...trace.inputs, ...step.inputs],
            loop: null,
          }
        : step,
    );
  const { count = 0n, first = [] } = job.value ?? {};
  return (
    <>
      {trace && <TraceTable text={text} trace={trace} action="Go back there" onChoose={onChange} />}
      <div class="row">
        <h2 class="grow">{job.value && counted(count, trace ? "next step" : "initial state")}</h2>
        <button onClick={random(1)}>Random step</button>
        <button onClick={random(10)}>10 steps</button>
        <button disabled={!trace} onClick={() => onChange(null)}>
          Start again
        </button>
      </div>
      <JobStatus job={job} text={condition} />
      <JobStatus job={walking} text={condition} />
      <div class="stack choices" role="group" aria-label="Choices">
        {first.map((step) => (
          <button onClick={() => job.isCurrent && take(step)}>{described(step)}</button>
        ))}
      </div>
      {count > first.length && <p class="quiet">These are the first. A condition narrows them.</p>}
      <Field label="Only states where" value={condition} onChange={setCondition} />
      {trace && (
        <div class="row">
          <Field label="Evaluate" value={expression} onChange={setExpression} />
          <output class="one">
            {evaluated.value !== undefined && `= ${shownValue(evaluated.value)}`}
          </output>
        </div>
      )}
      <JobStatus job={evaluated} text={expression} />
    </>
  );
}
