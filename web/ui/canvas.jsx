// The frame of every graph: it fits the drawing, pans and zooms, and offers it as text.

import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";
import { Scan, TextAlignStart, ZoomIn, ZoomOut } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Button } from "./button.jsx";
import { Scroller } from "./scroller.jsx";
import { useSize } from "./use-size.js";
import "./canvas.css";

/** @import { ComponentChildren } from "preact" */

const MARGIN = 14;
/** Rather than shrink a drawing further than this, the view follows `focus`. */
const SMALLEST = 0.55;
/** Relative to the page's text. */
const LARGEST = 1.3;

/**
 * The children are SVG, drawn with 16 px text in the box from (0, 0) to (`width`, `height`).
 * @param {{width: number, height: number, label: string, asText: () => ComponentChildren,
 *   focus?: {x: number, y: number}, note?: string, partial?: boolean, children: ComponentChildren}} props
 *   `note` says what is left out.
 */
export function Canvas({ width, height, label, asText, focus, note, partial, children }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const size = useSize(frame);
  const [chosen, setChosen] = useState(/** @type {typeof zoomIdentity | undefined} */ (undefined));
  const [showsText, setShowsText] = useState(false);

  const whole = Math.min((size.width - 2 * MARGIN) / width, (size.height - 2 * MARGIN) / height);
  const scale = Math.min(Math.max(whole, SMALLEST), (LARGEST * size.em) / 16);
  const fitted = (/** @type {number} */ k) =>
    zoomIdentity
      .translate(
        offset(size.width, width * k, (focus?.x ?? 0) * k),
        offset(size.height, height * k, (focus?.y ?? 0) * k),
      )
      .scale(k);
  const view = chosen ?? fitted(scale);

  const behavior = useMemo(
    () =>
      zoom()
        .scaleExtent([0.05, 6])
        // A plain wheel and a single finger belong to the page, which may be a course's.
        .filter((event) =>
          event.type === "wheel"
            ? event.ctrlKey || event.metaKey
            : !event.button && event.touches?.length !== 1,
        )
        .on("zoom", (event) => event.sourceEvent && setChosen(event.transform)),
    [],
  );
  const surface = () => select(/** @type {Element} */ (frame.current));
  useLayoutEffect(() => void surface().call(behavior), []);
  useLayoutEffect(() => {
    if (!chosen) surface().property("__zoom", view);
  });
  const choose = (/** @type {typeof zoomIdentity | undefined} */ next) => {
    surface().property("__zoom", next ?? view);
    setChosen(next);
  };
  const zoomBy = (/** @type {number} */ factor) => {
    const [x, y] = view.invert([size.width / 2, size.height / 2]);
    choose(view.translate(x, y).scale(factor).translate(-x, -y));
  };

  return (
    <div class={partial ? "canvas partial" : "canvas"}>
      <div ref={frame} class="canvas-frame">
        <svg role="img" aria-label={label} class="graph" data-width={width} data-height={height}>
          {size.width > 0 && (
            <g
              class={chosen ? "drawing" : "drawing follows"}
              style={{ transform: `translate(${view.x}px, ${view.y}px) scale(${view.k})` }}
            >
              {children}
            </g>
          )}
        </svg>
      </div>
      {showsText && (
        <Scroller class="canvas-text" label={`${label}, as text`}>
          {asText()}
        </Scroller>
      )}
      <div class="canvas-foot">
        <p class="canvas-note">
          {note} {size.width > 0 && whole < 0.95 * view.k && "Drag, or press Fit, to see the rest."}
        </p>
        <Button icon={ZoomOut} label="Zoom out" kind="quiet" onClick={() => zoomBy(1 / 1.3)} />
        <Button icon={ZoomIn} label="Zoom in" kind="quiet" onClick={() => zoomBy(1.3)} />
        <Button
          icon={Scan}
          label="Fit"
          kind="quiet"
          onClick={() => choose(!chosen && whole < scale ? fitted(whole) : undefined)}
        />
        <Button
          icon={TextAlignStart}
          label="Show as text"
          kind="quiet"
          aria-pressed={showsText}
          onClick={() => setShowsText(!showsText)}
        />
      </div>
    </div>
  );
}

/**
 * Centres a drawing that fits, and otherwise its focus, as far as the drawing's edges allow.
 * @param {number} room
 * @param {number} extent
 * @param {number} focus
 */
function offset(room, extent, focus) {
  if (extent <= room - MARGIN) return (room - extent) / 2;
  return Math.min(MARGIN, Math.max(room - MARGIN - extent, room / 2 - focus));
}
