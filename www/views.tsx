// The parts of an answer, each as a view.

import type { BddResult, Minimized, ReadResult, Solved, Table } from "cofactor";
import type { ComponentChildren, JSX } from "preact";
import type { Failure, Outcome } from "./protocol.js";

function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

function sentence(text: string): JSX.Element {
  const parts = (text.charAt(0).toUpperCase() + text.slice(1)).split("`");
  return <>{parts.map((part, at) => (at % 2 ? <code>{part}</code> : part))}.</>;
}

/** A part's view, or why there is none. */
export function Part<T>({
  outcome,
  children,
}: {
  outcome?: Outcome<T>;
  children: (value: T) => ComponentChildren;
}): JSX.Element {
  if (!outcome) return <p class="quiet">Working…</p>;
  return outcome.error ? <p class="quiet">{sentence(outcome.error.message)}</p> : <>{children(outcome.value)}</>;
}

export function Problem({ error, text }: { error: Failure; text: string }): JSX.Element {
  const line = [...(text.split("\n")[(error.line ?? 0) - 1] ?? "")];
  const at = (error.column ?? 1) - 1;
  return (
    <div class="notice error" role="alert">
      <p>
        <strong>{error.line === null ? "Error" : `Line ${error.line}, column ${error.column}`}:</strong>{" "}
        {sentence(error.message)} {error.hint && sentence(error.hint)}
      </p>
      {line.length > 0 && (
        <pre>
          {line.slice(Math.max(0, at - 50), at).join("")}
          <mark>{line[at] ?? " "}</mark>
          {line.slice(at + 1, at + 50).join("")}
        </pre>
      )}
    </div>
  );
}

export function ReadAs({ result, onChoose }: { result: ReadResult; onChoose: (text: string) => void }): JSX.Element {
  return (
    <>
      <div class="reading">
        <span class="quiet">Read as</span>
        <pre id="reading">{result.reading}</pre>
      </div>
      {result.warnings.map(({ message, alternative }) => (
        <p class="notice warning">
          <strong>Note:</strong> {sentence(message)}{" "}
          {alternative !== null && <button onClick={() => onChoose(alternative)}>Take the other reading</button>}
        </p>
      ))}
    </>
  );
}

export function MinimalForm({ result }: { result: Minimized }): JSX.Element {
  const { text, cost, optimal, lowerBound } = result;
  const proof = optimal.terms ? "✓ fewest terms, proven" : `best found; at least ${counted(lowerBound, "term")}`;
  return (
    <>
      <pre class="formula">{text}</pre>
      <p class="cost">
        {counted(cost.terms, "term")}, {counted(cost.literals, "literal")}{" "}
        <span class={optimal.terms ? "badge proven" : "badge"}>{optimal.literals ? "✓ proven minimal" : proof}</span>
      </p>
    </>
  );
}

export function Verdicts({ result }: { result: Solved }): JSX.Element {
  const rows = 1n << BigInt(result.variables.length);
  const verdicts = result.outputs.slice(0, 8).map(({ name, satisfiable, tautology, minterms }) => {
    if (!satisfiable) return `${name} is unsatisfiable.`;
    return tautology ? `${name} is a tautology.` : `${name} is 1 on ${minterms} of ${rows} rows.`;
  });
  return <p class="quiet">{verdicts.join(" ")}</p>;
}

export function TruthTable({ result: { variables, outputs } }: { result: Table }): JSX.Element {
  return (
    <div class="scroll" tabIndex={0} role="region" aria-label="Truth table">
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
        <tbody>
          {Array.from({ length: 2 ** variables.length }, (_, row) => (
            <tr>
              <td class="quiet">{row}</td>
              {variables.map((_, at) => (
                <td>{(row >> (variables.length - 1 - at)) & 1}</td>
              ))}
              {outputs.map(({ column }) => (
                <td class={column[row] === "1" ? "output one" : "output"}>{column[row] === "-" ? "X" : column[row]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function DiagramPicture({ result: { drawing } }: { result: Required<BddResult> }): JSX.Element {
  return (
    <>
      {drawing.warnings.map(({ message }) => (
        <p class="notice warning">{sentence(message)}</p>
      ))}
      {/* The package escapes every name in its SVG. */}
      <div
        class="scroll picture"
        tabIndex={0}
        role="region"
        aria-label="Decision diagram"
        dangerouslySetInnerHTML={{ __html: drawing.svg }}
      />
    </>
  );
}
