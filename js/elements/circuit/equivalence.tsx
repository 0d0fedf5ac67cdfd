// The comparison of two designs.

import type { ComponentChildren, JSX } from "preact";
import type { Counterexample } from "../../generated/types.js";
import type { Design } from "../design.js";
import { useJob } from "../engine/hooks.js";
import { JobStatus, Notes } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";

interface EquivalenceProps {
  first: Design;
  /** If there is a second design, and it is sound. */
  second?: Design;
  onSimulate?: (vectors: string[]) => void;
  /** The choice of the second design. */
  children: ComponentChildren;
}

function Inputs({ found, step }: { found: Counterexample; step: string }): JSX.Element {
  return (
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
  );
}

export function Equivalence({
  first,
  second,
  onSimulate,
  children,
}: EquivalenceProps): JSX.Element {
  const job = useJob("equivalence", second ? [first, second] : null);
  // A verdict on the designs before an edit must not stand beside those after it, however briefly.
  const result = job.isCurrent ? job.value : undefined;
  const found = result?.counterexample;
  const step = found?.sampledClocks ? "Step" : "Cycle";
  return (
    <>
      {children}
      <JobStatus job={job} />
      {result && (
        <>
          <p class={found ? "verdict bad" : "verdict good"}>
            {found ? "✗ They differ" : "✓ They are equivalent"}
          </p>
          <Notes warnings={result.warnings} />
        </>
      )}
      {found && (
        <>
          <p>
            In {step.toLowerCase()} {found.vectors.length - 1} of these inputs,{" "}
            <code>{found.output}</code> is {Number(found.first)} in the first design and{" "}
            {Number(found.second)} in the second.{" "}
            {onSimulate && !found.sampledClocks && (
              <button onClick={() => onSimulate(found.vectors)}>Simulate these inputs</button>
            )}
          </p>
          <Inputs found={found} step={step} />
        </>
      )}
    </>
  );
}
