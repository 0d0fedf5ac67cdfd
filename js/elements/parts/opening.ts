// Files that the user opens, as text that can be edited.

import { useState } from "preact/hooks";
import type { ErrorFields } from "../../base/error.js";
import { useStable } from "../engine/hooks.js";
import { run } from "../engine/pool.js";
import type { DesignFile } from "../state.js";
import { type Picked, decoded } from "./files.js";

const BINARY = /\.(aig|bblif)$/i;

/** A binary circuit gets the ending of the text that it becomes, so that it is saved as what it is. */
async function asFile({ path, bytes }: Picked): Promise<DesignFile> {
  if (!BINARY.test(path)) return { name: path, text: decoded(bytes) };
  const { ending, text } = await run("asText", [bytes]).catch((error: ErrorFields) => {
    throw new Error(`cannot open \`${path}\`: ${error.message}`, { cause: error });
  });
  return { name: path.replace(BINARY, `.${ending}`), text };
}

export type Opener = (use: (files: DesignFile[]) => void) => (picked: Picked[]) => void;

/** A way to open files, and why the last ones did not open. That is told until `subject` changes. */
export function useOpening(subject: unknown): [Opener, ErrorFields | undefined] {
  const about = useStable({ subject });
  const [failure, setFailure] = useState<{ about: unknown; error: ErrorFields } | null>(null);
  const opener: Opener = (use) => (picked) => {
    setFailure(null);
    if (picked.length === 0) return;
    Promise.all(picked.map(asFile)).then(use, ({ message }: Error) =>
      setFailure({ about, error: { code: "file", message } }),
    );
  };
  return [opener, failure?.about === about ? failure.error : undefined];
}
