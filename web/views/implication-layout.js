// Places the implication graph: a band for each level, and each literal to the right of its causes.
// Room is kept for what is still to come, so the graph grows without shifting.

import { Moment } from "../replay/moment.js";
import { NODE_HEIGHT, nodeWidth } from "../ui/graph-geometry.js";

/** @import { Entry } from "../replay/moment.js" */

/**
 * @typedef {object} Node
 * @property {number} step
 * @property {Entry | undefined} entry The conflict has none.
 * @property {number | undefined} clause The reason, or the false clause.
 * @property {Node[]} causes
 * @property {string} text
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @typedef {{name: string, top: number, height: number}} Band
 */

/** A larger graph could not be read from the back of a room. */
const WHOLE = { nodes: 26, width: 1300, height: 440 };
const CONE = { onLevel: 11, earlier: 10 };
const LABEL_WIDTH = 78;
const COLUMN_GAP = 62;
const LANE = NODE_HEIGHT + 22;

/** @param {Moment} moment */
export function layOutImplications(moment) {
  const sources = moment.trail.length <= WHOLE.nodes ? [horizonOf(moment), moment] : [];
  for (const source of sources) {
    const layout = source.trail.length <= WHOLE.nodes && layOut(moment, source, true);
    if (layout && layout.height <= WHOLE.height && layout.width <= WHOLE.width) return layout;
  }
  return layOut(moment, moment, false);
}

/**
 * @param {Moment} moment
 * @param {Moment} source The moment whose literals get places.
 * @param {boolean} whole Whether all of them do, or only the cone.
 */
function layOut(moment, source, whole) {
  const conflict = source.conflictStep ? [source.conflictStep] : [];
  const steps = whole ? [...source.trail, ...conflict] : coneOf(moment);
  const levelOf = (/** @type {number} */ step) => source.timeline.levelAt(step);
  const isEarlier = (/** @type {number} */ step) => !whole && levelOf(step) < source.level;

  /** @type {Map<number, Node>} */
  const nodes = new Map();
  for (const step of steps) {
    const entry = step === source.conflictStep ? undefined : source.entry(step);
    const clause = entry ? entry.reason : source.conflictClause;
    const text = entry ? source.timeline.spell(entry.literal) : "conflict";
    const causes = isEarlier(step)
      ? []
      : causesOf(source, step).flatMap((at) => nodes.get(at) ?? []);
    nodes.set(step, { step, entry, clause, causes, text, x: 0, y: 0, width: nodeWidth(text) });
  }

  const pitch =
    Math.max(0, ...[...nodes.values()].map((node) => (node.entry ? node.width : 44))) + COLUMN_GAP;
  /** @type {Map<Node, number>} */
  const columns = new Map();
  /** @type {Band[]} */
  const bands = [];
  const groups = Map.groupBy(nodes.values(), ({ step }) =>
    isEarlier(step) ? "earlier" : `level ${levelOf(step)}`,
  );
  let top = 0;
  for (const [name, members] of groups) {
    /** @type {Node[][]} */
    const stacks = [];
    for (const [index, node] of members.entries()) {
      const afterCauses = Math.max(0, ...node.causes.map((cause) => (columns.get(cause) ?? 0) + 1));
      // Literals without causes would pile up in the first column, so they form a row instead.
      let column = node.causes.length ? afterCauses : isEarlier(node.step) ? index * 0.75 : 0;
      while (!isEarlier(node.step) && stacks[column]?.length >= (node.causes.length ? 3 : 2))
        column++;
      columns.set(node, column);
      const slot = isEarlier(node.step) ? index : column;
      stacks[slot] = [...(stacks[slot] ?? []), node];
      node.x =
        LABEL_WIDTH +
        (pitch - COLUMN_GAP) / 2 +
        column * pitch +
        (node.entry ? 0 : node.width / 2 - 22);
    }
    const height = Math.max(...stacks.filter(Boolean).map((stack) => stack.length)) * LANE + 6;
    for (const stack of stacks.filter(Boolean)) {
      for (const [lane, node] of stack.entries()) {
        node.y = top + height / 2 + (lane - (stack.length - 1) / 2) * LANE;
      }
    }
    if (members[0].step <= moment.step) bands.push({ name, top, height });
    top += height + 5;
  }

  const all = [...nodes.values()];
  return {
    nodes: all.filter(({ step }) => step <= moment.step),
    obstacles: all,
    bands,
    whole,
    width: Math.max(420, ...all.map((node) => node.x + node.width / 2 + 22)),
    height: Math.max(top - 5, LANE),
  };
}

/**
 * The last moment before the trail next shrinks.
 * @param {Moment} moment
 */
function horizonOf({ timeline, step }) {
  const backtrack = timeline.stepsOf("backtrack")[timeline.count("backtrack", step)];
  return new Moment(timeline, backtrack ? backtrack - 1 : Math.max(step, timeline.lastStep - 1));
}

/**
 * The steps that made the other literals of a step's clause false.
 * @param {Moment} moment
 * @param {number} step
 */
function causesOf(moment, step) {
  const event = moment.timeline.events[step];
  if (event.type !== "propagate" && event.type !== "conflict") return [];
  const steps = moment.timeline.clauses.literals(event.clause).map((x) => moment.entryOf(x).step);
  return steps.filter((cause) => cause !== step);
}

/**
 * The nearest causes of what is happening now: the conflict, the literal that analysis has
 * reached, or else the latest literal.
 * @param {Moment} moment
 */
function coneOf(moment) {
  const { timeline, event, level } = moment;
  const tip = moment.conflictStep || /** @type {number} */ (moment.trail.at(-1));
  const walk = (/** @type {number[]} */ starts) => {
    const onLevel = new Set(starts);
    /** @type {Set<number>} */
    const earlier = new Set();
    for (const step of onLevel) {
      for (const cause of causesOf(moment, step).sort((a, b) => b - a)) {
        if (timeline.levelAt(cause) === level) {
          if (onLevel.size < CONE.onLevel) onLevel.add(cause);
        } else if (earlier.size < CONE.earlier) earlier.add(cause);
      }
    }
    return [...earlier, ...onLevel].sort((a, b) => a - b);
  };
  const cone = walk([tip]);
  const reached =
    event.type === "resolve"
      ? event.pivot
      : event.type === "learn" && moment.conflictStep
        ? event.literals[0]
        : 0;
  const step = reached ? moment.entryOf(reached).step : tip;
  if (cone.includes(step) || timeline.levelAt(step) < level) return cone;
  const resolved = timeline
    .eventsOf("resolve", moment.step, 4)
    .map(({ pivot }) => moment.entryOf(pivot).step);
  const recent = resolved
    .slice(-(moment.step - moment.conflictStep))
    .filter((at) => timeline.levelAt(at) === level);
  return walk([step, ...recent]);
}
