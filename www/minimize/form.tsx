// One minimal form, with its cost, its proof, its ties and its terms.

import type { Minimized } from "cofactor";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Job } from "../engine.js";
import type { Covers, Side } from "../jobs/functions.js";
import { JobStatus, counted } from "../parts/notices.js";

export interface Term {
  side: Side;
  cube: string;
}

export function cubesOf(cover: Minimized | undefined, output: string): string[] {
  const at = cover?.outputs.indexOf(output) ?? 0;
  return (
    cover?.cubes.filter(({ outputs }) => outputs[at] === "1").map(({ inputs }) => inputs) ?? []
  );
}

function proof({ optimal, lowerBound, separate, outputs }: Minimized): string {
  const alone = separate && outputs.length > 1 ? ", each output alone" : "";
  if (optimal.literals) return `✓ proven minimal${alone}`;
  if (optimal.terms) return `✓ fewest terms, proven${alone}`;
  return `best found${alone}, at least ${counted(lowerBound, "term")}`;
}

function sharesTerms({ cubes }: Minimized): boolean {
  return cubes.some(({ outputs }) => outputs.indexOf("1") !== outputs.lastIndexOf("1"));
}

/**
 * A cover's text in pieces, each term with its cube. It stays one piece unless every term is found
 * in it.
 */
function cut(
  { text, cubes }: Minimized,
  terms: Record<string, string>,
): [text: string, cube?: string][] {
  const known = new Map(cubes.map(({ inputs }) => [terms[inputs] ?? "", inputs]));
  if (known.has("") || !known.size) return [[text]];
  const escaped = [...known.keys()]
    .sort((a, b) => b.length - a.length)
    .map((own) => own.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  // A term stands between blanks, and not before the `=` of its line.
  const pattern = new RegExp(
    `(\\((?:${escaped.join("|")})\\)|(?<!\\S)(?:${escaped.join("|")})(?![^\\s;]))(?!.* = )`,
  );
  const pieces = text
    .split(pattern)
    .map((own, at): [string, string?] => [
      own,
      at % 2 ? (known.get(own) ?? known.get(own.slice(1, -1))) : undefined,
    ]);
  return cubes.every(({ inputs }) => pieces.some(([, cube]) => cube === inputs))
    ? pieces
    : [[text]];
}

interface FormProps {
  side: Side;
  job: Job<Covers>;
  output: string;
  tie: number;
  onTie: (tie: number) => void;
  onLight: (term: Term | null) => void;
  onSeparate: () => void;
}

export function Form({
  side,
  job,
  output,
  tie,
  onTie,
  onLight,
  onSeparate,
}: FormProps): JSX.Element {
  const { tied = [], hasMore, terms = {} } = job.value ?? {};
  const [cover, [copied, setCopied]] = [tied[tie], useState("")];
  const copy = (text: string): void =>
    void navigator.clipboard?.writeText(text).then(() => setCopied(text));
  const pieces = cover ? cut(cover, terms) : [];
  const term = (cube: string, text: string): JSX.Element => {
    const [on, off] = [() => onLight({ side, cube }), () => onLight(null)];
    return (
      <button class="term" onPointerEnter={on} onFocus={on} onPointerLeave={off} onBlur={off}>
        {text}
      </button>
    );
  };
  return (
    <section id={side}>
      <div class="row">
        <h2 class="grow">{side === "sop" ? "Sum of products" : "Product of sums"}</h2>
        {tied.length > 1 && (
          <div class="row">
            <button
              aria-label="Previous tied cover"
              onClick={() => onTie((tie + tied.length - 1) % tied.length)}
            >
              ‹
            </button>
            <span>
              {tie + 1} of {tied.length}
              {hasMore && "+"} tied
            </span>
            <button aria-label="Next tied cover" onClick={() => onTie((tie + 1) % tied.length)}>
              ›
            </button>
          </div>
        )}
      </div>
      <JobStatus job={job} />
      {cover && (
        <>
          <pre class="formula" tabIndex={0}>
            {pieces.map(([text, cube]) => (cube === undefined ? text : term(cube, text)))}
          </pre>
          <div class="row">
            <p class="cost grow">
              {counted(cover.cost.terms, "term")}, {counted(cover.cost.literals, "literal")}{" "}
              <strong class={cover.optimal.terms ? "good" : "open"}>{proof(cover)}</strong>
            </p>
            {pieces.length === 1 &&
              cubesOf(cover, output).map((cube) => terms[cube] && term(cube, terms[cube]))}
            <button onClick={() => copy(cover.text)}>
              {copied === cover.text ? "Copied" : "Copy"}
            </button>
          </div>
          {sharesTerms(cover) && (
            <div class="row">
              <p class="quiet grow">
                Outputs share terms, and a shared term counts once. Alone, an output may be shorter.
              </p>
              <button onClick={onSeparate}>Minimize each alone</button>
            </div>
          )}
        </>
      )}
    </section>
  );
}
