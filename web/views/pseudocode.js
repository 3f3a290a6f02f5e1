// Each algorithm as a textbook would print it, with the events that each line gives.

/** @import { Moment } from "../replay/moment.js" */

/**
 * The second part names events by type, or as "type:detail". The third is the setting, if any,
 * without which the line is left out.
 * @typedef {[text: string, events?: string, onlyIf?: (settings: Record<string, string>) => boolean]} Line
 */

/** @param {string} name */
const isSet = (name) => (/** @type {Record<string, string>} */ settings) =>
  settings[name] !== "off";

/** @type {Line[]} */
const PROPAGATION = [
  [
    "  visit the clauses that watch a literal just made false",
    "visit",
    (settings) => settings.propagation === "watched",
  ],
  [
    "  while some clause is unit: make its last literal true",
    "propagate",
    isSet("unit-propagation"),
  ],
];

/** @type {Record<string, Line[]>} */
const PSEUDOCODE = {
  two_sat: [
    ["if there is an empty clause: return UNSAT", "conflict"],
    ["for each clause a ∨ b: add the edges ¬a → b and ¬b → a", "edges"],
    ["search the graph depth first", "explore"],
    ["  when no edge leads further back, complete a component", "component"],
    ["if some x and ¬x share a component:", "path"],
    ["  return UNSAT", "result:UNSAT"],
    ["of x and ¬x, make true the one completed first", "assign"],
    ["return SAT", "result:SAT"],
  ],
  dp: [
    ["repeat:"],
    ["  while S has a unit {l}: S ← S|l", "unit"],
    ["  if □ ∈ S: return UNSAT", "conflict result:UNSAT"],
    ["  delete the tautologies", "strike:tautology"],
    ["  delete each clause that contains another", "strike:subsumed", isSet("subsumption")],
    ["  delete the clauses of pure literals", "strike:pure"],
    ["  if S = ∅: build a model backwards, and return SAT", "assign result:SAT"],
    ["  pick a variable x", "eliminate"],
    ["  add every new resolvent on x that is no tautology", "learn discard"],
    ["  delete every clause that mentions x", "strike:eliminated"],
  ],
  dpll_sets: [
    ["DPLL(S):"],
    ["  if S = ∅: return SAT", "result:SAT"],
    ["  if □ ∈ S: return UNSAT", "conflict result:UNSAT"],
    ["  if S has a unit {l}: return DPLL(S|l)", "propagate", isSet("unit-propagation")],
    ["  if l is pure in S: return DPLL(S|l)", "pure", isSet("pure-literals")],
    ["  choose a literal l, and try DPLL(S|l)", "decide"],
    ["  if that gives SAT, return it; else go back to S", "backtrack"],
    ["  return DPLL(S|¬l)", "flip"],
  ],
  dpll: [
    ["repeat:"],
    ...PROPAGATION,
    ["  if some clause is false:", "conflict"],
    ["    if every decision is flipped: return UNSAT", "result:UNSAT"],
    ["    undo up to the latest decision that is not", "backtrack"],
    ["    give its variable the other value", "flip"],
    ["  else if nothing is left to satisfy: return SAT", "result:SAT"],
    ["  else if some literal is pure: make it true", "pure", isSet("pure-literals")],
    ["  else: decide a literal, on a new level", "decide"],
  ],
  cdcl: [
    ["repeat:"],
    ...PROPAGATION,
    ["  if some clause C is false:", "conflict"],
    ["    if the level is 0: return UNSAT", "result:UNSAT"],
    ["    until C is fit to learn: resolve C with a literal's reason", "resolve"],
    ["    drop the literals of C that the others imply", "minimize", isSet("minimize")],
    ["    learn C", "learn"],
    ["    jump back to a level at which C is unit", "backtrack"],
    ["  else if nothing is left to satisfy: return SAT", "result:SAT"],
    [
      "  else if a restart is due: undo every decision",
      "restart backtrack:restart rephase",
      isSet("restarts"),
    ],
    ["  else if there are too many learned clauses: forget some", "forget", isSet("forget")],
    ["  else: decide a literal, on a new level", "decide"],
  ],
};

/**
 * @param {string} module The solver's module. The fast CDCL follows the textbook's outline.
 * @param {Moment} moment
 */
export function pseudocodeAt(module, { timeline, step, event }) {
  const { settings } = timeline.start;
  const lines = (PSEUDOCODE[module] ?? PSEUDOCODE.cdcl).filter(
    ([, , onlyIf]) => onlyIf?.(settings) ?? true,
  );
  const detail =
    "verdict" in event
      ? event.verdict
      : "rule" in event
        ? event.rule
        : timeline.events[step - 1]?.type;
  const lineOf = (/** @type {string} */ key) =>
    lines.findIndex(([, events]) => events?.split(" ").includes(key));
  const exact = lineOf(`${event.type}:${detail}`);
  return { lines: lines.map(([text]) => text), current: exact >= 0 ? exact : lineOf(event.type) };
}
