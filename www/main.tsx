// The frame around the package's elements: the choice of tool, documents, links and the manual.

import { type JSX, render } from "preact";
import { useEffect, useLayoutEffect, useReducer, useState } from "preact/hooks";
import { Desk } from "./documents/desk.js";
import { fromLink } from "./documents/links.js";
import { titleOf } from "./frame/documents.js";
import { Embed, Share } from "./frame/sharing.js";
import { ThemeButton } from "./frame/theme.js";
import { Workbench } from "./frame/workbench.js";
import { TOOLS, type Tool, isTool } from "./tools.js";

/**
 * The rest of the site is fetched for use offline once the first screen is complete: a moment after
 * the first answer or, if there is no input to answer, after a longer while.
 */
const AFTER_ANSWER_MS = 500;
const WITHOUT_ANSWER_MS = 10_000;

const partsOfAddress = (): string[] => location.hash.slice(1).split("/");

function App(): JSX.Element {
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  const [desk] = useState(() => new Desk(refresh));
  const [[place, ...rest], setAddress] = useState(partsOfAddress);
  /** Why a link did not open. It is told beside the document that was shown in its place. */
  const [problem, setProblem] = useState<{ text: string; beside?: unknown } | null>(null);
  const [dialog, setDialog] = useState<"share" | "embed" | null>(null);
  const [manual, setManual] = useState<typeof import("./frame/manual.js") | null>(null);

  useEffect(() => {
    const follow = async (): Promise<void> => {
      const [name, version, digits = ""] = partsOfAddress();
      setAddress(partsOfAddress());
      setProblem(null);
      setDialog(null);
      if (name === "manual") return setManual(await import("./frame/manual.js"));
      const tool = isTool(name) ? name : "minimize";
      if (version !== undefined) {
        await fromLink(tool, version, digits).then(
          (linked) => desk.openNew(tool, linked.name, linked.state),
          async (error: Error) => {
            await desk.enter(tool);
            setProblem({ text: error.message, beside: desk.shown(tool) });
          },
        );
        if (partsOfAddress()[1] === version) history.replaceState(null, "", `#${tool}`);
      }
      await desk.enter(tool);
    };
    void follow();
    addEventListener("hashchange", () => void follow());
  }, []);

  const tool: Tool | null = place === "manual" ? null : isTool(place) ? place : "minimize";
  const open = tool && desk.shown(tool);
  const title = [open && titleOf(open.document), tool ? TOOLS[tool].title : "Manual", "Cofactor"];
  useLayoutEffect(() => void (document.title = title.filter(Boolean).join(" · ")));
  const onEdit = (): void => {
    setProblem(null);
    refresh();
  };

  return (
    <>
      <header>
        <h1>Cofactor</h1>
        <nav aria-label="Tools">
          {Object.entries(TOOLS).map(([name, { title }]) => (
            <a href={`#${name}`} aria-current={name === tool ? "page" : undefined}>
              {title}
            </a>
          ))}
          <a href="#manual" aria-current={tool ? undefined : "page"}>
            Manual
          </a>
        </nav>
        <p class="purpose">{tool && TOOLS[tool].purpose}</p>
        <div class="row">
          {tool && <button onClick={() => setDialog("share")}>Share</button>}
          {tool && <button onClick={() => setDialog("embed")}>Embed</button>}
          <ThemeButton />
        </div>
      </header>
      <main class={tool ? "workbench" : undefined}>
        {open && (
          <Workbench
            key={tool}
            desk={desk}
            open={open}
            problem={problem?.beside === open ? problem.text : ""}
            onEdit={onEdit}
          />
        )}
        {!tool && manual && <manual.default page={rest[0]} section={rest[1]} />}
      </main>
      {open && dialog === "share" && (
        <Share document={open.document} onClose={() => setDialog(null)} />
      )}
      {open && dialog === "embed" && (
        <Embed document={open.document} onClose={() => setDialog(null)} />
      )}
    </>
  );
}

/** Where there is no service worker, as over plain HTTP, the site works but not offline. */
async function prepareOffline(): Promise<void> {
  await new Promise((resolve) => {
    addEventListener("result", () => setTimeout(resolve, AFTER_ANSWER_MS), { once: true });
    setTimeout(resolve, WITHOUT_ANSWER_MS);
  });
  await navigator.serviceWorker?.register("offline.js");
}

render(<App />, document.getElementById("app") ?? document.body);
if (import.meta.env.PROD) prepareOffline().catch(() => {});
