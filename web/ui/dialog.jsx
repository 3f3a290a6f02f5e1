import { X } from "lucide-preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./button.jsx";
import "./dialog.css";

/**
 * A modal dialog that is open for as long as it is rendered.
 * @param {{title: string, onClose: () => void, wide?: boolean,
 *   children: import("preact").ComponentChildren}} props
 */
export function Dialog({ title, onClose, wide, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, rather than just removing it, hands the focus back to where it came from.
    return () => element?.close();
  }, []);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape does what a click on the backdrop does.
    <dialog
      ref={dialog}
      class={`dialog ${wide ? "wide" : ""}`}
      aria-labelledby={titleId}
      onCancel={(event) => event.target === dialog.current && onClose()}
      onClick={(event) => event.target === dialog.current && onClose()}
    >
      <div class="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <Button icon={X} label="Close" kind="quiet" onClick={onClose} />
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
