// The bar with the present document's name and commands, and the examples.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Document } from "../documents/database.js";
import type { Desk } from "../documents/desk.js";
import type { OpenDocument } from "../documents/open.js";
import { examples } from "../gallery.js";
import { firstLine } from "../tools.js";
import { Dialog } from "./dialog.js";

export function titleOf({ name, state }: Document): string {
  return name || firstLine(state) || "Untitled";
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

interface RecentProps extends Omit<BarProps, "open"> {
  shown: Document;
  onClose: () => void;
}

function Recent({ desk, shown, onDelete, onClose }: RecentProps): JSX.Element | null {
  const [documents, setDocuments] = useState<Document[] | null>(null);
  useEffect(() => void desk.recent(shown.tool).then(setDocuments), []);
  const item = (document: Document): JSX.Element => (
    <li key={document.id} class="row">
      <button
        class="document grow"
        aria-current={document.id === shown.id}
        onClick={() => void desk.openStored(document).then(onClose)}
      >
        <strong>{titleOf(document)}</strong>
        <span class="quiet">
          {WHEN.format(document.changed)}{" "}
          {document.name && <code>{firstLine(document.state)}</code>}
        </span>
      </button>
      <button
        aria-label={`Delete ${titleOf(document)}`}
        onClick={() => {
          onDelete(document);
          onClose();
        }}
      >
        Delete
      </button>
    </li>
  );
  return (
    documents && (
      <Dialog title="Recent documents" onClose={onClose}>
        <ul class="recent">{documents.map(item)}</ul>
        {documents.length === 0 && (
          <p class="quiet">Whatever you type or open is kept here, in this browser.</p>
        )}
      </Dialog>
    )
  );
}

function NameField({
  name,
  onDone,
}: {
  name: string;
  onDone: (name?: string) => void;
}): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.select(), []);
  const press = ({ key }: KeyboardEvent): void => {
    if (!field.current || (key !== "Enter" && key !== "Escape")) return;
    if (key === "Escape") field.current.value = name;
    field.current.blur();
  };
  return (
    <input
      ref={field}
      class="title"
      aria-label="Name"
      defaultValue={name}
      onKeyDown={press}
      onBlur={({ currentTarget: { value } }) => onDone(value === name ? undefined : value.trim())}
    />
  );
}

interface BarProps {
  desk: Desk;
  open: OpenDocument;
  onDelete: (document: Document) => void;
}

export function DocumentBar({ desk, open, onDelete }: BarProps): JSX.Element {
  const [doing, setDoing] = useState<"listing" | "renaming" | null>(null);
  const { document, isDraft } = open;
  const { tool } = document;
  const rename = (name?: string): void => {
    setDoing(null);
    if (name !== undefined) void open.rename(name);
  };
  return (
    <div class="bar">
      <div class="row" role="group" aria-label="Documents">
        {doing === "renaming" ? (
          <NameField name={titleOf(document)} onDone={rename} />
        ) : (
          <h2 class="title" id="title" title={titleOf(document)}>
            {titleOf(document)}
          </h2>
        )}
        <button onClick={() => void desk.openDraft(tool, "", {})}>New</button>
        <button onClick={() => setDoing("listing")}>Recent</button>
        <button onClick={() => setDoing("renaming")}>Rename</button>
        <button disabled={isDraft} onClick={() => onDelete(document)}>
          Delete
        </button>
      </div>
      <div class="row gallery" role="group" aria-label="Examples">
        <span class="quiet">Examples</span>
        {examples[tool].map(([name, state]) => (
          <button
            aria-pressed={isDraft && name === document.name}
            onClick={() => void desk.openDraft(tool, name, state)}
          >
            {name}
          </button>
        ))}
      </div>
      {doing === "listing" && (
        <Recent desk={desk} shown={document} onDelete={onDelete} onClose={() => setDoing(null)} />
      )}
    </div>
  );
}
