// A picture that pans and zooms. Panning is scrolling, so touch and keys work as everywhere.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../../generated/types.js";
import type { Job } from "../engine/hooks.js";
import { JobStatus } from "./notices.js";
import { type Saved, SavePicture, sizeOf } from "./saving.js";
import { Scroll } from "./scroll.js";

/** Text of 15 pixels can still be read at this scale. A picture that fits only below it is cut. */
const LEGIBLE = 0.55;

/** The scale at which a picture opens if it is cut, and the largest at which one opens at all. */
const COMFORTABLE = 0.8;
const LARGEST_FIT = 1.7;

const LARGEST = 5;
const ZOOM_STEP = 1.25;

/** The pixels that a fitted picture leaves free, so that rounding brings no scroll bar. */
const MARGIN = 8;

interface PictureProps extends Saved {
  /** Where a picture that does not fit opens. By default, on its first node. */
  start?: Point;
}

function firstNode(sheet: Element | null): Point | undefined {
  const box = sheet?.querySelector<SVGGraphicsElement>(".node")?.getBBox();
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function Picture({ start, ...saved }: PictureProps): JSX.Element {
  const [width, height] = sizeOf(saved.svg);
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<[width: number, height: number] | null>(null);
  /** A zoom holds for the picture that it was made on. */
  const [zoom, setZoom] = useState<{ size: string; scale: number; centre?: Point } | null>(null);
  const size = `${width} ${height}`;
  const chosen = zoom?.size === size ? zoom : null;
  const fit = room ? Math.min(LARGEST_FIT, room[0] / width, room[1] / height) : 1;
  const scale = chosen?.scale ?? (fit >= LEGIBLE ? fit : COMFORTABLE);

  useLayoutEffect(() => {
    const box = frame.current as HTMLDivElement;
    const measure = (): void => setRoom([box.offsetWidth - MARGIN, box.offsetHeight - MARGIN]);
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const box = frame.current as HTMLDivElement;
    const { x = 0, y = 0 } = chosen?.centre ?? start ?? firstNode(box) ?? {};
    box.scrollTo(x * scale - box.clientWidth / 2, y * scale - box.clientHeight / 2);
  }, [scale, size]);

  const zoomBy = (factor: number): void => {
    const box = frame.current as HTMLDivElement;
    const middle = (scrolled: number, seen: number, whole: number): number =>
      seen >= whole * scale ? whole / 2 : (scrolled + seen / 2) / scale;
    const centre = {
      x: middle(box.scrollLeft, box.clientWidth, width),
      y: middle(box.scrollTop, box.clientHeight, height),
    };
    setZoom({ size, centre, scale: Math.min(LARGEST, Math.max(fit / 2, scale * factor)) });
  };
  const drag = ({ buttons, pointerType, movementX, movementY }: PointerEvent): void => {
    if (buttons === 1 && pointerType === "mouse") frame.current?.scrollBy(-movementX, -movementY);
  };
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY / 300));
  };
  return (
    <>
      <div class="picture" style={{ "--natural": `${height + MARGIN}px` }} onWheel={wheel}>
        <Scroll label={saved.label} scroller={frame}>
          <div
            class="sheet"
            style={{ width: `${width * scale}px`, height: `${height * scale}px` }}
            onPointerMove={drag}
            dangerouslySetInnerHTML={{ __html: saved.svg }}
          />
        </Scroll>
      </div>
      <div class="row spread">
        <div class="switch">
          <button aria-label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)}>
            −
          </button>
          <button onClick={() => setZoom({ size, scale: fit })}>Fit</button>
          <button aria-label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)}>
            +
          </button>
        </div>
        <SavePicture {...saved} />
      </div>
    </>
  );
}

/** The picture that a job makes, or the job's state. */
export function JobPicture({ label, job }: { label: string; job: Job<string> }): JSX.Element {
  return (
    <>
      <JobStatus job={job} />
      {job.value && <Picture label={label} svg={job.value} />}
    </>
  );
}
