// The truth table and the Karnaugh map. A click changes a cell.

import type { Solved, Table } from "cofactor";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useJob, useLast } from "../engine.js";
import type { map } from "../jobs/functions.js";
import { Scroll } from "../parts/controls.js";
import { JobStatus } from "../parts/notices.js";

export function Verdicts({ solved }: { solved: Solved }): JSX.Element | null {
  const [only, other] = solved.outputs;
  if (!only || other) return null;
  const count = `1 on ${only.minterms} of ${1n << BigInt(solved.variables.length)} rows`;
  return (
    <p class="quiet">
      {only.tautology ? "A tautology" : only.satisfiable ? count : "Unsatisfiable"}
    </p>
  );
}

interface TableProps {
  table: Table;
  lit?: string;
  onToggle: (output: number, row: number) => void;
}

/**
 * Its cells are made again only for another table or term, not for each job that a keystroke
 * starts.
 */
export function TruthTable({ table, lit, onToggle }: TableProps): JSX.Element {
  const latest = useRef(onToggle);
  latest.current = onToggle;
  return useMemo(
    () => <Cells table={table} lit={lit} onToggle={(...cell) => latest.current(...cell)} />,
    [table, lit],
  );
}

function Cells({ table: { variables, outputs }, lit, onToggle }: TableProps): JSX.Element {
  const line = (row: number): JSX.Element => {
    const bits = variables.map((_, at) => (row >> (variables.length - 1 - at)) & 1);
    return (
      <tr class={lit && bits.every((bit, at) => lit[at] !== String(1 - bit)) ? "lit" : undefined}>
        <th class="quiet" scope="row">
          {row}
        </th>
        {bits.map((bit) => (
          <td>{bit}</td>
        ))}
        {outputs.map(({ name, column }, at) => {
          const value = column.charAt(row).replace("-", "X");
          return (
            <td class="output">
              <button
                class={value === "1" ? "one" : undefined}
                aria-label={`${name} in row ${row}: ${value}`}
                onClick={() => onToggle(at, row)}
              >
                {value}
              </button>
            </td>
          );
        })}
      </tr>
    );
  };
  return (
    <Scroll label="Truth table">
      <table>
        <thead>
          <tr>
            <th class="quiet">#</th>
            {variables.map((name) => (
              <th>{name}</th>
            ))}
            {outputs.map(({ name }) => (
              <th class="output">{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>{Array.from({ length: 2 ** variables.length }, (_, row) => line(row))}</tbody>
      </table>
    </Scroll>
  );
}

interface MapProps {
  values?: Parameters<typeof map>;
  lit?: string;
  onLight: (cube?: string) => void;
  onToggle: (row: number) => void;
}

export function KarnaughView({ values, lit, onLight, onToggle }: MapProps): JSX.Element {
  const job = useJob("map", useLast(values));
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const groups = [...(frame.current?.querySelectorAll<SVGElement>("[data-cube]") ?? [])];
    const hasLit = groups.some(({ dataset }) => dataset.cube === lit);
    for (const group of groups) {
      group.classList.toggle("lit", group.dataset.cube === lit);
      group.classList.toggle("dim", hasLit && group.dataset.cube !== lit);
    }
  });
  const data = ({ target }: Event, selector: string): DOMStringMap =>
    (target as Element).closest<SVGElement>(selector)?.dataset ?? {};
  return (
    <>
      <JobStatus job={job} />
      {/* The package escapes every name in its SVG. The truth table makes the same changes by keyboard. */}
      <div
        class="map"
        ref={frame}
        onClick={(event) => data(event, ".cell").row && onToggle(Number(data(event, ".cell").row))}
        onPointerOver={(event) => onLight(data(event, ".legend").cube)}
        onPointerLeave={() => onLight()}
        dangerouslySetInnerHTML={{ __html: job.value?.svg ?? "" }}
      />
      <p class="quiet">Click a cell, here or in the table: 0, 1, X.</p>
    </>
  );
}
