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
  let encoding = "utf-8";
  if (first === 0xff || second === 0) encoding = "utf-16le";
  else if (first === 0xfe || first === 0) encoding = "utf-16be";
  const decode = (label: string): string =>
    new TextDecoder(label, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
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
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[] = [];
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
  onFiles: ((files: Picked[]) => void) | undefined,
): Record<string, (event: DragEvent) => void> {
  if (!onFiles) return {};
  return {
    onDragOver: (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    },
    onDropCapture: (event) => {
      const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === "file");
      if (!items.length) return;
      event.preventDefault();
      event.stopPropagation();
      const reads = items.map(async (item) => {
        const entry = item.webkitGetAsEntry();
        const file = item.getAsFile();
        if (entry) return filesIn(entry);
        return file ? [await picked(file)] : [];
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
    if (reads.length > 0) void Promise.all(reads).then(onFiles);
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
