// The user's files, in and out.

import type { JSX } from "preact";

export function download(name: string, content: string | Uint8Array | Blob): void {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: "application/octet-stream" }),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Text in UTF-8, UTF-16 with a byte-order mark, or else Latin-1. */
export function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xff || second === 0
      ? "utf-16le"
      : first === 0xfe || first === 0
        ? "utf-16be"
        : "utf-8";
  const decode = (own: string): string =>
    new TextDecoder(own, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  try {
    return decode(encoding);
  } catch {
    return decode("latin1");
  }
}

export interface Picked {
  path: string;
  bytes: Uint8Array;
}

async function picked(file: File, path = file.webkitRelativePath || file.name): Promise<Picked> {
  return { path, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function filesIn(entry: FileSystemEntry): Promise<Picked[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [await picked(file, entry.fullPath.slice(1))];
  }
  const [reader, found] = [(entry as FileSystemDirectoryEntry).createReader(), [] as Picked[]];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (!batch.length) return found;
    found.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** The handlers of an element on which files and folders can be dropped. */
export function dropTarget(
  onFiles: (files: Picked[]) => void,
): Record<string, (event: DragEvent) => void> {
  return {
    onDragOver: (event) => event.preventDefault(),
    onDropCapture: (event) => {
      const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === "file");
      if (!items.length) return;
      event.preventDefault();
      event.stopPropagation();
      const reads = items.map(async (item) => {
        const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
        return entry ? filesIn(entry) : file ? [await picked(file)] : [];
      });
      void Promise.all(reads).then((lists) => onFiles(lists.flat()));
    },
  };
}

interface OpenProps {
  label: string;
  what?: "files" | "folder";
  onFiles: (files: Picked[]) => void;
}

export function Open({ label, what, onFiles }: OpenProps): JSX.Element {
  const take = (input: HTMLInputElement): void => {
    const reads = [...(input.files ?? [])].map((file) => picked(file));
    input.value = "";
    void Promise.all(reads).then(onFiles);
  };
  return (
    <label class="button">
      {label}
      <input
        type="file"
        multiple={what === "files"}
        ref={(input) => void (input && (input.webkitdirectory = what === "folder"))}
        onChange={({ currentTarget }) => take(currentTarget)}
      />
    </label>
  );
}
