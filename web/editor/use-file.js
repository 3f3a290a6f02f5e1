// Files that are picked or dropped. Python decodes them, as it does on the command line.

import { useEffect, useRef, useState } from "preact/hooks";

/** @import { Runtime } from "../runtime/client.js" */

/** Enough of a file for Python to see that it is past the limit, without copying the rest. */
const BYTES_SENT = 2 ** 26 + 1;

/**
 * @param {Runtime} runtime
 * @param {(text: string) => void} onText
 */
export function useFile(runtime, onText) {
  const [opening, setOpening] = useState("");
  const [failure, setFailure] = useState("");
  const newest = useRef(/** @type {File | undefined} */ (undefined));

  /** @param {FileList | null | undefined} files */
  async function open(files) {
    const file = files?.[0];
    if (!file) return;
    if (files.length > 1) return setFailure("Only one file can be opened at a time.");
    newest.current = file;
    setFailure("");
    setOpening(file.name);
    try {
      const bytes = await file.slice(0, BYTES_SENT).arrayBuffer();
      const { text } = await runtime.call("input.decode", {}, bytes);
      if (newest.current === file) onText(text);
    } catch (error) {
      const cause = error instanceof Error ? error.message : "";
      if (newest.current === file) setFailure(`${file.name} could not be opened. ${cause}`);
    }
    if (newest.current === file) setOpening("");
  }

  return { open, opening, failure, dismiss: () => setFailure("") };
}

/**
 * Takes drops anywhere on the app, since a near miss would make the browser leave the page.
 * @param {{current: HTMLElement | null}} inside An element of the app.
 * @param {((files: FileList) => void) | undefined} onDrop
 * @returns {boolean} Whether a file is being dragged over it.
 */
export function useFileDrop(inside, onDrop) {
  const [hovering, setHovering] = useState(false);
  const latest = useRef(onDrop);
  latest.current = onDrop;

  useEffect(() => {
    const app = /** @type {HTMLElement | undefined} */ (inside.current?.closest(".sattrail"));
    const listening = new AbortController();
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      /** @param {DragEvent} event */
      const handle = (event) => {
        if (!latest.current || !event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        // CodeMirror would paste the file in, decoded by rules of its own.
        event.stopPropagation();
        setHovering(type === "dragover");
        if (type === "drop") latest.current(event.dataTransfer.files);
      };
      app?.addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [inside]);

  return hovering;
}
