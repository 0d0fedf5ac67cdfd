// A document as a link, and as HTML. Each is made when its dialog opens, so neither can be stale.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Document } from "../documents/database.js";
import { LONGEST_LINK, linkTo } from "../documents/links.js";
import type { Tool } from "../tools.js";
import { Dialog } from "./dialog.js";
import { snippet } from "./snippet.js";

/** Mail and chat programs may cut a longer link. */
const SAFE_LINK = 2000;

const PANELS: Record<Tool, Record<string, string>> = {
  minimize: {
    input: "Input",
    sop: "Sum of products",
    pos: "Product of sums",
    table: "Truth table",
    map: "Karnaugh map",
    steps: "Steps",
    gates: "Gates",
    compare: "Compare",
  },
  diagrams: { input: "Input", order: "Order", diagram: "Diagram", reduction: "From the tree" },
  circuits: {
    input: "Files",
    structure: "Structure",
    simulation: "Simulate",
    states: "States",
    equivalence: "Equivalence",
    export: "Export",
  },
  models: {
    input: "Editor",
    properties: "Properties",
    simulator: "Simulate",
    states: "States",
    console: "Console",
  },
};

interface SharingProps {
  document: Document;
  onClose: () => void;
}

/** What was last put on the clipboard, and the way to put something there. */
function useClipboard(): [string, (text: string) => void] {
  const [copied, setCopied] = useState("");
  const copy = (text: string): void =>
    void navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => setCopied(""),
    );
  return [copied, copy];
}

export function Share({ document: { tool, name, state }, onClose }: SharingProps): JSX.Element {
  const [link, setLink] = useState("");
  const [copied, copy] = useClipboard();
  useEffect(() => {
    void linkTo(tool, name, state).then((made) => {
      setLink(made);
      if (made.length <= LONGEST_LINK) copy(made);
    });
  }, []);
  return (
    <Dialog title="Share" onClose={onClose}>
      {link.length > LONGEST_LINK && (
        <p role="status">
          This work is too large for a link: a browser would not open it. Send it as a file instead.
        </p>
      )}
      {link && link.length <= LONGEST_LINK && (
        <>
          <p>The link holds this document as it is now. Nothing is uploaded.</p>
          <div class="row">
            <input
              class="grow"
              aria-label="Link"
              readOnly
              value={link}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
            <button onClick={() => copy(link)}>{copied === link ? "Copied" : "Copy"}</button>
          </div>
          {link.length > SAFE_LINK && (
            <p class="quiet">
              It has {link.length.toLocaleString("en")} characters. Mail and chat programs may cut
              it.
            </p>
          )}
        </>
      )}
    </Dialog>
  );
}

export function Embed({ document: { tool, state }, onClose }: SharingProps): JSX.Element {
  const [hidden, setHidden] = useState<string[]>([]);
  const [isReadOnly, setReadOnly] = useState(false);
  const [copied, copy] = useClipboard();
  const panels = Object.keys(PANELS[tool]).filter((panel) => !hidden.includes(panel));
  const html = snippet(tool, state, { panels: hidden.length > 0 ? panels : undefined, isReadOnly });
  const flip = (panel: string): void =>
    setHidden(
      hidden.includes(panel) ? hidden.filter((other) => other !== panel) : [...hidden, panel],
    );
  return (
    <Dialog title="Embed" onClose={onClose}>
      <p>
        Paste this into any HTML or Markdown page. It loads the script from this site.{" "}
        <a href="#manual/embedding">The guide</a> says how to host that yourself.
      </p>
      <div class="row" role="group" aria-label="Panels">
        {Object.entries(PANELS[tool]).map(([panel, title]) => (
          <label>
            <input type="checkbox" checked={panels.includes(panel)} onChange={() => flip(panel)} />{" "}
            {title}
          </label>
        ))}
      </div>
      <textarea
        aria-label="HTML"
        readOnly
        rows={9}
        value={html}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="row">
        <label class="grow">
          <input type="checkbox" checked={isReadOnly} onChange={() => setReadOnly(!isReadOnly)} />{" "}
          Read-only
        </label>
        <button onClick={() => copy(html)}>{copied === html ? "Copied" : "Copy"}</button>
      </div>
    </Dialog>
  );
}
