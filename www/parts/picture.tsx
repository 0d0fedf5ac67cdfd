// A picture that pans and zooms. Panning is scrolling, so touch and keys work as everywhere.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Job } from "../engine.js";
import { download } from "./files.js";
import { JobStatus } from "./notices.js";

/** Browsers refuse much larger canvases. */
const PNG_SIDE = 8000;

async function png(svg: string, width: number, height: number): Promise<Blob | null> {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  const scale = Math.min(2, PNG_SIDE / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * scale,
    height: height * scale,
  });
  const context = Object.assign(canvas.getContext("2d") as CanvasRenderingContext2D, {
    fillStyle: "white",
  });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

interface PictureProps {
  label: string;
  /** From the package, which escapes every name in it. */
  svg: string;
  /** Other documents to save, by their endings. */
  documents?: [label: string, ending: string, text: string][];
  /** SVG elements that are drawn on top. */
  children?: ComponentChildren;
}

export function Picture({ label, svg, documents = [], children }: PictureProps): JSX.Element {
  const [width = 1, height = 1] =
    /viewBox="0 0 (\S+) ([^"]+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  const frame = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState<number | null>(null);
  const [fit, setFit] = useState(1);
  const anchor = useRef<[x: number, y: number] | null>(null);
  // A large picture begins at a size that can be read, and not as a whole.
  const scale = zoom ?? Math.max(fit, 0.6);

  useLayoutEffect(() => {
    const own = frame.current as HTMLDivElement;
    const measure = (): void =>
      setFit(Math.min(1.4, (own.offsetWidth - 20) / width, (0.66 * innerHeight) / height));
    const observer = new ResizeObserver(measure);
    observer.observe(own);
    measure();
    return () => observer.disconnect();
  }, [width, height]);
  useLayoutEffect(() => {
    const [own, [x, y] = []] = [frame.current as HTMLDivElement, anchor.current ?? undefined];
    if (x === undefined || y === undefined) return;
    own.scrollTo(x * scale - own.clientWidth / 2, y * scale - own.clientHeight / 2);
    anchor.current = null;
  }, [scale]);

  const zoomBy = (factor: number): void => {
    const own = frame.current as HTMLDivElement;
    anchor.current = [
      (own.scrollLeft + own.clientWidth / 2) / scale,
      (own.scrollTop + own.clientHeight / 2) / scale,
    ];
    setZoom(Math.min(5, Math.max(Math.min(fit, 0.2), scale * factor)));
  };
  const name = label.toLowerCase().replaceAll(" ", "-");
  return (
    <div class="stack">
      <div
        class="scroll picture"
        ref={frame}
        tabIndex={0}
        role="group"
        aria-label={label}
        onPointerMove={({ buttons, pointerType, movementX, movementY, currentTarget }) => {
          if (buttons === 1 && pointerType === "mouse")
            currentTarget.scrollBy(-movementX, -movementY);
        }}
        onWheel={(event) => {
          if (!event.ctrlKey) return;
          event.preventDefault();
          zoomBy(Math.exp(-event.deltaY / 300));
        }}
      >
        <div class="sheet" style={{ width: `${width * scale}px`, height: `${height * scale}px` }}>
          <div dangerouslySetInnerHTML={{ __html: svg }} />
          {children && (
            <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
              {children}
            </svg>
          )}
        </div>
      </div>
      <div class="row">
        <div class="switch grow">
          <button aria-label="Zoom out" onClick={() => zoomBy(0.8)}>
            −
          </button>
          <button onClick={() => setZoom(fit)}>Fit</button>
          <button aria-label="Zoom in" onClick={() => zoomBy(1.25)}>
            +
          </button>
        </div>
        <span class="quiet">Save as</span>
        <button onClick={() => download(`${name}.svg`, svg)}>SVG</button>
        <button
          onClick={() =>
            void png(svg, width, height).then((blob) => blob && download(`${name}.png`, blob))
          }
        >
          PNG
        </button>
        {documents.map(([own, ending, text]) => (
          <button onClick={() => download(`${name}.${ending}`, text)}>{own}</button>
        ))}
      </div>
    </div>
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
