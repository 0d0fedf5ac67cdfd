// Small controls.

import type { ComponentChildren, JSX } from "preact";

interface ChoiceProps {
  label: string;
  /** Each value with what the user sees. */
  options: [value: string, text: string][];
  value: string;
  onChange: (value: string) => void;
}

export function plainly(values: readonly string[]): [string, string][] {
  return values.map((value) => [value, value]);
}

export function Select({ label, options, value, onChange }: ChoiceProps): JSX.Element {
  return (
    <label>
      {label}{" "}
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {options.map(([own, text]) => (
          <option value={own}>{text}</option>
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
      {options.map(([own, text]) => (
        <button aria-pressed={own === value} onClick={() => onChange(own)}>
          {text}
        </button>
      ))}
    </div>
  );
}

interface PanelsProps {
  /** Only the chosen one is shown, and so only its jobs run. */
  panels: [name: string, title: string, content: ComponentChildren][];
  value: string;
  onChange: (value: string) => void;
}

export function Panels({ panels, value, onChange }: PanelsProps): JSX.Element {
  const [name = "", , content] = panels.find(([own]) => own === value) ?? panels[0] ?? [];
  return (
    <section>
      <Switch
        isTabs
        label="Views"
        options={panels.map(([own, title]) => [own, title])}
        value={name}
        onChange={onChange}
      />
      <div class="stack" id={name} key={name}>
        {content}
      </div>
    </section>
  );
}

interface TextProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function Formula({ label, value, onChange }: TextProps): JSX.Element {
  return (
    <textarea
      aria-label={label}
      placeholder={label}
      rows={Math.min(8, value.split("\n").length)}
      spellcheck={false}
      autocapitalize="off"
      autocomplete="off"
      value={value}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}

export function Field({ label, value, onChange }: TextProps): JSX.Element {
  return (
    <label class="row grow">
      {label}
      <input
        class="grow"
        spellcheck={false}
        autocapitalize="off"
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

/** A region that scrolls, by keyboard too. */
export function Scroll({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label={label}>
      {children}
    </div>
  );
}
