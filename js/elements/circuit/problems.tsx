// A design's errors and warnings, each with a link to its place and, where there is one, a remedy.

import type { JSX } from "preact";
import type { ErrorFields } from "../../base/error.js";
import { lastPart } from "../../base/files.js";
import { type Design, withText, wordsAfter } from "../design.js";
import type { Inspected } from "../jobs/circuits.js";
import { Open } from "../parts/files.js";
import { Few, Problem } from "../parts/notices.js";
import type { Opener } from "../parts/opening.js";
import type { DesignFile } from "../state.js";
import { freeName } from "./files.js";

interface ProblemsProps {
  design: Design;
  inspected?: Inspected;
  opener: Opener;
  onGo: (file: string, place: ErrorFields) => void;
  /** Takes the mended files, and the name of the one to show. */
  onMend?: (files: DesignFile[], shown: string) => void;
}

function Remedy({
  error,
  design,
  opener,
  onMend,
}: ProblemsProps & { error: ErrorFields }): JSX.Element | null {
  const { files, top } = design;
  const here = files.find(({ name }) => name === (error.file ?? top));
  if (!here || !error.line || !onMend) return null;
  const line = here.text.split("\n", error.line).at(-1) ?? "";

  const [searched] = wordsAfter("search", line);
  if (searched !== undefined && error.code === "file") {
    const name = freeName(files, here.name.replace(/[^/]*$/, "") + searched);
    const add = (text: string): void => onMend([...files, { name, text }], name);
    return (
      <>
        <Open
          label={`Add ${lastPart(searched)}`}
          onFiles={opener(([file]) => add(file?.text ?? ""))}
        />{" "}
        <button onClick={() => add("")}>Write it here</button>
      </>
    );
  }

  const [used] = wordsAfter("subckt", line);
  if (used === undefined || error.code !== "unknown-name") return null;
  const defining = files.find(({ text }) => wordsAfter("model", text).includes(used));
  const isSearched = (name: string): boolean =>
    files.some(({ text }) => wordsAfter("search", text).map(lastPart).includes(lastPart(name)));
  if (!defining || defining.name === top || defining === here || isSearched(defining.name))
    return null;
  const search = `.search ${lastPart(defining.name)}`;
  const mend = (): void =>
    onMend(withText(files, here.name, `${here.text.trimEnd()}\n\n${search}\n`), here.name);
  return <button onClick={mend}>Add “{search}”</button>;
}

export function Problems(props: ProblemsProps): JSX.Element {
  const { errors = [], warnings = [] } = props.inspected ?? {};
  const notice = (error: ErrorFields, isWarning: boolean): JSX.Element => {
    const file = error.file ?? props.design.top;
    return (
      <Problem error={error} isWarning={isWarning} file={file} onGo={() => props.onGo(file, error)}>
        {!isWarning && <Remedy {...props} error={error} />}
      </Problem>
    );
  };
  return (
    <Few
      notices={[
        ...errors.map((error) => notice(error, false)),
        ...warnings.map((warning) => notice(warning, true)),
      ]}
    />
  );
}
