import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** @import { CodeBox, Options } from "./code-box.js" */

/**
 * Loads CodeMirror into `host`. Until then, or if it never arrives, a plain textarea there takes
 * the typing, and hands over its caret.
 * @param {{current: HTMLElement | null}} host
 * @param {Options} options
 */
export function useCodeBox(host, options) {
  const [Box, setBox] = useState(/** @type {typeof CodeBox | undefined} */ (undefined));
  const [box, setInstance] = useState(/** @type {CodeBox | undefined} */ (undefined));
  const latest = useRef(options);
  latest.current = options;

  useLayoutEffect(() => {
    import("./code-box.js").then(
      (module) => setBox(() => module.CodeBox),
      () => {},
    );
  }, []);

  useLayoutEffect(() => {
    if (!Box || !host.current) return;
    const plain = host.current.querySelector("textarea");
    const made = new Box(host.current, {
      ...latest.current,
      onInput: (text) => latest.current.onInput(text),
      onRun: () => latest.current.onRun(),
    });
    if (plain?.matches(":focus")) made.select(plain.selectionStart, plain.selectionEnd);
    setInstance(made);
    return () => made.destroy();
  }, [Box, host, options.readOnly]);

  useLayoutEffect(() => box?.setText(options.text), [box, options.text]);
  return box;
}
