// The frame: the choice of tool, its gallery, sharing and the theme.

import { type ComponentType, type JSX, render } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import Minimize from "./minimize/tool.js";
import { type Stored, type Tool, type ToolProps, type Work } from "./work.js";
import { checked, examples, fromLink, linkTo, load, save, tools } from "./work.js";

const loaders = {
  minimize: () => Promise.resolve({ default: Minimize }),
  diagrams: () => import("./diagrams/tool.js"),
  circuits: () => import("./circuits/tool.js"),
  models: () => import("./models/tool.js"),
};

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const title = (tool: Tool): string => tool.charAt(0).toUpperCase() + tool.slice(1);
const toolOfAddress = (): Tool =>
  tools.find((own) => own === location.hash.slice(1).split("/")[0]) ?? "minimize";

function View({ tool, ...props }: { tool: Tool } & ToolProps<Tool>): JSX.Element {
  const [loaded, setLoaded] = useState<{ default: unknown } | "failed" | null>(null);
  const [failure, reset] = useErrorBoundary() as [unknown, () => void];
  useLayoutEffect(() => void loaders[tool]().then(setLoaded, () => setLoaded("failed")), []);
  useEffect(reset, [props.work]);
  if (failure || loaded === "failed") {
    return (
      <p class="notice error" role="alert">
        This tool has failed. Your work is kept: reload the page, or take an example.
      </p>
    );
  }
  const Own = loaded?.default as ComponentType<ToolProps<Tool>> | undefined;
  return Own ? <Own {...props} /> : <p class="quiet">Loading…</p>;
}

function App(): JSX.Element {
  const [stored, setStored] = useState(load);
  const [tool, setTool] = useState(toolOfAddress);
  const [message, setMessage] = useState<{ text: string; link?: string } | null>(null);
  const [isSaved, setSaved] = useState(true);
  const [prefersDark, setPrefersDark] = useState(darkScheme.matches);

  const change = (fields: Partial<Work[Tool]>): void =>
    setStored((old) => ({
      ...old,
      work: { ...old.work, [tool]: { ...old.work[tool], ...fields } },
    }));
  const replace = (own: Tool, fields: unknown): void =>
    setStored(({ work, earlier, theme }): Stored => {
      const content = (some: object): string =>
        JSON.stringify("text" in some ? some.text : "texts" in some && some.texts);
      const isExample = examples[own].some(
        ([, example]) => content(example) === content(work[own]),
      );
      return {
        work: { ...work, [own]: checked(own, fields) },
        earlier: isExample ? earlier : { ...earlier, [own]: work[own] },
        theme,
      };
    });
  const restore = (): void => {
    const fields = stored.earlier[tool];
    setStored((old) => ({ ...old, earlier: { ...old.earlier, [tool]: undefined } }));
    replace(tool, fields);
  };

  useEffect(() => {
    const follow = (): void => {
      const [own, [, version, digits]] = [toolOfAddress(), location.hash.split("/")];
      setTool(own);
      setMessage(null);
      if (version === undefined) return;
      history.replaceState(null, "", `#${own}`);
      fromLink(version, digits ?? "").then(
        (fields) => replace(own, fields),
        (error: Error) => setMessage({ text: error.message }),
      );
    };
    follow();
    addEventListener("hashchange", follow);
    darkScheme.addEventListener("change", ({ matches }) => setPrefersDark(matches));
  }, []);
  useLayoutEffect(() => {
    setSaved(save(tool, stored));
    document.documentElement.style.colorScheme = stored.theme;
    document.title = `${title(tool)} · Cofactor`;
  }, [stored, tool]);

  const share = async (): Promise<void> => {
    const link = `${location.href.split("#")[0]}#${await linkTo(tool, stored.work[tool])}`;
    setMessage({ text: "This link holds your work:", link });
    await navigator.clipboard?.writeText(link).then(
      () => setMessage({ text: "Copied. This link holds your work:", link }),
      () => {},
    );
  };
  const isDark = stored.theme ? stored.theme === "dark" : prefersDark;

  return (
    <>
      <header>
        <h1>Cofactor</h1>
        <nav aria-label="Tools">
          {tools.map((own) => (
            <a href={`#${own}`} aria-current={own === tool ? "page" : undefined}>
              {title(own)}
            </a>
          ))}
        </nav>
        <div class="row">
          <button onClick={() => void share()}>Share</button>
          <button onClick={() => setStored({ ...stored, theme: isDark ? "light" : "dark" })}>
            {isDark ? "Light" : "Dark"}
          </button>
        </div>
      </header>
      <main>
        {message && (
          <p class="notice row" role="status">
            {message.text}
            {message.link && (
              <input
                class="grow"
                aria-label="Link"
                readOnly
                value={message.link}
                onFocus={({ currentTarget }) => currentTarget.select()}
              />
            )}
            <button onClick={() => setMessage(null)}>Close</button>
          </p>
        )}
        {!isSaved && (
          <p class="notice warning">
            The browser does not store this work, so a reload would lose it.
          </p>
        )}
        <div class="row gallery" role="group" aria-label="Examples">
          <span class="quiet">Examples</span>
          {examples[tool].map(([name, fields]) => (
            <button onClick={() => replace(tool, fields)}>{name}</button>
          ))}
          {stored.earlier[tool] && <button onClick={restore}>↶ Back to my work</button>}
        </div>
        <View
          key={tool}
          tool={tool}
          work={stored.work[tool]}
          change={change}
          replace={(fields) => replace(tool, fields)}
        />
      </main>
    </>
  );
}

render(<App />, document.getElementById("app") ?? document.body);
// Where there is no service worker, as over plain HTTP, the site works but not offline.
if (import.meta.env.PROD) navigator.serviceWorker?.register("offline.js").catch(() => {});
