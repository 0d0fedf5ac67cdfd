// A code editor for BLIF and SMV, with problems in its margin.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { ErrorFields } from "cofactor";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const words = (list: string): RegExp => new RegExp(`^(${list.replaceAll(" ", "|")})(?![\\w$#-])`);

/** The first pattern that matches gives a token its kind. */
const TOKENS: Record<"smv" | "blif", [RegExp, string | null][]> = {
  smv: [
    [/^--.*/, "comment"],
    [
      words(
        "MODULE (I|FROZEN)?VAR DEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE COMPASSION ISA NAME",
      ),
      "keyword",
    ],
    [words("(CTL|LTL|PSL|INVAR)?SPEC COMPUTE process case esac init next self"), "keyword"],
    [
      words(
        "boolean array of word signed unsigned [AE]B?[XFG] [AEFGHOSTUVXYZ] BU MIN MAX mod xn?or in union",
      ),
      "typeName",
    ],
    [/^(TRUE\b|FALSE\b|\d\w*)/, "number"],
    [/^([A-Za-z_][\w$#-]*|"[^"]*")/, null],
  ],
  blif: [
    [/^#.*/, "comment"],
    [/^\.\w+/, "keyword"],
    [/^[01-]+(?!\S)/, "number"],
    [/^[^\s#]+/, null],
  ],
};

function highlighting(language: keyof typeof TOKENS): StreamLanguage<{ isInComment: boolean }> {
  const token = (stream: StringStream, state: { isInComment: boolean }): string | null => {
    if (state.isInComment || (language === "smv" && stream.match("/--"))) {
      state.isInComment = !stream.match(/^.*?--\//);
      if (state.isInComment) stream.skipToEnd();
      return "comment";
    }
    const found = TOKENS[language].find(([pattern]) => stream.match(pattern));
    if (!found) stream.next();
    return found?.[1] ?? null;
  };
  return StreamLanguage.define({ startState: () => ({ isInComment: false }), token });
}

interface EditorProps {
  label: string;
  language: keyof typeof TOKENS;
  text: string;
  errors: ErrorFields[];
  warnings: ErrorFields[];
  onChange: (text: string) => void;
}

export function Editor({
  label,
  language,
  text,
  errors,
  warnings,
  onChange,
}: EditorProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const latest = useRef({ text, onChange });
  latest.current.onChange = onChange;
  useLayoutEffect(() => {
    const own = (view.current = new EditorView({
      parent: parent.current as HTMLDivElement,
      doc: text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        EditorView.lineWrapping,
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        highlighting(language),
        syntaxHighlighting(classHighlighter),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ transactions, state }) => {
          if (!transactions.some((own) => own.docChanged && !own.isUserEvent("replace"))) return;
          latest.current.onChange((latest.current.text = state.doc.toString()));
        }),
      ],
    }));
    return () => own.destroy();
  }, []);
  useLayoutEffect(() => {
    if (text === latest.current.text) return;
    latest.current.text = text;
    view.current?.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: text },
      userEvent: "replace",
    });
  }, [text]);
  useLayoutEffect(() => {
    const own = view.current as EditorView;
    const marks = (list: ErrorFields[], severity: Diagnostic["severity"]): Diagnostic[] =>
      list.flatMap(({ line, column, message, hint }) => {
        if (!line || line > own.state.doc.lines) return [];
        const { from: start, text } = own.state.doc.line(line);
        const before = [...text].slice(0, (column ?? 1) - 1).join("").length;
        const length = /^(\.?[\w$#-]+|.?)/.exec(text.slice(before))?.[0].length ?? 0;
        return [
          {
            from: start + before,
            to: start + before + length,
            severity,
            message: hint ? `${message}\n${hint}` : message,
          },
        ];
      });
    own.dispatch(
      setDiagnostics(own.state, [...marks(errors, "error"), ...marks(warnings, "warning")]),
    );
  }, [JSON.stringify([errors, warnings])]);
  return <div class="editor" ref={parent} />;
}
