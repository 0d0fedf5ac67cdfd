// A function's BDD, ZDD or ADD, under an order that the user can change.

import type { JSX } from "preact";
import type { DiagramOptions, DiagramResult } from "../../generated/types.js";
import { useAction, useJob, useReport } from "../engine/hooks.js";
import type { DiagramRequest } from "../jobs/starters.js";
import { Check, Switch, Tabs } from "../parts/controls.js";
import { Open, dropTarget } from "../parts/files.js";
import { FunctionInput } from "../parts/formula.js";
import { undoKeys, useHistory } from "../parts/history.js";
import { JobStatus, Notes, Problem, counted } from "../parts/notices.js";
import { useOpening } from "../parts/opening.js";
import { Picture } from "../parts/picture.js";
import { Scroll } from "../parts/scroll.js";
import type { Host } from "../views.js";
import { Order } from "./order.js";
import { Reduction } from "./reduction.js";

export const PANELS = ["input", "order", "diagram", "reduction"];

const KINDS = [
  ["bdd", "BDD"],
  ["zdd", "ZDD"],
  ["add", "ADD"],
] as const;

function LitDiagram({ diagram }: { diagram: DiagramResult }): JSX.Element {
  const { nodes, svg, dot, tikz } = diagram.drawing;
  return (
    <>
      <p class="row spread">
        <code class="one" id="values">
          {diagram.values.map(({ name, value }) => `${name} = ${value}`).join(", ")}
        </code>
        <span class="quiet">
          Dashed edges are 0, solid ones 1. The wide path is that of the inputs.
        </span>
      </p>
      <Picture
        label="Decision diagram"
        svg={svg}
        start={nodes.find(({ role }) => role === "root")}
        documents={[
          ["DOT", "dot", dot],
          ["TikZ", "tex", tikz],
        ]}
      />
    </>
  );
}

export default function DiagramView(host: Host<"diagram">): JSX.Element {
  const { state, latest, panels, isReadOnly, change } = host;
  const shows = (panel: string): boolean => panels?.includes(panel) ?? true;
  const history = useHistory(latest, change);
  const [opener, failure] = useOpening(state.text);
  const open = opener((files) => {
    for (const { name, text } of files) host.open({ name, state: { text, file: name } });
  });

  const { text, from, sortVariables, order, ones } = state;
  const kind = state.kind as DiagramOptions["kind"];
  const options = { kind, order, complementEdges: state.complement && kind === "bdd" };
  const request: DiagramRequest = { text, from, sortVariables, options };
  const hasText = text.trim() !== "";
  const job = useJob("diagram", hasText ? [request, { path: ones }] : null);
  // Reading is quick, and gives the variables even where the diagram is cancelled or too large.
  const variables =
    useJob("variables", hasText ? [{ text, from }, sortVariables] : null).value ?? [];
  const diagram = job.value?.diagram;
  useReport(host.report, diagram, job.error);

  const [search, startSearch] = useAction("reorder", request);
  const reorder = (method: "sift" | "exact") => () =>
    startSearch([request, method], (found) => change({ order: found }));
  const known = new Set(variables);
  const listed = [...new Set([...order.filter((name) => known.has(name)), ...variables])];

  return (
    <div
      class="view diagram"
      {...(isReadOnly ? {} : undoKeys(history))}
      {...dropTarget(isReadOnly ? undefined : open)}
    >
      <div class="side">
        {shows("input") && (
          <FunctionInput source={state} history={history} isReadOnly={isReadOnly}>
            <Open label="Open a file" onFiles={open} />
          </FunctionInput>
        )}
        <Scroll label="Notes" class="stacked remarks">
          {failure && <Problem error={failure} />}
          <JobStatus job={job} text={text} />
          <Notes
            warnings={diagram ? [...diagram.warnings, ...diagram.drawing.warnings] : []}
            onChoose={
              isReadOnly ? undefined : (other) => history.replace({ text: other, from: "" })
            }
          />
        </Scroll>
        {shows("order") && (
          <section id="order">
            <div class="row spread">
              <Switch
                label="Kind"
                options={KINDS}
                value={state.kind}
                onChange={(chosen) => change({ kind: chosen })}
              />
              {kind === "bdd" && (
                <Check
                  label="Complement edges"
                  isOn={state.complement}
                  onChange={(complement) => change({ complement })}
                />
              )}
            </div>
            {kind === "add" && (
              <p class="quiet">The outputs are the bits of one number, the first one lowest.</p>
            )}
            <div class="row">
              <p class="verdict grow" id="size" role="status">
                {diagram ? counted(diagram.nodes, "node") : "–"}
              </p>
              <button disabled={listed.length === 0} onClick={reorder("sift")}>
                Sift
              </button>
              <button disabled={listed.length === 0} onClick={reorder("exact")}>
                Best order
              </button>
            </div>
            <JobStatus job={search} />
            <h2>Order and inputs</h2>
            <Order order={listed} ones={ones} change={change} />
          </section>
        )}
      </div>
      <Tabs
        host={host}
        tabs={[
          ["diagram", "Diagram", diagram && <LitDiagram diagram={diagram} />],
          [
            "reduction",
            "From the tree",
            job.value && (
              <Reduction
                key={JSON.stringify([
                  diagram?.trees,
                  diagram?.order,
                  job.value.request.options.kind,
                ])}
                drawn={job.value}
              />
            ),
          ],
        ]}
      />
    </div>
  );
}
