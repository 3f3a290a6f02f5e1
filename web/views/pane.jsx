import { useLayoutEffect, useRef } from "preact/hooks";
import { Scroller } from "../ui/scroller.jsx";
import { useSize } from "../ui/use-size.js";
import "./split.css";

/**
 * One column of a split picture. It keeps its `.current` element in sight.
 * @param {{title: string, side?: boolean, class?: string, children: import("preact").ComponentChildren}} props
 */
export function Pane({ title, side, class: name = "", children }) {
  const pane = useRef(/** @type {HTMLDivElement | null} */ (null));
  // A change of size may push the current element out of sight, too.
  useSize(pane);
  useLayoutEffect(() => {
    // Not scrollIntoView, which would also scroll the course page around an embedded figure.
    const current = pane.current?.querySelector(".current")?.getBoundingClientRect();
    const frame = pane.current?.getBoundingClientRect();
    if (!pane.current || !current || !frame) return;
    if (current.bottom > frame.bottom) pane.current.scrollTop += current.bottom - frame.bottom + 12;
    else if (current.top < frame.top) pane.current.scrollTop -= frame.top - current.top + 12;
  });
  return (
    <Scroller box={pane} class={`${side ? "split-side" : "split-main"} ${name}`} label={title}>
      <h3 class="caption">{title}</h3>
      {children}
    </Scroller>
  );
}
