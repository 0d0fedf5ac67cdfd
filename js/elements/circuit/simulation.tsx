// Inputs, a clock and waveforms. The last vector is the present cycle.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Waveform } from "../../generated/types.js";
import { useJob } from "../engine/hooks.js";
import { Switch } from "../parts/controls.js";
import { download } from "../parts/files.js";
import { JobStatus, Notes } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";
import { Inputs } from "./inputs.js";
import type { Sound } from "./structure.js";

/** Only so many of the last cycles are drawn. */
const CYCLES = 200;

/** A wave is drawn in units that grow with the text. */
const UNITS_PER_EM = 12;
const HEIGHT = 30;

/** In those: the narrowest cycle, a digit of a bus's value, and the slopes on its two sides. */
const LEAST_CYCLE = 40;
const DIGIT = 7.4;
const SLOPES = 18;

const RADICES = [
  ["10", "Decimal"],
  ["16", "Hex"],
  ["2", "Binary"],
] as const;

type Signal = Waveform["signals"][number];

function textsOf({ width, values }: Signal, radix: number): string[] {
  const digits = radix === 10 ? 1 : Math.ceil(width / Math.log2(radix));
  return values
    .slice(-CYCLES)
    .map((value) => value.toString(radix).toUpperCase().padStart(digits, "0"));
}

function Wave({
  signal,
  texts,
  cycle,
}: {
  signal: Signal;
  texts: string[];
  cycle: number;
}): JSX.Element {
  const isBus = signal.width > 1;
  const level = (text: string, at: number): string =>
    `${at ? "V" : "M0 "}${text === "1" ? 4 : 26}h${cycle}`;
  const changes = texts.flatMap((text, at) => (text === texts[at - 1] ? [] : [at]));
  const endOf = (run: number): number => changes[run + 1] ?? texts.length;
  const box = (start: number, run: number): string => {
    const length = (endOf(run) - start) * cycle - 8;
    return `M${start * cycle} 15l4 -11h${length}l4 11l-4 11h${-length}z`;
  };
  return (
    <tr>
      <th class="left" scope="row">
        <span class="row spread">
          {signal.name} <span class="one">{texts.at(-1)}</span>
        </span>
      </th>
      <td>
        <svg
          class="wave"
          viewBox={`0 0 ${cycle * texts.length} ${HEIGHT}`}
          style={{ width: `${(cycle * texts.length) / UNITS_PER_EM}em` }}
          role="img"
          aria-label={texts.join(" ")}
        >
          <path d={isBus ? changes.map(box).join("") : texts.map(level).join("")} />
          {/* A value stands in the last cycle of its run, which is the one that stays in view. */}
          {isBus &&
            changes.map((start, run) => (
              <text x={(endOf(run) - 0.5) * cycle} y="19">
                {texts[start]}
              </text>
            ))}
        </svg>
      </td>
    </tr>
  );
}

function Waves({ signals, radix }: { signals: Signal[]; radix: number }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const texts = signals.map((signal) => textsOf(signal, radix));
  const digits = texts.flat().reduce((most, { length }) => Math.max(most, length), 1);
  const cycle = Math.max(LEAST_CYCLE, Math.ceil(DIGIT * digits + SLOPES));
  const count = signals[0]?.values.length ?? 0;
  const first = Math.max(0, count - CYCLES);
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ left: scroller.current.scrollWidth });
  }, [count, cycle]);
  return (
    <Scroll label="Waveforms" scroller={scroller}>
      <table class="waves" style={{ "--cycle": `${cycle / UNITS_PER_EM}em` }}>
        <thead>
          <tr>
            <th class="left">Cycle{first > 0 && `, the last ${CYCLES}`}</th>
            <th class="left quiet">
              {Array.from({ length: count - first }, (_, at) => (
                <span class="cycle">{first + at}</span>
              ))}
            </th>
          </tr>
        </thead>
        <tbody>
          {signals.map((signal, at) => (
            <Wave signal={signal} texts={texts[at] ?? []} cycle={cycle} />
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

export function Simulation({
  design,
  summary: { inputs, name },
  vectors,
  onChange,
}: Sound & { vectors: string[]; onChange: (vectors: string[]) => void }): JSX.Element {
  const [radix, setRadix] = useState("10");
  const fitted = (vectors.length > 0 ? vectors : [""]).map((vector) =>
    vector.slice(0, inputs.length).padEnd(inputs.length, "0"),
  );
  const now = fitted.at(-1) ?? "";
  const job = useJob("waves", [design, fitted]);
  const { waveform, vcd, assumed } = job.value ?? {};
  return (
    <>
      {inputs.length > 0 && (
        <Inputs
          inputs={inputs}
          vector={now}
          onChange={(vector) => onChange(fitted.with(-1, vector))}
        />
      )}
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
        {waveform?.signals.some(({ width }) => width > 1) && (
          <Switch label="Radix" options={RADICES} value={radix} onChange={setRadix} />
        )}
        <button disabled={!vcd} onClick={() => download(`${name}.vcd`, vcd ?? "")}>
          Save as VCD
        </button>
      </div>
      <JobStatus job={job} />
      {assumed && <Notes warnings={[assumed]} />}
      {waveform && <Waves signals={waveform.signals} radix={Number(radix)} />}
    </>
  );
}
