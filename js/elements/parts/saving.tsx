// The buttons that save a picture.

import type { JSX } from "preact";
import { download } from "./files.js";

/** Browsers refuse much larger canvases. */
const PNG_SIDE = 8000;

export function sizeOf(svg: string): [width: number, height: number] {
  const [, width = 1, height = 1] = /viewBox="0 0 (\S+) ([^"]+)"/.exec(svg) ?? [];
  return [Number(width), Number(height)];
}

async function savePng(name: string, svg: string): Promise<void> {
  const [width, height] = sizeOf(svg);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(2, PNG_SIDE / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => blob && download(name, blob));
}

export interface Saved {
  /** What the picture is. It names the files too. */
  label: string;
  /** From the package, which escapes every name in it. */
  svg: string;
  /** The same in other formats. */
  documents?: [format: string, ending: string, text: string][];
}

export function SavePicture({ label, svg, documents = [] }: Saved): JSX.Element {
  const name = label.toLowerCase().replaceAll(" ", "-");
  return (
    <div class="row" role="group" aria-label={`Save the ${label.toLowerCase()}`}>
      <span class="quiet">Save as</span>
      <button onClick={() => download(`${name}.svg`, svg)}>SVG</button>
      <button onClick={() => void savePng(`${name}.png`, svg)}>PNG</button>
      {documents.map(([format, ending, text]) => (
        <button onClick={() => download(`${name}.${ending}`, text)}>{format}</button>
      ))}
    </div>
  );
}
