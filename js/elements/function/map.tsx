// The Karnaugh map. A click changes a cell.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { KarnaughMap } from "../../generated/types.js";
import { useJob } from "../engine/hooks.js";
import type { Focus, Known } from "../jobs/starters.js";
import { Select } from "../parts/controls.js";
import { JobStatus } from "../parts/notices.js";
import { SavePicture, sizeOf } from "../parts/saving.js";
import { Scroll } from "../parts/scroll.js";
import { FEWEST_MAP_VARIABLES, MOST_MAP_VARIABLES, isAxis, rowsFor } from "./plan.js";

/** A map of more variables has eight columns. */
const SQUARE_VARIABLES = 4;

/** Every choice of variables for the side, each in the function's order. */
function sides(variables: string[]): string[][] {
  const subsets = variables.reduceRight<string[][]>(
    (later, name) => [...later.map((rest) => [name, ...rest]), ...later],
    [[]],
  );
  const unevenness = ({ length }: string[]): number =>
    Math.abs(2 * length + 0.5 - variables.length);
  return subsets
    .filter((rows) => isAxis(rows, variables))
    .sort((a, b) => unevenness(a) - unevenness(b));
}

function Axes({
  map,
  onChange,
}: {
  map: KarnaughMap;
  onChange: (rows: string[]) => void;
}): JSX.Element {
  const { variables } = map;
  const joint = variables.every((name) => [...name].length === 1) ? "" : ", ";
  const option = (rows: string[]): [string, string] => {
    const columns = variables.filter((name) => !rows.includes(name));
    return [JSON.stringify(rows), `${rows.join(joint)} \\ ${columns.join(joint)}`];
  };
  const options = new Map([...sides(variables), map.rows.variables].map(option));
  return (
    <Select
      label="Axes"
      options={[...options]}
      value={JSON.stringify(map.rows.variables)}
      onChange={(rows) => onChange(JSON.parse(rows) as string[])}
    />
  );
}

interface GridProps {
  svg: string;
  lit?: string;
  onLight: (cube?: string) => void;
  onToggle?: (row: number, held: Element) => void;
}

function Grid({ svg, lit, onLight, onToggle }: GridProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const groups = [...(frame.current?.querySelectorAll<SVGElement>("[data-cube]") ?? [])];
    const hasLit = groups.some(({ dataset }) => dataset.cube === lit);
    for (const group of groups) {
      group.classList.toggle("lit", group.dataset.cube === lit);
      group.classList.toggle("dim", hasLit && group.dataset.cube !== lit);
    }
  }, [svg, lit]);
  const data = ({ target }: Event, selector: string): DOMStringMap =>
    (target as Element).closest<SVGElement>(selector)?.dataset ?? {};
  const click = (event: Event): void => {
    const { row } = data(event, ".cell");
    if (row) onToggle?.(Number(row), frame.current as Element);
  };
  // The package escapes every name in its SVG. The truth table makes the same changes by keyboard.
  return (
    <div
      class={onToggle ? "map editable" : "map"}
      ref={frame}
      style={{ "--width": sizeOf(svg)[0] }}
      onClick={click}
      onPointerOver={(event) => onLight(data(event, ".legend").cube)}
      onPointerLeave={() => onLight()}
      dangerouslySetInnerHTML={{ __html: svg }}
    />
  );
}

interface MapProps extends Omit<GridProps, "svg"> {
  variables?: string[];
  focus?: Focus;
  known?: Known[];
  rows: string[];
  onRows: (rows: string[]) => void;
  /** The choice of what is shown. */
  children: ComponentChildren;
}

export function KarnaughView({
  variables,
  focus,
  known,
  rows,
  onRows,
  children,
  ...grid
}: MapProps): JSX.Element {
  const count = variables?.length ?? FEWEST_MAP_VARIABLES;
  const hasMap = count >= FEWEST_MAP_VARIABLES && count <= MOST_MAP_VARIABLES;
  const job = useJob(
    "map",
    hasMap && focus ? [focus, rowsFor(rows, variables ?? [])] : null,
    known,
  );
  const map = job.value;
  return (
    <section id="map" class={hasMap ? (count > SQUARE_VARIABLES ? "wide" : undefined) : "empty"}>
      <div class="row spread">
        <h2>Karnaugh map</h2>
        {hasMap && children}
      </div>
      {!hasMap && (
        <p class="quiet narrow">
          A map has {FEWEST_MAP_VARIABLES} to {MOST_MAP_VARIABLES} variables.
        </p>
      )}
      <JobStatus job={job} />
      {map && (
        <>
          <Scroll label="Karnaugh map">
            <Grid svg={map.svg} {...grid} />
          </Scroll>
          {grid.onToggle && <p class="quiet">A click changes a cell: 0, 1, X.</p>}
          <div class="row spread">
            <Axes map={map} onChange={onRows} />
            <SavePicture
              label="Karnaugh map"
              svg={map.svg}
              documents={[["TikZ", "tex", map.tikz]]}
            />
          </div>
        </>
      )}
    </section>
  );
}
