// The truth table. A click changes a cell.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Table } from "../../generated/types.js";
import { useJob } from "../engine/hooks.js";
import type { Understood } from "../jobs/starters.js";
import { Scroll } from "../parts/scroll.js";

/** Gets the cell, and what must stay in its place while the function changes. */
export type OnToggle = (output: number, row: number, held: Element) => void;

function verdict(ones: bigint, isEverZero: boolean, variables: number): string {
  if (ones === 0n) return "Never 1";
  if (!isEverZero) return "Never 0";
  return `1 on ${ones.toLocaleString("en")} of ${(1n << BigInt(variables)).toLocaleString("en")} rows`;
}

function TooLong({ understood: { subject, read } }: { understood: Understood }): JSX.Element {
  const [only] = useJob("count", read.outputs.length === 1 ? [subject] : null).value?.outputs ?? [];
  return (
    <p class="quiet narrow">
      It is too long to show.{" "}
      {only && `${verdict(only.minterms, !only.tautology, read.variables.length)}.`}
    </p>
  );
}

interface CellsProps {
  table: Table;
  /** The cube whose rows are lit. */
  lit?: string;
  onToggle?: OnToggle;
}

function Cells({ table: { variables, outputs }, lit, onToggle }: CellsProps): JSX.Element {
  const cell = (output: number, row: number): JSX.Element => {
    const value = outputs[output]?.column.charAt(row).replace("-", "X");
    return (
      <td class={value === "1" ? "output one" : "output"}>
        {onToggle ? (
          <button
            aria-label={`${outputs[output]?.name} in row ${row}: ${value}`}
            onClick={({ currentTarget }) => onToggle(output, row, currentTarget)}
          >
            {value}
          </button>
        ) : (
          value
        )}
      </td>
    );
  };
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
        {outputs.map((_, output) => cell(output, row))}
      </tr>
    );
  };
  return (
    <table class="truth">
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
  );
}

export function TruthTable({
  understood,
  lit,
  onToggle,
}: Omit<CellsProps, "table"> & { understood?: Understood }): JSX.Element {
  const table = understood?.table;
  const latest = useRef(onToggle);
  latest.current = onToggle;
  // The cells are made again only for another table or term, not for each job of a keystroke.
  const cells = useMemo(() => {
    const toggle: OnToggle = (...cell) => latest.current?.(...cell);
    return table && <Cells table={table} lit={lit} onToggle={onToggle && toggle} />;
  }, [table, lit, !onToggle]);
  const column = table?.outputs.length === 1 ? table.outputs[0]?.column : undefined;
  return (
    <section id="table">
      <h2>Truth table</h2>
      {understood && !table && <TooLong understood={understood} />}
      {cells && <Scroll label="Truth table">{cells}</Scroll>}
      {table && column !== undefined && (
        <p class="quiet one-line">
          {verdict(
            BigInt(column.split("1").length - 1),
            column.includes("0"),
            table.variables.length,
          )}
        </p>
      )}
    </section>
  );
}
