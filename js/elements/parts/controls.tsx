// Small controls.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Kind } from "../state.js";
import type { Host } from "../views.js";

/** Each value with what the user sees. */
export type Options = readonly (readonly [value: string, text: string])[];

interface ChoiceProps {
  label: string;
  options: Options;
  value: string;
  onChange: (value: string) => void;
}

export function plainly(values: readonly string[]): Options {
  return values.map((value) => [value, value]);
}

/** A value that is no option, as a page may give it, is listed too, so that it is seen. */
export function Select({ label, options, value, onChange }: ChoiceProps): JSX.Element {
  const isListed = options.some(([option]) => option === value);
  return (
    <label class="labelled">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {(isListed ? options : [...options, [value, value]]).map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </label>
  );
}

export function Switch({
  label,
  options,
  value,
  onChange,
  isTabs,
}: ChoiceProps & { isTabs?: boolean }): JSX.Element {
  return (
    <div class={isTabs ? "tabs" : "switch"} role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Check({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} />
      {label}
    </label>
  );
}

/** A button that opens a list of commands. */
export function Menu({
  label,
  options,
  onChoose,
}: {
  label: string;
  options: Options;
  onChoose: (value: string) => void;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const closeOutside = (event: Event): void => {
      if (!event.composedPath().includes(menu.current as EventTarget)) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of isOpen ? ["pointerdown", "keyup"] : [])
      addEventListener(type, closeOutside, { signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);
  const choose = (value: string): void => {
    setOpen(false);
    onChoose(value);
  };
  return (
    <div class="menu" ref={menu} onKeyDown={({ key }) => key === "Escape" && setOpen(false)}>
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      {isOpen && (
        <div role="group" aria-label={label}>
          {options.map(([option, text]) => (
            <button onClick={() => choose(option)}>{text}</button>
          ))}
        </div>
      )}
    </div>
  );
}

interface TabsProps {
  /** Only the open one is rendered, and so only its jobs run. */
  tabs: [name: string, title: string, content: ComponentChildren][];
  host: Pick<Host<Kind>, "state" | "panels"> & { change: (fields: { panel: string }) => void };
}

export function Tabs({ tabs, host: { state, panels, change } }: TabsProps): JSX.Element | null {
  const offered = tabs.filter(([name]) => panels?.includes(name) ?? true);
  const open = offered.find(([name]) => name === state.panel) ?? offered[0];
  if (!open) return null;
  const [name, title, content] = open;
  return (
    <section class="tabbed">
      {offered.length === 1 ? (
        <h2>{title}</h2>
      ) : (
        <Switch
          isTabs
          label="Views"
          options={offered.map(([tab, text]) => [tab, text])}
          value={name}
          onChange={(panel) => change({ panel })}
        />
      )}
      <div class="panel" id={name} key={name}>
        {content}
      </div>
    </section>
  );
}

export function Field({
  label,
  value,
  placeholder,
  onChange,
}: {
  label: string;
  value: string;
  placeholder?: string;
  onChange: (value: string) => void;
}): JSX.Element {
  return (
    <label class="labelled grow">
      <span>{label}</span>
      <input
        class="grow"
        spellcheck={false}
        autocapitalize="off"
        placeholder={placeholder}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}

export function Bit({
  name,
  isOne,
  onChange,
}: {
  name: string;
  isOne: boolean;
  onChange: () => void;
}): JSX.Element {
  return (
    <button class="bit" aria-pressed={isOne} onClick={onChange}>
      {name} = {Number(isOne)}
    </button>
  );
}

/** Says that it has copied, until the text is another. */
export function Copy({ text }: { text: string }): JSX.Element {
  const [copied, setCopied] = useState("");
  const copy = (): void =>
    void navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => setCopied(""),
    );
  return <button onClick={copy}>{copied === text ? "Copied" : "Copy"}</button>;
}
