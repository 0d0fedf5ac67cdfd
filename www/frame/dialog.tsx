// A modal dialog, open for as long as it is rendered.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const closeOnBackdrop = ({ target }: Event): void => {
    if (target === dialog.current) dialog.current?.close();
  };
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose} onClick={closeOnBackdrop}>
      <div class="stack">
        <div class="row">
          <h2 class="grow">{title}</h2>
          <button onClick={() => dialog.current?.close()}>Close</button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
