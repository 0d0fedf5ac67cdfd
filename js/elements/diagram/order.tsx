// The variables from the top down. Each can be dragged, moved by its arrows, and set.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Bit } from "../parts/controls.js";
import { Scroll } from "../parts/scroll.js";

interface OrderProps {
  order: string[];
  ones: string[];
  change: (fields: { order?: string[]; ones?: string[] }) => void;
}

export function Order({ order, ones, change }: OrderProps): JSX.Element {
  const [dragged, setDragged] = useState<string | null>(null);
  const move = (name: string, level: number): void => {
    if (level >= 0)
      change({ order: order.filter((other) => other !== name).toSpliced(level, 0, name) });
  };
  const flip = (name: string): void =>
    change({
      ones: ones.includes(name) ? ones.filter((other) => other !== name) : [...ones, name],
    });
  return (
    <Scroll label="Order and inputs">
      <ol class="order">
        {order.map((name, level) => (
          <li
            key={name}
            class={name === dragged ? "row lit" : "row"}
            draggable
            onDragStart={({ dataTransfer }) => {
              dataTransfer?.setData("text/plain", name);
              setDragged(name);
            }}
            onDragOver={(event) => {
              event.preventDefault();
              if (dragged !== null && dragged !== name) move(dragged, level);
            }}
            onDrop={(event) => event.preventDefault()}
            onDragEnd={() => setDragged(null)}
          >
            <span class="quiet" aria-hidden="true">
              ⠿
            </span>
            <span class="grow">
              <Bit name={name} isOne={ones.includes(name)} onChange={() => flip(name)} />
            </span>
            <button aria-label={`Move ${name} up`} onClick={() => move(name, level - 1)}>
              ↑
            </button>
            <button aria-label={`Move ${name} down`} onClick={() => move(name, level + 1)}>
              ↓
            </button>
          </li>
        ))}
      </ol>
    </Scroll>
  );
}
