// One minimal form, with its cost, its proof, its ties and its terms.

import type { JSX } from "preact";
import type { Minimized } from "../../generated/types.js";
import type { Job } from "../engine/hooks.js";
import type { Covers } from "../jobs/starters.js";
import { Copy, Switch } from "../parts/controls.js";
import { JobStatus, Notes, counted } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";
import { FORMS, type Side, cubesOf } from "./plan.js";

export interface Term {
  side: Side;
  output: string;
  cube: string;
}

/** An answer of more characters is set smaller. */
const SHORT = 80;

/** What is proven, of the two-level cover. */
function proof(
  { optimal, lowerBound, separate, outputs }: Minimized,
  isHazardFree?: boolean,
): string {
  const hazards = isHazardFree ? " without hazards" : "";
  const sharing = separate ? ", each output alone" : ", with shared terms counted once";
  const among = hazards + (outputs.length > 1 ? sharing : "");
  if (optimal.literals) return `✓ proven minimal${among}`;
  if (optimal.terms) return `✓ fewest terms, proven${among}`;
  return `best found${among}; at least ${counted(lowerBound, "term")}`;
}

type Piece = [text: string, term?: Omit<Term, "side">];

/** One output's line in pieces, each term with its cube. `undefined` unless every term is found. */
function cut(
  line: string,
  output: string,
  cubes: string[],
  terms: Covers["terms"],
): Piece[] | undefined {
  const known = new Map(cubes.map((cube) => [terms[cube] ?? "", cube]));
  if (known.size === 0) return [[line]];
  if (known.has("")) return undefined;
  const any = [...known.keys()]
    .sort((a, b) => b.length - a.length)
    .map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
    .join("|");
  // A term stands in brackets or between blanks, and not before the `=` of its line.
  const pattern = new RegExp(`(\\((?:${any})\\)|(?<![^\\s)])(?:${any})(?![^\\s;(]))(?!.* = )`);
  const pieces = line.split(pattern).map((text, at): Piece => {
    const cube = at % 2 ? (known.get(text) ?? known.get(text.slice(1, -1))) : undefined;
    return cube === undefined ? [text] : [text, { output, cube }];
  });
  const isWhole = cubes.every((cube) => pieces.some(([, term]) => term?.cube === cube));
  return isWhole ? pieces : undefined;
}

/** A cover's text in pieces. Where its terms cannot be told, as in a factored form, it stays one. */
function piecesOf(cover: Minimized, terms: Covers["terms"]): Piece[] {
  const lines = cover.text.split(/(?<=\n)/);
  const isTwoLevel = cover.form === "sop" || cover.form === "pos";
  if (!isTwoLevel || lines.length !== cover.outputs.length) return [[cover.text]];
  return cover.outputs.flatMap((output, at): Piece[] => {
    const line = lines[at] ?? "";
    return cut(line, output, cubesOf(cover, output), terms) ?? [[line]];
  });
}

interface AnswerProps {
  side: Side;
  job: Job<Covers>;
  form: string;
  tie: number;
  /** Whether the map, the steps and the gates are of this answer. */
  isFollowed: boolean;
  /** The warnings that stand beside the input already. */
  told: string[];
  onForm: (form: string) => void;
  onTie: (tie: number) => void;
  onLight: (term: Term | null) => void;
}

export function Answer(props: AnswerProps): JSX.Element {
  const { side, job, form, tie, isFollowed, told, onForm, onTie, onLight } = props;
  const { tied = [], hasMore, terms = {}, goal } = job.value ?? {};
  const cover = tied[tie];
  const title = side === "sop" ? "Sum of products" : "Product of sums";
  const piece = ([text, term]: Piece): JSX.Element | string => {
    if (!term) return text;
    const on = (): void => onLight({ side, ...term });
    const off = (): void => onLight(null);
    return (
      <button class="term" onPointerEnter={on} onFocus={on} onPointerLeave={off} onBlur={off}>
        {text}
      </button>
    );
  };
  return (
    <section id={side} class={isFollowed ? "answer followed" : "answer"}>
      <div class="row spread">
        <h2>{title}</h2>
        <Switch
          label={`Form of the ${title.toLowerCase()}`}
          options={FORMS[side]}
          value={form}
          onChange={onForm}
        />
      </div>
      <JobStatus job={job} />
      {cover && (
        <>
          <Scroll label={title}>
            <pre class={cover.text.length > SHORT ? "formula long" : "formula"}>
              {piecesOf(cover, terms).map(piece)}
            </pre>
          </Scroll>
          <Notes warnings={cover.warnings.filter(({ message }) => !told.includes(message))} />
          <div class="row">
            <p class="cost">
              {cover.form === "factored" && "Factored from "}
              {(cover.form === "nand" || cover.form === "nor") && "Built from "}
              {counted(cover.cost.terms, "term")}, {counted(cover.cost.literals, "literal")}{" "}
              <strong class={cover.optimal.terms ? "good" : "open"}>
                {proof(cover, goal?.hazardFree)}
              </strong>
            </p>
            {tied.length > 1 && (
              <div class="row ties">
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
            <Copy text={cover.text} />
          </div>
        </>
      )}
    </section>
  );
}
