// The trail, level by level, each literal above its reason.

import { useLayoutEffect, useRef } from "preact/hooks";
import { usePointing } from "../ui/context.js";
import { ClauseName } from "../ui/logic.jsx";
import { Scroller } from "../ui/scroller.jsx";
import { fly } from "./flight.js";
import "./trail-strip.css";

/** @import { Entry, Moment } from "../replay/moment.js" */

/** A longer trail shows its end, and says so. */
const MOST_ENTRIES = 200;
const MOST_UNDONE = 24;
const REASONS = { decide: "decided", flip: "flipped", pure: "pure", propagate: "", assign: "" };

/** @param {{moment: Moment, onSeek?: (step: number) => void}} props */
export function TrailStrip({ moment, onSeek }) {
  const { timeline, trail, step, event } = moment;
  const strip = useRef(/** @type {HTMLDivElement | null} */ (null));
  const stepBefore = useRef(step);
  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (strip.current);
    const last = /** @type {HTMLElement | undefined} */ (
      [...element.querySelectorAll(".trail-entry:not(.undone)")].at(-1)
    );
    const room = event.type === "backtrack" ? element.clientWidth / 2 : element.scrollWidth;
    element.scrollLeft = last ? last.offsetLeft + last.offsetWidth + room - element.clientWidth : 0;
    if (step === stepBefore.current + 1 && event.type === "propagate" && last) {
      const from = element
        .closest(".stage")
        ?.querySelector(`[data-clause="${event.clause}"] [data-of="${event.literal}"]`);
      if (from) fly(from, /** @type {HTMLElement} */ (last.firstElementChild));
    }
    stepBefore.current = step;
  }, [step, event]);

  const hidden = Math.max(0, trail.length - MOST_ENTRIES);
  const levels = byLevel(trail.slice(hidden).map((at) => moment.entry(at)));
  const undone = byLevel(moment.undone.slice(0, MOST_UNDONE).map((at) => moment.entry(at)));
  const title = timeline.hasTrail ? "Trail" : "Model";

  /** @param {Entry[]} entries */
  const level = (entries, isUndone = false) => (
    <li key={`${isUndone} ${entries[0].level}`} class={`trail-level ${isUndone ? "undone" : ""}`}>
      {timeline.hasTrail && (
        <span class="trail-level-name">
          level {entries[0].level}
          {isUndone && ", undone"}
        </span>
      )}
      <ol class="plain-list">
        {entries.map((entry) => (
          <TrailEntry
            key={entry.step}
            moment={moment}
            entry={entry}
            undone={isUndone}
            onSeek={onSeek}
          />
        ))}
      </ol>
    </li>
  );
  return (
    <div class="trail-strip">
      <h2 class="caption">{title}</h2>
      <Scroller box={strip} label={title}>
        {hidden > 0 && <p class="muted">{hidden.toLocaleString("en")} earlier literals …</p>}
        {levels.length + undone.length === 0 && <p class="muted">{emptyNote(moment)}</p>}
        <ol class="plain-list">
          {levels.map((entries) => level(entries))}
          {undone.map((entries) => level(entries, true))}
        </ol>
        {moment.conflictClause > 0 && timeline.hasTrail && (
          <p class="trail-conflict">
            <span class="chip conflict">conflict</span>
            <ClauseName number={moment.conflictClause} />
          </p>
        )}
      </Scroller>
    </div>
  );
}

/** @param {{moment: Moment, entry: Entry, undone: boolean, onSeek?: (step: number) => void}} props */
function TrailEntry({ moment: { timeline, step }, entry, undone, onSeek }) {
  const pointing = usePointing({ variable: Math.abs(entry.literal), clause: entry.reason });
  const text = timeline.spell(entry.literal);
  const chip = { class: `chip ${entry.kind}`, ...pointing };
  return (
    <li
      class={`trail-entry ${undone ? "undone" : ""} ${entry.step === step ? "current" : ""}`}
      data-literal={timeline.hasTrail && !undone ? entry.literal : undefined}
    >
      {onSeek ? (
        <button
          type="button"
          title={`Step ${entry.step}`}
          onClick={() => onSeek(entry.step)}
          {...chip}
        >
          {text}
        </button>
      ) : (
        <span {...chip}>{text}</span>
      )}
      <span class="trail-reason">
        {entry.reason ? (
          <ClauseName number={entry.reason} learned={timeline.clauses.isLearned(entry.reason)} />
        ) : (
          REASONS[entry.kind]
        )}
      </span>
    </li>
  );
}

/** @param {Entry[]} entries */
function byLevel(entries) {
  /** @type {Entry[][]} */
  const levels = [];
  for (const entry of entries) {
    if (levels.at(-1)?.[0].level !== entry.level) levels.push([]);
    levels.at(-1)?.push(entry);
  }
  return levels;
}

/** @param {Moment} moment */
function emptyNote({ timeline, event }) {
  if (timeline.cut && event.type === "result") return "The trail was not traced this far.";
  if (timeline.hasTrail) return "No variable has a value.";
  if (event.type === "result")
    return event.verdict === "SAT" ? "Any values will do." : "None was found.";
  return "This algorithm guesses nothing. If there is a model, it is built at the end.";
}
