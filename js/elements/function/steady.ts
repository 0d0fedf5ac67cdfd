// Keeps a clicked cell under the pointer. In one column the text and the answers stand above the
// table and the map, and a click changes their height.

import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** The nearest element that scrolls around a node, through shadow roots too. */
function scrollerOf(node: Element): Element | null {
  const parent = node.parentElement ?? (node.getRootNode() as Partial<ShadowRoot>).host;
  if (!parent || parent === document.body) return document.scrollingElement;
  const scrolls = /auto|scroll/.test(getComputedStyle(parent).overflowY);
  return scrolls && parent.scrollHeight > parent.clientHeight ? parent : scrollerOf(parent);
}

/**
 * Gives a function that holds an element where it is in the window, whatever becomes of the part
 * `above` it, until the user turns to something else.
 */
export function useSteady(above: RefObject<HTMLElement | null>): (held: Element) => void {
  const letGo = useRef(() => {});
  useEffect(() => () => letGo.current(), []);
  return (held) => {
    const part = above.current;
    if (!part || part.getBoundingClientRect().bottom > held.getBoundingClientRect().top) return;
    // A page cannot scroll up past its top, so the part may only grow.
    const height = part.getBoundingClientRect().height;
    letGo.current();
    part.style.minHeight = `${height}px`;
    const top = held.getBoundingClientRect().top;
    const observer = new ResizeObserver(() => {
      const drift = held.getBoundingClientRect().top - top;
      scrollerOf(part)?.scrollBy({ top: drift, behavior: "instant" });
    });
    observer.observe(part);

    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: true };
    for (const type of ["wheel", "touchmove", "keydown"])
      addEventListener(type, () => observer.disconnect(), options);
    letGo.current = () => {
      observer.disconnect();
      listening.abort();
      part.style.minHeight = "";
    };
    part.addEventListener("click", letGo.current, options);
  };
}
