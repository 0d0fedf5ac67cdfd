// Undo and redo for a function's text, whether it was typed or changed by a click. What can be
// undone is part of the state, so it outlasts a reload.

import { useRef } from "preact/hooks";
import type { Source } from "../state.js";

/** Keys that follow each other within this time are undone together. */
const BURST_MS = 1000;

/** The most steps and characters that are kept. The last step always is. */
const MAX_STEPS = 200;
const MAX_CHARACTERS = 1 << 20;

type Edited = Source & { earlier: Source[] };

export interface History {
  /** A step of its own. */
  replace: (source: Source) => void;
  /** Joins the step before, if that was typed just now and this is no larger than a key. */
  type: (text: string) => void;
  undo?: () => void;
  redo?: () => void;
}

function trimmed(earlier: Source[]): Source[] {
  const kept = earlier.slice(-MAX_STEPS);
  let characters = kept.reduce((sum, { text }) => sum + text.length, 0);
  while (kept.length > 1 && characters > MAX_CHARACTERS)
    characters -= kept.shift()?.text.length ?? 0;
  return kept;
}

export function useHistory(latest: () => Edited, change: (fields: Edited) => void): History {
  const memory = useRef({ later: [] as Source[], typedAt: -Infinity, growth: 0 }).current;
  const present = (): Source => ({ text: latest().text, from: latest().from });

  const replace = (source: Source): void => {
    memory.later = [];
    memory.typedAt = -Infinity;
    change({ ...source, earlier: trimmed([...latest().earlier, present()]) });
  };
  const type = (text: string): void => {
    const { from, earlier } = latest();
    const growth = text.length - latest().text.length;
    const isKey = Math.abs(growth) === 1;
    const goesOn =
      isKey && growth === memory.growth && performance.now() < memory.typedAt + BURST_MS;
    if (goesOn) change({ text, from, earlier });
    else replace({ text, from });
    memory.typedAt = performance.now();
    memory.growth = growth;
  };
  const undo = (): void => {
    const { earlier } = latest();
    const source = earlier.at(-1);
    if (!source) return;
    memory.later.push(present());
    memory.typedAt = -Infinity;
    change({ ...source, earlier: earlier.slice(0, -1) });
  };
  const redo = (): void => {
    const source = memory.later.pop();
    if (source) change({ ...source, earlier: [...latest().earlier, present()] });
  };
  return {
    replace,
    type,
    undo: latest().earlier.length > 0 ? undo : undefined,
    redo: memory.later.length > 0 ? redo : undefined,
  };
}

/** The handlers that take Ctrl+Z and its kin anywhere in a view, but in a field with its own undo. */
export function undoKeys({ undo, redo }: History): Record<string, (event: never) => void> {
  const take = (event: Event, step: (() => void) | undefined): void => {
    if ((event.target as Element).matches("input:not([type]), textarea:not(.main)")) return;
    event.preventDefault();
    step?.();
  };
  return {
    onKeyDown: (event: KeyboardEvent) => {
      const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
      if (key === "z") take(event, event.shiftKey ? redo : undo);
      if (key === "y") take(event, redo);
    },
    onBeforeInput: (event: InputEvent) => {
      if (event.inputType === "historyUndo") take(event, undo);
      if (event.inputType === "historyRedo") take(event, redo);
    },
  };
}
