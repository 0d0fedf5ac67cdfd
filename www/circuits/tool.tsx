// Circuits: the files of a design, with its structure, simulation, equivalence and export.

import type { ErrorFields } from "cofactor";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { run, useJob, useLast } from "../engine.js";
import { Panels, Select, Switch, plainly } from "../parts/controls.js";
import { Editor } from "../parts/editor.js";
import { Open, type Picked, decoded, dropTarget } from "../parts/files.js";
import { JobStatus, Notes, Problem } from "../parts/notices.js";
import type { ToolProps } from "../work.js";
import { Equivalence, Export, States, Structure } from "./panels.js";
import { Simulation } from "./simulation.js";

const ENDINGS = /\.(e?blif|bblif|kiss2?|aig|aag)$/i;

/** The largest file that no other one searches. */
function topOf(names: string[], texts: string[]): string | undefined {
  const last = (path = ""): string | undefined => path.split(/[/\\]/).pop();
  const searched = texts.flatMap((text) =>
    [...text.matchAll(/^\s*\.search\s+(\S+)/gm)].map((match) => last(match[1])),
  );
  const size = (name: string): number => texts[names.indexOf(name)]?.length ?? 0;
  return (
    names.filter((name) => !searched.includes(last(name))).sort((a, b) => size(b) - size(a))[0] ??
    names[0]
  );
}

export default function Circuits({ work, change, replace }: ToolProps<"circuits">): JSX.Element {
  const { names, texts } = work;
  const known = (name: string): string | undefined => (names.includes(name) ? name : undefined);
  const top = known(work.top) ?? names[0] ?? "";
  const shown = known(work.shown) ?? top;
  const inspected = useJob("inspectCircuit", [{ names, texts, top }]);
  const { errors = [], warnings = [], summary, formats = [] } = inspected.value ?? {};
  const sound = useLast(
    inspected.isCurrent && summary ? { design: { names, texts, top }, summary } : undefined,
  );
  const [failure, setFailure] = useState<ErrorFields | null>(null);

  const take =
    (isAdded: boolean) =>
    (given: Picked[]): void => {
      const files = given.some(({ path }) => ENDINGS.test(path))
        ? given.filter(({ path }) => ENDINGS.test(path))
        : given;
      const textOf = async ({ path, bytes }: Picked): Promise<string> =>
        /\.(aig|bblif)$/i.test(path) ? run("asBlif", bytes) : decoded(bytes);
      Promise.all(files.map(textOf)).then((read) => {
        const paths = files.map(({ path }) => path);
        const all = new Map([
          ...(isAdded ? names : []).map((name, at) => [name, texts[at] ?? ""] as const),
          ...paths.map((name, at) => [name, read[at] ?? ""] as const),
        ]);
        const fields = { names: [...all.keys()], texts: [...all.values()] };
        setFailure(null);
        if (isAdded) change({ ...fields, other: topOf(paths, read) ?? "" });
        else if (paths.length) replace({ ...fields, top: topOf(paths, read) });
      }, setFailure);
    };
  const here = (own: ErrorFields): boolean => (own.file ?? top) === shown;

  return (
    <div class="split" {...dropTarget(take(false))}>
      <div class="stack">
        <div class="row">
          <Open label="Open files" what="files" onFiles={take(false)} />
          <Open label="Open a folder" what="folder" onFiles={take(false)} />
          <span class="quiet grow">or drop them</span>
          {names.length > 1 && (
            <Select
              label="Top file"
              options={plainly(names)}
              value={top}
              onChange={(top) => change({ top, vectors: [] })}
            />
          )}
        </div>
        <Switch
          isTabs
          label="Files"
          options={plainly(names)}
          value={shown}
          onChange={(shown) => change({ shown })}
        />
        <Editor
          key={shown}
          label="Circuit"
          language="blif"
          text={texts[names.indexOf(shown)] ?? ""}
          errors={errors.filter(here)}
          warnings={warnings.filter(here)}
          onChange={(text) =>
            change(
              names.length
                ? { texts: names.map((name, at) => (name === shown ? text : (texts[at] ?? ""))) }
                : { names: ["circuit.blif"], texts: [text] },
            )
          }
        />
        <JobStatus job={inspected} />
        {[...(failure ? [failure] : []), ...errors.slice(0, 5)].map((error) => (
          <Problem error={error} />
        ))}
        <Notes warnings={warnings} />
      </div>
      {sound && summary && (
        <Panels
          value={work.panel}
          onChange={(panel) => change({ panel })}
          panels={[
            ["gates", "Structure", <Structure {...sound} />],
            [
              "simulation",
              "Simulate",
              <Simulation
                {...sound}
                vectors={work.vectors}
                onChange={(vectors) => change({ vectors })}
              />,
            ],
            ["states", "States", <States design={sound.design} />],
            [
              "equivalence",
              "Equivalence",
              <Equivalence
                design={sound.design}
                other={known(work.other)}
                change={change}
                onFiles={take(true)}
              />,
            ],
            ["export", "Export", <Export {...sound} formats={formats} />],
          ]}
        />
      )}
    </div>
  );
}
