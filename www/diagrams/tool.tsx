// Diagrams: a function's BDD, ZDD or ADD under an order that the user can change.

import type { JSX } from "preact";
import { useAction, useJob } from "../engine.js";
import { Formula, Panels, Switch } from "../parts/controls.js";
import { JobStatus, Notes, counted } from "../parts/notices.js";
import type { ToolProps } from "../work.js";
import { Order } from "./order.js";
import { LitDiagram } from "./path.js";
import { Reduction } from "./reduction.js";

export default function Diagrams({ work, change }: ToolProps<"diagrams">): JSX.Element {
  const request = { text: work.text, kind: work.kind, order: work.order };
  const job = useJob(
    "diagram",
    work.text.trim() ? [request, work.complement && work.kind === "bdd"] : null,
  );
  const [search, startSearch] = useAction("reorder");
  const reorder = (method: "sift" | "exact") => () =>
    startSearch([request, method], (order) => change({ order }));
  const shown = job.value;
  return (
    <>
      <Formula label="Function" value={work.text} onChange={(text) => change({ text })} />
      <JobStatus job={job} text={work.text} />
      {shown && <Notes warnings={shown.warnings} onChoose={(text) => change({ text })} />}
      <div class="aside">
        <section>
          <Switch
            label="Kind"
            options={[
              ["bdd", "BDD"],
              ["zdd", "ZDD"],
              ["add", "ADD"],
            ]}
            value={work.kind}
            onChange={(kind) => change({ kind })}
          />
          {work.kind === "bdd" && (
            <label>
              <input
                type="checkbox"
                checked={work.complement}
                onChange={() => change({ complement: !work.complement })}
              />{" "}
              Complement edges
            </label>
          )}
          {work.kind === "add" && (
            <p class="quiet">The outputs are the bits of one number, the first one lowest.</p>
          )}
          {shown && (
            <>
              <p class="verdict" id="size" role="status">
                {counted(shown.nodes, "node")}
              </p>
              <h2>Order and inputs</h2>
              <Order order={shown.order} ones={work.ones} change={change} />
              <div class="row">
                <button onClick={reorder("sift")}>Sift</button>
                <button onClick={reorder("exact")}>Best order</button>
              </div>
              <JobStatus job={search} />
            </>
          )}
        </section>
        {shown && (
          <Panels
            value={work.panel}
            onChange={(panel) => change({ panel })}
            panels={[
              ["diagram", "Diagram", <LitDiagram shown={shown} ones={work.ones} />],
              [
                "reduction",
                "From the tree",
                <Reduction key={JSON.stringify([shown.leaves, shown.kind])} shown={shown} />,
              ],
            ]}
          />
        )}
      </div>
    </>
  );
}
