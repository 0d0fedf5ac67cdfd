// The page: a function in; its reading, minimal forms, table and diagram out, as it is typed.

import type { Notation } from "cofactor";
import { type JSX, render } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Engine } from "./engine.js";
import { examples } from "./examples.js";
import type { Answer, Question } from "./protocol.js";
import { DiagramPicture, MinimalForm, Part, Problem, ReadAs, TruthTable, Verdicts } from "./views.js";

interface ChoiceProps {
  label: string;
  blank: string;
  notations: readonly Notation[];
  value?: Notation;
  onChange: (value?: Notation) => void;
}

function NotationChoice({ label, blank, notations, value, onChange }: ChoiceProps): JSX.Element {
  return (
    <label>
      {label}{" "}
      <select
        value={value ?? ""}
        onChange={({ currentTarget }) => onChange(notations.find((name) => name === currentTarget.value))}
      >
        <option value="">{blank}</option>
        {notations.map((name) => (
          <option>{name}</option>
        ))}
      </select>
    </label>
  );
}

function App(): JSX.Element {
  const [question, setQuestion] = useState<Question>({ text: examples[0]?.[1] ?? "", complementEdges: false });
  const [notations, setNotations] = useState<readonly Notation[]>([]);
  // The last answer stays on the page until the next is whole or has been slow in coming, so that nothing flickers.
  const [{ answer, isComplete }, setShown] = useState<{ answer: Answer; isComplete: boolean }>({
    answer: {},
    isComplete: false,
  });
  const engine = useMemo(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onAnswer = (answer: Answer, isComplete: boolean): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setShown({ answer, isComplete }), isComplete ? 0 : 100);
    };
    return new Engine({ onReady: setNotations, onAnswer });
  }, []);
  useEffect(() => engine.ask(question), [question]);
  const change = (fields: Partial<Question>): void => setQuestion((old) => ({ ...old, ...fields }));
  const { read, table, solved, diagram, sop, pos } = answer;
  const lines = question.text.split("\n").length;

  return (
    <main aria-busy={!isComplete}>
      <header>
        <h1>Cofactor</h1>
        <p class="quiet">Type a Boolean function, in any notation. Everything is computed in your browser.</p>
      </header>
      <textarea
        aria-label="Function"
        rows={Math.min(10, Math.max(2, lines))}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        autofocus
        value={question.text}
        onInput={({ currentTarget }) => change({ text: currentTarget.value })}
      />
      <div class="controls">
        <div role="group" aria-label="Examples">
          {examples.map(([name, text]) => (
            <button onClick={() => change({ text, from: undefined })}>{name}</button>
          ))}
        </div>
        <NotationChoice
          label="Read as"
          blank="any notation"
          notations={notations}
          value={question.from}
          onChange={(from) => change({ from })}
        />
        <NotationChoice
          label="Write as"
          blank="the input"
          notations={notations}
          value={question.to}
          onChange={(to) => change({ to })}
        />
      </div>
      {read?.error && question.text.trim() && <Problem error={read.error} text={question.text} />}
      {read?.value && (
        <>
          <ReadAs result={read.value} onChoose={(text) => change({ text, from: undefined })} />
          <div class="results">
            <section id="sop">
              <h2>Sum of products</h2>
              <Part outcome={sop}>{(result) => <MinimalForm result={result} />}</Part>
            </section>
            <section id="pos">
              <h2>Product of sums</h2>
              <Part outcome={pos}>{(result) => <MinimalForm result={result} />}</Part>
            </section>
            <section id="table">
              <h2>Truth table</h2>
              <Part outcome={solved}>{(result) => <Verdicts result={result} />}</Part>
              {table && <Part outcome={table}>{(result) => <TruthTable result={result} />}</Part>}
              {!table && solved && <p class="quiet">The table is too long to show.</p>}
            </section>
            <section id="diagram">
              <h2>Decision diagram</h2>
              <p class="quiet">
                Dashed edges are 0, solid edges are 1.{" "}
                <label>
                  <input
                    type="checkbox"
                    checked={question.complementEdges}
                    onChange={({ currentTarget }) => change({ complementEdges: currentTarget.checked })}
                  />{" "}
                  Complement edges
                </label>
              </p>
              <Part outcome={diagram}>{(result) => <DiagramPicture result={result} />}</Part>
            </section>
          </div>
        </>
      )}
    </main>
  );
}

render(<App />, document.getElementById("app") ?? document.body);
