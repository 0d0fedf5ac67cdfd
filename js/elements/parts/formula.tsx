// The field in which a function is typed, with its tools.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { notations } from "../../generated/types.js";
import { lastPart } from "../../base/files.js";
import { prefetch } from "../engine/modules.js";
import type { Source } from "../state.js";
import { Select, plainly } from "./controls.js";
import { download } from "./files.js";
import type { History } from "./history.js";
import { Scroll } from "./scroll.js";

/** A longer text scrolls inside the field, since laying all of it out for each key would be slow. */
const GROWING_CHARACTERS = 20_000;

interface FormulaProps {
  label: string;
  value: string;
  isMain?: boolean;
  isReadOnly?: boolean;
  onChange: (value: string) => void;
}

export function Formula({ label, value, isMain, isReadOnly, onChange }: FormulaProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  // Only some browsers can size a field to its text.
  useLayoutEffect(() => {
    const area = field.current;
    if (!area || CSS.supports("field-sizing", "content")) return;
    area.style.height = "0";
    area.style.height = `${area.scrollHeight}px`;
  }, [value]);
  return (
    <Scroll class="formula-field">
      <textarea
        ref={field}
        class={`${isMain ? "main" : ""} ${value.length > GROWING_CHARACTERS ? "long" : ""}`}
        aria-label={label}
        placeholder={isMain ? "F = A'B + AB', minterms, a truth table, a condition…" : label}
        rows={1}
        readOnly={isReadOnly}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={value}
        // A slip in typing is explained by the whole module.
        onKeyDown={() => prefetch("whole")}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </Scroll>
  );
}

export function UndoButtons({ undo, redo }: Pick<History, "undo" | "redo">): JSX.Element {
  return (
    <div class="switch">
      <button aria-label="Undo" title="Undo" disabled={!undo} onClick={undo}>
        ↶
      </button>
      <button aria-label="Redo" title="Redo" disabled={!redo} onClick={redo}>
        ↷
      </button>
    </div>
  );
}

interface InputProps {
  source: Source & { file: string };
  history: History;
  isReadOnly: boolean;
  /** Further tools. */
  children: ComponentChildren;
}

export function FunctionInput({ source, history, isReadOnly, children }: InputProps): JSX.Element {
  return (
    <>
      <Formula
        isMain
        label="Function"
        value={source.text}
        isReadOnly={isReadOnly}
        onChange={history.type}
      />
      {!isReadOnly && (
        <div class="row tools">
          <UndoButtons {...history} />
          {children}
          <button onClick={() => download(lastPart(source.file), source.text)}>Save</button>
          <span class="grow" />
          <Select
            label="Notation"
            options={[["", "any"], ...plainly(notations)]}
            value={source.from}
            onChange={(from) => history.replace({ text: source.text, from })}
          />
        </div>
      )}
    </>
  );
}
