// The colours of BLIF and SMV in the editor.

import { StreamLanguage, type StringStream } from "@codemirror/language";

export type Language = "smv" | "blif";

const words = (list: string): RegExp => new RegExp(`^(${list.replaceAll(" ", "|")})(?![\\w$#-])`);

/** The first pattern that matches gives a token its kind. */
const TOKENS: Record<Language, [RegExp, string | null][]> = {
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

export function highlighting(language: Language): StreamLanguage<{ isInComment: boolean }> {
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
