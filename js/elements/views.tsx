// Puts an element's view into its shadow root. Each kind of view is a chunk of its own.

import { type ComponentType, type JSX, render } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { prefetch } from "./engine/modules.js";
import { startWorker } from "./engine/pool.js";
import { decoded } from "./parts/files.js";
import { Problem } from "./parts/notices.js";
import type { Kind, States } from "./state.js";
import { styles } from "./styles/index.js";
import type { Opening, Result } from "./types.js";

/** What a view has of its element. */
export interface Host<K extends Kind> {
  state: States[K];
  /** The state as it is now, for work that has waited for something. */
  latest: () => States[K];
  /** The panels that the page has chosen. By default all are shown. */
  panels?: string[];
  isReadOnly: boolean;
  /** Why the element has no input, if its file could not be fetched. */
  problem: string;
  change: (fields: Partial<States[K]>) => void;
  open: (opening: Opening<K>) => void;
  /** Brings back the last state that an opening has displaced, if there is one. */
  goBack?: () => void;
  report: (result: Result<K>) => void;
}

interface View {
  default: unknown;
  PANELS: string[];
}

const loaders: Record<Kind, () => Promise<View>> = {
  function: () => import("./function/view.js"),
  diagram: () => import("./diagram/view.js"),
  circuit: () => import("./circuit/view.js"),
  model: () => import("./model/view.js"),
};

const loaded: Partial<Record<Kind, View>> = {};

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

/** Brings a kind of view, and meanwhile the worker and the module that its first job will need. */
export async function prepare(kind: Kind): Promise<void> {
  prefetch(kind === "function" || kind === "diagram" ? "starter" : "whole");
  startWorker();
  loaded[kind] = await loaders[kind]();
}

export async function fetchText(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answers with status ${response.status}`);
  return decoded(new Uint8Array(await response.arrayBuffer()));
}

/** A page must not take typing for its own shortcuts, as notebooks do, nor a field's event for ours. */
function keepInside(event: Event): void {
  const isTyping = (event.target as Element).matches("input, textarea, [contenteditable]");
  const isLeaving = event instanceof KeyboardEvent && ["Escape", "Tab"].includes(event.key);
  if (event.type === "input" || (isTyping && !isLeaving)) event.stopPropagation();
}

function Guarded({ view, host }: { view: View; host: Host<Kind> }): JSX.Element {
  const [failure, reset] = useErrorBoundary((error) => reportError(error)) as [unknown, () => void];
  useEffect(reset, [host.state]);
  const Body = view.default as ComponentType<Host<Kind>>;
  const unknown = host.panels?.find((name) => !view.PANELS.includes(name));
  return (
    <div class="root" onInput={keepInside} onKeyDown={keepInside}>
      {host.problem && <Problem error={{ code: "file", message: host.problem }} />}
      {host.goBack && (
        <p>
          <button onClick={host.goBack}>Back to what was here</button>
        </p>
      )}
      {unknown && (
        <Problem
          error={{
            code: "invalid-argument",
            message: `there is no panel \`${unknown}\``,
            hint: `choose from ${view.PANELS.join(", ")}`,
          }}
        />
      )}
      {failure ? (
        <p class="notice error" role="alert">
          This view has failed. Your text is kept. <button onClick={reset}>Try again</button>
        </p>
      ) : (
        <Body {...host} />
      )}
    </div>
  );
}

export function show(root: ShadowRoot, kind: Kind, host: Host<Kind>, generation: number): void {
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet];
  render(<Guarded key={generation} view={loaded[kind] as View} host={host} />, root);
}

/** Takes a view down, which cancels its jobs. */
export function hide(root: ShadowRoot): void {
  render(null, root);
}
