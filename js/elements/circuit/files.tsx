// A design's files, as a tree that marks those with problems.

import type { JSX } from "preact";
import { lastPart } from "../../base/files.js";
import type { Design } from "../design.js";
import type { Inspected } from "../jobs/circuits.js";
import { counted } from "../parts/notices.js";
import type { DesignFile } from "../state.js";

const CIRCUIT = /\.(e?blif|bblif|kiss2?|aig|aag)$/i;

/** Of a folder, only the circuits, if it has any. */
export function circuitsAmong<F extends { path: string }>(picked: F[]): F[] {
  const circuits = picked.filter(({ path }) => CIRCUIT.test(path));
  return circuits.length > 0 ? circuits : picked;
}

/** A name that no file has: the one that is wanted, or that with a number before its ending. */
export function freeName(files: DesignFile[], wanted: string): string {
  let name = wanted;
  for (let copy = 2; files.some((file) => file.name === name); copy++)
    name = wanted.replace(/(\.[^./]*)?$/, `-${copy}$1`);
  return name;
}

interface TreeProps {
  design: Design;
  inspected?: Inspected;
  /** The file in the editor, if it is of this design. */
  shown?: string;
  onShow: (name: string) => void;
}

export function FileTree({
  design: { files, top },
  inspected,
  shown,
  onShow,
}: TreeProps): JSX.Element {
  const count = (problems: { file?: string | null }[] = [], name: string): number =>
    problems.filter(({ file }) => (file ?? top) === name).length;
  const leaf = (name: string): JSX.Element => {
    const errors = count(inspected?.errors, name);
    const warnings = count(inspected?.warnings, name);
    return (
      <li key={name}>
        <button aria-pressed={name === shown} onClick={() => onShow(name)}>
          {lastPart(name)}
        </button>
        {name === top && files.length > 1 && <span class="quiet">top</span>}
        {errors > 0 && <strong class="bad">✗ {counted(errors, "error")}</strong>}
        {errors === 0 && warnings > 0 && <strong class="open">{counted(warnings, "note")}</strong>}
      </li>
    );
  };
  /** The files of a folder, and then its folders. */
  const branches = (folder: string, names: string[]): JSX.Element => {
    const inner = names.map((name) => /^[^/]*\//.exec(name.slice(folder.length))?.[0] ?? "");
    const folders = [...new Set(inner)].filter(Boolean).sort();
    return (
      <ul class="files">
        {names.filter((_, at) => !inner[at]).map(leaf)}
        {folders.map((part) => (
          <li class="folder" key={part}>
            <span class="quiet">{part}</span>
            {branches(
              folder + part,
              names.filter((_, at) => inner[at] === part),
            )}
          </li>
        ))}
      </ul>
    );
  };
  return branches(
    "",
    files.map(({ name }) => name),
  );
}
