// The files of a design, and of the one that it is compared with: their trees, editor and problems.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ErrorFields } from "../../base/error.js";
import { lastPart } from "../../base/files.js";
import { type Design, UNNAMED, withText } from "../design.js";
import type { Job } from "../engine/hooks.js";
import type { Inspected } from "../jobs/circuits.js";
import { Editor, type Place } from "../parts/editor.js";
import { Open, download } from "../parts/files.js";
import { JobStatus, Problem } from "../parts/notices.js";
import { useOpening } from "../parts/opening.js";
import { Scroll } from "../parts/scroll.js";
import type { CircuitState, DesignFile } from "../state.js";
import type { Host } from "../views.js";
import { FileTree, circuitsAmong, freeName } from "./files.js";
import { Problems } from "./problems.js";

/** One side of a comparison. */
export interface Side {
  design: Design;
  job: Job<Inspected>;
  /** Whether its files are the state's `otherFiles`. */
  isOther: boolean;
}

interface SourcesProps {
  host: Host<"circuit">;
  first: Side;
  second?: Side;
  /** Opens files as a design of their own. */
  openers: JSX.Element;
}

/** A change of one side's files. Its top file is written down, so that it stays the same. */
function withFiles(
  { design, isOther }: Side,
  files: DesignFile[],
  shown: string,
): Partial<CircuitState> {
  const fields = isOther ? { otherFiles: files, other: design.top } : { files, top: design.top };
  return { ...fields, shown, showsOther: isOther };
}

export function Sources({ host, first, second, openers }: SourcesProps): JSX.Element {
  const { state, panels, isReadOnly, change } = host;
  const [goal, setGoal] = useState<Place | null>(null);
  const [opener, failure] = useOpening(state.files);
  /** What the last command has done, for as long as the files stay as it left them. */
  const [news, setNews] = useState<{ files: DesignFile[]; text: string; undo?: () => void } | null>(
    null,
  );

  const side = state.showsOther && second?.isOther ? second : first;
  const { files, top } = side.design;
  const file = files.find(({ name }) => name === state.shown) ??
    files.find(({ name }) => name === top) ?? { name: UNNAMED, text: "" };
  const sides = second ? [first, second] : [first];
  const inFile = (problems: (inspected: Inspected) => ErrorFields[]): ErrorFields[] =>
    sides
      .filter(({ isOther }) => isOther === side.isOther)
      .flatMap(({ design, job }) =>
        job.value
          ? problems(job.value).filter((found) => (found.file ?? design.top) === file.name)
          : [],
      );

  // A file never takes the place of another.
  const add = opener((added) => {
    const all = [...files];
    const told = [];
    for (const { name, text } of added) {
      if (all.some((known) => known.name === name && known.text === text)) continue;
      const free = freeName(all, name);
      if (free !== name) told.push(`There is another ${name} here, so the new one is ${free}.`);
      all.push({ name: free, text });
    }
    change(withFiles(side, all, all.at(-1)?.name ?? ""));
    setNews(told.length > 0 ? { files: all, text: told.join(" ") } : null);
  });
  const remove = (): void => {
    const rest = files.filter((other) => other !== file);
    const undo = (): void => change(withFiles(side, files, file.name));
    change(withFiles(side, rest, ""));
    setNews({ files: rest, text: `${file.name} is removed.`, undo });
  };
  const makeTop = (): void =>
    change(side.isOther ? { other: file.name } : { top: file.name, vectors: [] });

  const tree = ({ design, job, isOther }: Side): JSX.Element => (
    <FileTree
      design={design}
      inspected={job.value}
      shown={isOther === side.isOther ? file.name : undefined}
      onShow={(shown) => change({ shown, showsOther: isOther })}
    />
  );
  const problems = (of: Side): JSX.Element => (
    <Problems
      design={of.design}
      inspected={of.job.value}
      opener={opener}
      onGo={(shown, { line, column }) => {
        change({ shown, showsOther: of.isOther });
        setGoal({ line, column });
      }}
      onMend={isReadOnly ? undefined : (mended, shown) => change(withFiles(of, mended, shown))}
    />
  );
  const hasInput = panels?.includes("input") ?? true;
  return (
    <div class={hasInput ? "side" : "banner"}>
      {hasInput && (
        <>
          {!isReadOnly && (
            <div class="row tools">
              {openers}
              <Open
                label="Add files"
                what="files"
                onFiles={(picked) => add(circuitsAmong(picked))}
              />
            </div>
          )}
          {(first.design.files.length > 0 || second) && (
            <Scroll label="Files" class="short">
              <div class="trees">
                <div>
                  {second?.isOther && <h2>First design</h2>}
                  {tree(first)}
                </div>
                {second?.isOther && (
                  <div>
                    <h2>Second design</h2>
                    {tree(second)}
                  </div>
                )}
              </div>
            </Scroll>
          )}
          <Editor
            label="Circuit"
            language="blif"
            file={`${side.isOther} ${file.name}`}
            text={file.text}
            isReadOnly={isReadOnly}
            errors={inFile(({ errors }) => errors)}
            warnings={inFile(({ warnings }) => warnings)}
            goal={goal}
            onChange={(text) =>
              change(withFiles(side, withText(files, file.name, text), file.name))
            }
          >
            <code class="grow file-name">{file.name}</code>
            {!isReadOnly && file.name !== top && files.length > 1 && (
              <button onClick={makeTop}>Make it the top</button>
            )}
            {!isReadOnly && (files.length > 1 || side.isOther) && (
              <button onClick={remove}>Remove</button>
            )}
            <button onClick={() => download(lastPart(file.name), file.text)}>Save</button>
          </Editor>
        </>
      )}
      <Scroll label="Problems" class="stacked remarks">
        {failure && <Problem error={failure} />}
        {news && (news.files === state.files || news.files === state.otherFiles) && (
          <p class="notice" role="status">
            {news.text} {news.undo && <button onClick={news.undo}>Bring it back</button>}
          </p>
        )}
        <JobStatus job={first.job} />
        {problems(first)}
        {second && <JobStatus job={second.job} />}
        {second && problems(second)}
      </Scroll>
    </div>
  );
}
