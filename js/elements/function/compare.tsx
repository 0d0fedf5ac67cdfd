// The comparison with a second function.

import type { JSX } from "preact";
import type { Comparison } from "../../generated/types.js";
import { useJob } from "../engine/hooks.js";
import type { Understood } from "../jobs/starters.js";
import { Select, plainly } from "../parts/controls.js";
import { Formula } from "../parts/formula.js";
import { JobStatus, Notes } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";

function Difference({
  comparison: { counterexample, variables },
}: {
  comparison: Comparison;
}): JSX.Element | null {
  if (!counterexample) return null;
  return (
    <table aria-label="A row where they differ">
      <tr>
        {variables.map((name) => (
          <th>{name}</th>
        ))}
        <th class="output">First</th>
        <th>Second</th>
      </tr>
      <tr>
        {variables.map((name) => (
          <td>{Number(counterexample.inputs[name] === true)}</td>
        ))}
        <td class="output one">{Number(counterexample.first)}</td>
        <td class="one">{Number(counterexample.second)}</td>
      </tr>
    </table>
  );
}

interface CompareProps {
  first?: Understood;
  output: string;
  second: string;
  isReadOnly: boolean;
  change: (fields: { other?: string; output?: string }) => void;
}

export function Compare({ first, output, second, isReadOnly, change }: CompareProps): JSX.Element {
  const job = useJob("compare", first && second.trim() ? [first.subject, second, output] : null);
  const { comparison, output: compared } = job.value ?? {};
  const found = comparison?.counterexample;
  const type = (other: string): void => change({ other });
  return (
    <>
      <Formula label="Second function" value={second} isReadOnly={isReadOnly} onChange={type} />
      <Scroll label="Comparison" class="stacked">
        <JobStatus job={job} text={job.error?.file ? second : undefined} />
        {comparison && (
          <>
            <p>
              <span class="quiet">Read as</span> <code>{comparison.second.reading}</code>
            </p>
            <div class="row spread">
              <p class={found ? "verdict bad" : "verdict good"}>
                {found ? `✗ They differ in ${found.output}` : "✓ They are equivalent"}
                {!found && compared && ` in ${compared}`}
              </p>
              {compared === output && (
                <Select
                  label="Compare with"
                  options={plainly(first?.read.outputs ?? [])}
                  value={output}
                  onChange={(chosen) => change({ output: chosen })}
                />
              )}
            </div>
            <Difference comparison={comparison} />
            <Notes
              warnings={[...comparison.warnings, ...comparison.second.warnings]}
              onChoose={isReadOnly ? undefined : type}
            />
          </>
        )}
      </Scroll>
    </>
  );
}
