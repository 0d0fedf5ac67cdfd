// Inputs, a clock and waveforms. The last vector is the present cycle.

import type { Waveform } from "cofactor";
import type { JSX } from "preact";
import { useJob } from "../engine.js";
import { Bit, Scroll } from "../parts/controls.js";
import { download } from "../parts/files.js";
import { JobStatus, Notes } from "../parts/notices.js";
import type { Sound } from "./panels.js";

const CYCLE = 44;
/** Only so many of the last cycles are drawn. */
const CYCLES = 200;

function Wave({
  signal: { name, width, values },
}: {
  signal: Waveform["signals"][number];
}): JSX.Element {
  const shown = values.slice(-CYCLES);
  const level = (value: bigint, at: number): string =>
    `${at ? "V" : "M0 "}${value ? 4 : 26}h${CYCLE}`;
  const runs = shown.flatMap((value, at) => (value === shown[at - 1] ? [] : [at]));
  const box = (start: number, at: number): string => {
    const length = ((runs[at + 1] ?? shown.length) - start) * CYCLE - 8;
    return `M${start * CYCLE} 15l4 -11h${length}l4 11l-4 11h${-length}z`;
  };
  return (
    <tr>
      <th class="left" scope="row">
        {name}
      </th>
      <td class="one">{String(values.at(-1) ?? "")}</td>
      <td class="left">
        <svg
          class="wave"
          width={CYCLE * shown.length}
          height="30"
          role="img"
          aria-label={shown.join(" ")}
        >
          <path d={width === 1 ? shown.map(level).join("") : runs.map(box).join("")} />
          {width > 1 &&
            runs.map((start) => (
              <text x={start * CYCLE + 8} y="20">
                {String(shown[start])}
              </text>
            ))}
        </svg>
      </td>
    </tr>
  );
}

export function Simulation({
  design,
  summary: { inputs, name },
  vectors,
  onChange,
}: Sound & { vectors: string[]; onChange: (vectors: string[]) => void }): JSX.Element {
  const fitted = (vectors.length ? vectors : [""]).map((own) =>
    own.slice(0, inputs.length).padEnd(inputs.length, "0"),
  );
  const now = fitted.at(-1) ?? "";
  const job = useJob("waves", [design, fitted]);
  const flip = (at: number): void =>
    onChange(fitted.with(-1, now.slice(0, at) + (now[at] === "1" ? "0" : "1") + now.slice(at + 1)));
  const cycles = fitted.map((_, cycle) => cycle).slice(-CYCLES);
  return (
    <>
      <div class="row">
        {inputs.map((own, at) => (
          <Bit name={own} isOne={now[at] === "1"} onChange={() => flip(at)} />
        ))}
      </div>
      <div class="row">
        <button class="primary" onClick={() => onChange([...fitted, now])}>
          Clock
        </button>
        <button disabled={fitted.length < 2} onClick={() => onChange(fitted.slice(0, -1))}>
          Back
        </button>
        <button onClick={() => onChange([])}>Reset</button>
        <span class="grow" role="status">
          Cycle {fitted.length - 1}
        </span>
        <button onClick={() => download(`${name}.vcd`, job.value?.vcd ?? "")}>Save as VCD</button>
      </div>
      <JobStatus job={job} />
      {job.value?.assumed && <Notes warnings={[job.value.assumed]} />}
      <Scroll label="Waveforms">
        <table class="waves">
          <tr>
            <th class="left">Signal</th>
            <th>Now</th>
            <th class="left quiet">
              {cycles.map((cycle) => (
                <span style={{ width: `${CYCLE}px` }}>{cycle}</span>
              ))}
            </th>
          </tr>
          {job.value?.waveform.signals.map((signal) => (
            <Wave signal={signal} />
          ))}
        </table>
      </Scroll>
    </>
  );
}
