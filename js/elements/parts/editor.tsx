// A code editor, with problems in its margin. Each file has its own undo.

import {
  defaultKeymap,
  history,
  historyKeymap,
  redo,
  redoDepth,
  undo,
  undoDepth,
} from "@codemirror/commands";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ErrorFields } from "../../base/error.js";
import { useStable } from "../engine/hooks.js";
import { UndoButtons } from "./formula.js";
import { type Language, highlighting } from "./highlighting.js";
import { markHiddenSides } from "./scroll.js";

/** Marks a change that comes from the state, and so need not be reported back to it. */
const FROM_STATE = Annotation.define<true>();

const locking = new Compartment();

export type Place = Pick<ErrorFields, "line" | "column">;

/** The word at a place. Columns count code points. */
function rangeAt(doc: Text, { line, column }: Place): { from: number; to: number } {
  const { from: start, text } = doc.line(Math.min(line || 1, doc.lines));
  const before = [...text].slice(0, (column || 1) - 1).join("").length;
  const length = /^(\.?[\w$#-]+|.?)/.exec(text.slice(before))?.[0].length ?? 0;
  return { from: start + before, to: start + before + length };
}

function marks(doc: Text, list: ErrorFields[], severity: Diagnostic["severity"]): Diagnostic[] {
  return list
    .filter(({ line }) => line)
    .map(({ message, hint, ...place }) => ({
      ...rangeAt(doc, place),
      severity,
      message: hint ? `${message}\n${hint}` : message,
    }));
}

interface EditorProps {
  label: string;
  language: Language;
  /** Tells the files apart that take turns in this editor. */
  file: string;
  text: string;
  isReadOnly: boolean;
  errors: ErrorFields[];
  warnings: ErrorFields[];
  /** The cursor goes there whenever this is a new object. */
  goal: Place | null;
  onChange: (text: string) => void;
  /** Tools, beside those for undo. */
  children: ComponentChildren;
}

export function Editor(props: EditorProps): JSX.Element {
  const { label, language, file, text, isReadOnly, errors, warnings, goal, children } = props;
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | null>(null);
  const shown = useRef({ file, text, onChange: props.onChange }).current;
  shown.onChange = props.onChange;
  const resting = useRef(new Map<string, { state: EditorState; text: string }>()).current;
  const [[undoable, redoable], setDepths] = useState([0, 0]);
  const noteDepths = (state: EditorState): void => setDepths([undoDepth(state), redoDepth(state)]);

  const extensions = (): Extension => [
    lineNumbers(),
    lintGutter(),
    EditorView.lineWrapping,
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    highlighting(language),
    syntaxHighlighting(classHighlighter),
    locking.of([]),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (!docChanged) return;
      noteDepths(state);
      if (transactions.some((transaction) => transaction.annotation(FROM_STATE))) return;
      shown.text = state.doc.toString();
      shown.onChange(shown.text);
    }),
  ];

  useLayoutEffect(() => {
    const element = parent.current as HTMLDivElement;
    const root = element.getRootNode() as ShadowRoot;
    const view = new EditorView({ parent: element, root, doc: text, extensions: extensions() });
    editor.current = view;
    const mark = (): void => markHiddenSides(view.scrollDOM);
    const observer = new ResizeObserver(mark);
    for (const part of [view.scrollDOM, view.contentDOM]) observer.observe(part);
    view.scrollDOM.addEventListener("scroll", mark);
    return () => {
      observer.disconnect();
      view.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    if (file !== shown.file) {
      resting.set(shown.file, { state: view.state, text: shown.text });
      const earlier = resting.get(file);
      view.setState(earlier?.state ?? EditorState.create({ doc: text, extensions: extensions() }));
      shown.file = file;
      shown.text = earlier?.text ?? text;
      noteDepths(view.state);
    }
    if (text === shown.text) return;
    shown.text = text;
    const changes = { from: 0, to: view.state.doc.length, insert: text };
    view.dispatch({ changes, annotations: FROM_STATE.of(true) });
  }, [file, text]);

  useLayoutEffect(() => {
    editor.current?.dispatch({ effects: locking.reconfigure(EditorState.readOnly.of(isReadOnly)) });
  }, [file, isReadOnly]);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    const { doc } = view.state;
    const found = [...marks(doc, errors, "error"), ...marks(doc, warnings, "warning")];
    view.dispatch(setDiagnostics(view.state, found));
  }, [useStable([file, errors, warnings])]);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    if (!goal) return;
    const { from, to } = rangeAt(view.state.doc, goal);
    const effects = EditorView.scrollIntoView(from, { y: "center" });
    view.dispatch({ selection: { anchor: from, head: to }, effects });
    view.focus();
  }, [goal]);

  return (
    <>
      <div class="row tools">
        {!isReadOnly && (
          <UndoButtons
            undo={undoable ? () => undo(editor.current as EditorView) : undefined}
            redo={redoable ? () => redo(editor.current as EditorView) : undefined}
          />
        )}
        {children}
      </div>
      <div class="editor" ref={parent} />
    </>
  );
}
