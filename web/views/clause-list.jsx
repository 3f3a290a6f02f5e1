// Every clause, with its state under the trail.

import { useRef } from "preact/hooks";
import { clausesOf } from "../replay/events.js";
import { countUpTo } from "../replay/sorted.js";
import { usePointing, useWorkspace } from "../ui/context.js";
import { Clause } from "../ui/logic.jsx";
import { DRAWN_IN_FULL, VirtualList } from "../ui/virtual-list.jsx";
import "./clause-list.css";

/** @import { ClauseState, Moment } from "../replay/moment.js" */

const MARKS = { satisfied: "✓", unit: "◀", conflict: "✕", open: "" };
const ON_ONE_LINE = 6;

/** @param {{moment: Moment}} props */
export function ClauseList({ moment }) {
  const { focus, usedClauses } = useWorkspace();
  const { timeline, step, event } = moment;
  const { clauses } = timeline;
  // A model is judged against the input, whatever the solver has deleted on the way.
  const showsInput =
    timeline.latest("assign", step) > 0 ||
    (event.type === "result" && (timeline.cut || !timeline.hasTrail));
  const numbers = showsInput ? clauses.liveAt(0) : clauses.liveAt(step, step - 1);
  const live = showsInput ? numbers : clauses.liveAt(step);
  const inputs = countUpTo(live, clauses.inputCount);
  // A backjump is all about the clause that was learned just before it.
  const about = event.type === "backtrack" ? timeline.events[step - 1] : event;
  const involved = new Set(about.type === "conflict" && about !== event ? [] : clausesOf(about));
  const used = event.type === "result" ? usedClauses.value : undefined;

  const cursor = useRef(-1);
  /** @param {KeyboardEvent} key */
  function moveCursor(key) {
    const change = { ArrowDown: 1, ArrowUp: -1 }[key.key];
    if (!change) return;
    key.preventDefault();
    cursor.current = Math.max(0, Math.min(cursor.current + change, numbers.length - 1));
    focus.value = { clause: numbers[cursor.current] };
  }
  const followsCursor = cursor.current >= 0 && numbers[cursor.current] === focus.value.clause;
  const [main = 0] = involved;
  // A long list jumps at every step. Without keys its rows are filled anew, not made anew.
  const isLong = numbers.length > DRAWN_IN_FULL;

  return (
    <div class="clause-list">
      <h2 class="caption">
        Clauses
        <span class="clause-tally">
          {used
            ? `${used.size.toLocaleString("en")} of ${clauses.inputCount.toLocaleString("en")} in the proof`
            : inputs.toLocaleString("en")}
          {!used && live.length > inputs && (
            <span class="learned">
              {` + ${(live.length - inputs).toLocaleString("en")} ${timeline.hasTrail ? "learned" : "new"}`}
            </span>
          )}
        </span>
      </h2>
      <VirtualList
        label="Clauses"
        count={numbers.length}
        rowEm={1.9}
        reveal={followsCursor ? cursor.current : main ? countUpTo(numbers, main) - 1 : -1}
        onKeyDown={moveCursor}
        onBlur={() => {
          cursor.current = -1;
        }}
        row={(index) => (
          <ClauseRow
            key={isLong ? undefined : numbers[index]}
            most={isLong ? ON_ONE_LINE : undefined}
            moment={moment}
            number={numbers[index]}
            asInput={showsInput}
            current={involved.has(numbers[index])}
            used={used?.has(numbers[index])}
          />
        )}
      />
    </div>
  );
}

/** @param {{moment: Moment, number: number, asInput: boolean, current: boolean, used?: boolean, most?: number}} props */
function ClauseRow({ moment, number, asInput, current, used, most }) {
  const { concealed } = useWorkspace();
  const { timeline, step } = moment;
  const { clauses } = timeline;
  const literals = asInput ? clauses.literals(number) : clauses.shortened(number, step);
  const state = shownState(moment, number, literals, concealed.value);
  const deleted = !asInput && clauses.isDeleted(number, step);
  const learned = clauses.isLearned(number);
  const mark = deleted ? "" : MARKS[state];
  const watches =
    timeline.stepsOf("visit").length > 0 && moment.event.type !== "result"
      ? timeline.watches.at(number, step)
      : [];
  const classes = [
    state,
    current && "current",
    learned && "learned",
    deleted && "deleted",
    used && "used",
  ];
  return (
    <li
      class={`clause-row ${classes.filter(Boolean).join(" ")}`}
      data-clause={number}
      data-state={state}
      title={literals.length > 3 ? timeline.spellClause(literals.slice(0, 200)) : undefined}
      {...usePointing({ clause: number })}
    >
      <span class={`clause-name ${learned ? "learned" : ""}`}>C{number}</span>
      <Clause
        names={timeline}
        literals={literals}
        values={moment}
        most={most}
        classOf={(literal) => (watches.includes(literal) ? "watched" : undefined)}
      />
      <span class="clause-mark">
        <span aria-hidden="true">{mark}</span>
        <span class="visually-hidden">
          {[learned && "learned", deleted ? "deleted" : state, used && "used by the proof"]
            .filter(Boolean)
            .join(", ")}
        </span>
      </span>
    </li>
  );
}

/**
 * @param {Moment} moment
 * @param {number} number
 * @param {number[]} literals
 * @param {boolean} concealed
 * @returns {ClauseState}
 */
function shownState(moment, number, literals, concealed) {
  if (number === moment.conflictClause && literals.length === 0) return "conflict";
  const state = moment.stateOf(number);
  if (state === "satisfied" || number === moment.conflictClause) return state;
  return concealed || !moment.timeline.hasTrail ? "open" : state;
}
