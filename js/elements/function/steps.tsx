// The Quine-McCluskey steps, which end in the answer that is shown.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Reduction, Working } from "../../generated/types.js";
import { useJob } from "../engine/hooks.js";
import type { Focus, Known } from "../jobs/starters.js";
import { JobStatus } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";

function Merges({ working }: { working: Working }): JSX.Element {
  return (
    <div class="row top">
      {working.tables.map((lines) => (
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
  );
}

/** Each column is some rows that one prime must hold together. */
function Chart({
  working,
  columns,
  chosen,
}: {
  working: Working;
  columns: number[][];
  chosen: string[];
}): JSX.Element {
  return (
    <table class="chart">
      <tr>
        <th>Prime</th>
        {columns.map((rows) => (
          <th>{rows.join()}</th>
        ))}
      </tr>
      {working.chart.map(({ label, cube, text, covers }) => (
        <tr class={chosen.includes(cube) ? "one" : undefined}>
          <th class="left" scope="row">
            {label} = {text}
          </th>
          {columns.map((rows) => (
            <td>
              {rows.every((row) => covers.includes(row)) && (chosen.includes(cube) ? "●" : "○")}
            </td>
          ))}
        </tr>
      ))}
    </table>
  );
}

function Choosing({ working }: { working: Working }): JSX.Element {
  const { chart, rows, reductions, petrick, cover, result } = working;
  const label = (prime: number): string => chart[prime]?.label ?? "";
  const told = ({ rule, subject, reason }: Reduction): string => {
    if (rule === "essential") return `Only ${label(subject)} covers row ${reason}, so it is taken.`;
    if (rule === "dominated-row") return `Whatever covers row ${reason} covers row ${subject} too.`;
    return `${label(reason)} covers all that ${label(subject)} still does, at no more cost.`;
  };
  const chosen = cover.map((prime) => chart[prime]?.cube ?? "");
  return (
    <>
      <h3>2. Choose primes that cover every row.</h3>
      <Chart working={working} columns={rows.map((row) => [row])} chosen={chosen} />
      <ul>
        {reductions.map((reduction) => (
          <li>{told(reduction)}</li>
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
      <h3>The result{cover.length > 0 && `, from ${cover.map(label).join(", ")}`}</h3>
      <pre class="one result">{result}</pre>
    </>
  );
}

/** Each two rows that differ in one variable, and each row that has no such neighbour. */
function neighbours(rows: number[]): number[][] {
  const areNeighbours = (a: number, b: number): boolean =>
    a !== b && ((a ^ b) & ((a ^ b) - 1)) === 0;
  return rows.flatMap((row) => {
    const others = rows.filter((other) => areNeighbours(row, other));
    return others.length > 0
      ? others.filter((other) => other > row).map((other) => [row, other])
      : [[row]];
  });
}

function ChoosingWithoutHazards({
  working,
  cubes,
}: {
  working: Working;
  cubes: string[];
}): JSX.Element {
  const labels = working.chart.filter(({ cube }) => cubes.includes(cube)).map(({ label }) => label);
  return (
    <>
      <h3>2. Choose primes so that each two neighbouring rows share one.</h3>
      <p>Then no change of one input can make the output glitch.</p>
      <Chart working={working} columns={neighbours(working.rows)} chosen={cubes} />
      <h3>The result{labels.length > 0 && `, from ${labels.join(", ")}`}</h3>
    </>
  );
}

const LAST_STEP: Record<string, string | undefined> = {
  nand: "By De Morgan's law, in NAND gates",
  nor: "By De Morgan's law, in NOR gates",
  factored: "With common factors taken out",
};

interface StepsProps {
  focus?: Focus;
  known?: Known[];
  isHazardFree: boolean;
  /** The form of the answer, and the line of it that these steps are of. */
  form: string;
  answer: string;
}

export function Steps({ focus, known, isHazardFree, form, answer }: StepsProps): JSX.Element {
  const job = useJob("steps", focus ? [focus, !isHazardFree] : null, known);
  // Each job of a keystroke renders the view anew, and this part has hundreds of cells.
  const worked = useMemo(() => {
    if (!job.value) return null;
    const { working } = job.value;
    return (
      <>
        <div>
          <h3>
            1. Merge {job.value.focus.form === "sop" ? "ones" : "zeros"} of{" "}
            <code>{working.output}</code> that differ in one place. ★ marks a prime.
          </h3>
          <Merges working={working} />
        </div>
        <div>
          {isHazardFree ? (
            <ChoosingWithoutHazards working={working} cubes={job.value.focus.cubes} />
          ) : (
            <Choosing working={working} />
          )}
          {LAST_STEP[form] && <h3>{LAST_STEP[form]}</h3>}
          {(LAST_STEP[form] ?? isHazardFree) && <pre class="one result">{answer}</pre>}
        </div>
      </>
    );
  }, [job.value, form, answer]);
  return (
    <>
      <JobStatus job={job} />
      {worked && (
        <Scroll label="Quine-McCluskey steps">
          <div class="steps">{worked}</div>
        </Scroll>
      )}
    </>
  );
}
