// A region that scrolls, by keyboard too, with a shadow on each side where there is more.

import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** Scroll positions are fractions, so an end is reached within this many pixels. */
const SLACK = 2;

/** Lists on the scroller's parent the sides on which something is cut off. */
export function markHiddenSides(scroller: Element): void {
  const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth } = scroller;
  const hidden = {
    top: scrollTop,
    left: scrollLeft,
    bottom: scrollHeight - clientHeight - scrollTop,
    right: scrollWidth - clientWidth - scrollLeft,
  };
  const sides = Object.entries(hidden).filter(([, pixels]) => pixels > SLACK);
  const list = sides.map(([side]) => side).join(" ");
  const frame = scroller.parentElement;
  if (frame && (frame.dataset.more ?? "") !== list) frame.dataset.more = list;
}

interface ScrollProps {
  /** Without one it is no stop of the keyboard: for content that is a field, which scrolls it. */
  label?: string;
  class?: string;
  /** Gets the element that scrolls. */
  scroller?: RefObject<HTMLDivElement | null>;
  children: ComponentChildren;
}

export function Scroll({ label, class: more = "", scroller, children }: ScrollProps): JSX.Element {
  const unshared = useRef<HTMLDivElement>(null);
  const element = scroller ?? unshared;
  useEffect(() => {
    const frame = element.current as HTMLDivElement;
    const observer = new ResizeObserver(() => markHiddenSides(frame));
    for (const part of [frame, ...frame.children]) observer.observe(part);
    return () => observer.disconnect();
  }, []);
  return (
    <div class={`scroll ${more}`}>
      <div
        ref={element}
        tabIndex={label ? 0 : -1}
        role={label ? "group" : undefined}
        aria-label={label}
        onScroll={({ currentTarget }) => markHiddenSides(currentTarget)}
      >
        <div class="content">{children}</div>
      </div>
    </div>
  );
}

/** Brings a part to the middle of a scroller's width, and leaves the page where it is. */
export function centre(scroller: Element | null, selector: string): void {
  const part = scroller?.querySelector(selector)?.getBoundingClientRect();
  if (!scroller || !part) return;
  const frame = scroller.getBoundingClientRect();
  scroller.scrollBy(part.left + part.width / 2 - (frame.left + 0.6 * frame.width), 0);
}
