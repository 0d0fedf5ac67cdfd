// The worked steps, the gates, and the comparison with a second function.

import type { Minimized, Reduction, Working } from "cofactor";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useJob, useLast } from "../engine.js";
import type { steps } from "../jobs/functions.js";
import { Formula, Scroll } from "../parts/controls.js";
import { JobStatus, Notes } from "../parts/notices.js";
import { JobPicture } from "../parts/picture.js";

function Worked({
  working: { tables, chart, rows, reductions, petrick, cover, result },
}: {
  working: Working;
}): JSX.Element {
  const label = (prime: number): string => chart[prime]?.label ?? "";
  const told = ({ rule, subject, reason }: Reduction): string => {
    if (rule === "essential") return `Only ${label(subject)} covers row ${reason}, so it is taken.`;
    if (rule === "dominated-row") return `Whatever covers row ${reason} covers row ${subject} too.`;
    return `${label(reason)} covers all that ${label(subject)} still does, at no more cost.`;
  };
  return (
    <Scroll label="Quine-McCluskey steps">
      <h3>1. Merge terms that differ in one place. ★ marks a prime.</h3>
      <div class="row top">
        {tables.map((lines) => (
          <table class="merges">
            {lines.map(({ cube, ones, rows, merged }, at) => (
              <tr class={ones === lines[at - 1]?.ones ? undefined : "first"}>
                <td class="quiet">{rows.join()}</td>
                <td>{cube}</td>
                <td>{merged ? "✓" : "★"}</td>
              </tr>
            ))}
          </table>
        ))}
      </div>
      <h3>2. Choose primes that cover every row.</h3>
      <table>
        <tr>
          <th>Prime</th>
          {rows.map((row) => (
            <th>{row}</th>
          ))}
        </tr>
        {chart.map(({ label, text, covers }, at) => (
          <tr class={cover.includes(at) ? "one" : undefined}>
            <th class="left" scope="row">
              {label} = {text}
            </th>
            {rows.map((row) => (
              <td>{covers.includes(row) && (cover.includes(at) ? "●" : "○")}</td>
            ))}
          </tr>
        ))}
      </table>
      <ul>
        {reductions.map((own) => (
          <li>{told(own)}</li>
        ))}
      </ul>
      {petrick && (
        <>
          <h3>3. Petrick's method settles the rest.</h3>
          <pre>
            {petrick.sums.map((sum) => `(${sum.map(label).join(" + ")})`).join("")}
            {"\n= "}
            {petrick.products.map((product) => product.map(label).join(" ")).join(" + ")}
          </pre>
        </>
      )}
      <pre class="one">{result}</pre>
    </Scroll>
  );
}

export function Steps({ values }: { values?: Parameters<typeof steps> }): JSX.Element {
  const job = useJob("steps", useLast(values));
  // Each job of a keystroke renders the tool anew, and this part has hundreds of cells.
  const worked = useMemo(() => job.value && <Worked working={job.value} />, [job.value]);
  return (
    <>
      <JobStatus job={job} />
      {worked}
    </>
  );
}

export function Gates({ cover }: { cover?: Minimized }): JSX.Element {
  return <JobPicture label="Gates" job={useJob("gates", cover ? [cover] : null)} />;
}

interface CompareProps {
  first: string;
  second: string;
  onChange: (second: string) => void;
}

export function Compare({ first, second, onChange }: CompareProps): JSX.Element {
  const job = useJob("compare", second.trim() ? [first, second] : null);
  const { counterexample: found, variables = [] } = job.value ?? {};
  return (
    <>
      <Formula label="Second function" value={second} onChange={onChange} />
      <JobStatus job={job} text={job.error?.file ? second : first} />
      {job.value && <Notes warnings={job.value.second.warnings} onChoose={onChange} />}
      {job.value && (
        <p class={found ? "verdict bad" : "verdict good"}>
          {found ? `✗ They differ in ${found.output}` : "✓ They are equivalent"}
        </p>
      )}
      {found && (
        <Scroll label="A row where they differ">
          <table>
            <tr>
              {variables.map((name) => (
                <th>{name}</th>
              ))}
              <th class="output">First</th>
              <th>Second</th>
            </tr>
            <tr>
              {variables.map((name) => (
                <td>{Number(found.inputs[name] === true)}</td>
              ))}
              <td class="output one">{Number(found.first)}</td>
              <td class="one">{Number(found.second)}</td>
            </tr>
          </table>
        </Scroll>
      )}
    </>
  );
}
