// One tool: its documents, and the element that shows the present one.

import type { CofactorElement, Kind } from "cofactor/elements";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Document } from "../documents/database.js";
import type { Desk } from "../documents/desk.js";
import type { OpenDocument } from "../documents/open.js";
import { TOOLS } from "../tools.js";
import { DocumentBar, titleOf } from "./documents.js";

/** In a window of this size the panels share its height. In a smaller one, the page scrolls. */
const roomy = matchMedia("(width >= 56em) and (height >= 38em)");

interface WorkbenchProps {
  desk: Desk;
  open: OpenDocument;
  /** Why a link did not open. */
  problem: string;
  onEdit: () => void;
}

function Stage({ desk, open, onEdit }: Omit<WorkbenchProps, "problem">): JSX.Element {
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { tool, state } = open.document;
    const element = document.createElement(`cofactor-${TOOLS[tool].kind}`) as CofactorElement<Kind>;
    element.state = state;
    element.addEventListener("change", () => {
      desk.edit(open, element.state);
      onEdit();
    });
    element.addEventListener("open", (event) => {
      event.preventDefault();
      void desk.openNew(tool, event.detail.name, event.detail.state);
    });
    const fit = (): void => void element.toggleAttribute("fill", roomy.matches);
    fit();
    roomy.addEventListener("change", fit);
    stage.current?.replaceChildren(element);
    return () => roomy.removeEventListener("change", fit);
  }, [open]);
  return <div class="stage" ref={stage} />;
}

export function Workbench({ desk, open, problem, onEdit }: WorkbenchProps): JSX.Element {
  const [deleted, setDeleted] = useState<{ title: string; restore: () => Promise<void> } | null>(
    null,
  );
  const [toldOfCopy, setToldOfCopy] = useState("");
  const onDelete = (document: Document): void =>
    void desk.delete(document).then((restore) => setDeleted({ title: titleOf(document), restore }));
  const restore = (): void => {
    void deleted?.restore();
    setDeleted(null);
  };
  return (
    <>
      <DocumentBar desk={desk} open={open} onDelete={onDelete} />
      {problem && (
        <p class="notice" role="status">
          {problem}
        </p>
      )}
      <Stage desk={desk} open={open} onEdit={onEdit} />
      {/* These come in the middle of work, so they lie over it and move nothing. */}
      <div class="toasts">
        {deleted && (
          <p class="notice row" role="status">
            <span class="grow">“{deleted.title}” is deleted.</span>
            <button onClick={restore}>Bring it back</button>
            <button onClick={() => setDeleted(null)}>Close</button>
          </p>
        )}
        {open.isCopy && toldOfCopy !== open.document.id && (
          <p class="notice row" role="status">
            <span class="grow">
              Another tab has this document too, so your changes are in a copy. Recent has both.
            </span>
            <button onClick={() => setToldOfCopy(open.document.id)}>Close</button>
          </p>
        )}
        {open.isRefused && (
          <p class="notice warning" role="alert">
            The browser does not store this document, so closing the tab would lose it.
          </p>
        )}
      </div>
    </>
  );
}
