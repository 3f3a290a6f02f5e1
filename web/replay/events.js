// The events of docs/trace.md, as types.

/**
 * @typedef {{type: "start", version: number, variables: string[], clauses: number[][],
 *   own_variables: number, algorithm: string, engine: string, settings: Record<string, string>,
 *   question: "satisfiable" | "valid" | "entailed"}} StartEvent
 * @typedef {{type: "result", verdict: "SAT" | "UNSAT" | "UNKNOWN", model?: number[],
 *   reason?: string}} ResultEvent
 * @typedef {{type: "decide" | "flip" | "pure", literal: number, clause?: undefined, by?: "user"}
 *   | {type: "propagate", literal: number, clause: number}
 *   | {type: "assign", literal: number, rule: string, clause?: number}} Assignment
 * @typedef {StartEvent | ResultEvent | Assignment
 *   | {type: "backtrack", keep: number}
 *   | {type: "conflict", clause: number}
 *   | {type: "forget", clause: number}
 *   | {type: "visit", clause: number, literal: number, to?: number,
 *      outcome: "satisfied" | "moved" | "unit" | "conflict"}
 *   | {type: "resolve", clause: number, pivot: number, literals: number[]}
 *   | {type: "minimize", removed: number[], literals: number[]}
 *   | {type: "learn", clause: number, literals: number[], lbd?: number, bumped?: number[],
 *      decay?: number, parents?: number[]}
 *   | {type: "restart"}
 *   | {type: "rephase", literals: number[]}
 *   | {type: "unit", literal: number, clause: number, clauses: number[], shortened: number[]}
 *   | {type: "strike", rule: string, clauses: number[], literal?: number, variable?: number,
 *      by?: number}
 *   | {type: "eliminate", variable: number, positive: number[], negative: number[], by?: "user"}
 *   | {type: "discard", literals: number[], parents: number[], rule: string, by?: number}
 *   | {type: "edges", clause: number, edges: number[][]}
 *   | {type: "explore", literal: number, source?: number}
 *   | {type: "component", literals: number[]}
 *   | {type: "path", literals: number[], clauses: number[]}} TraceEvent
 * @typedef {TraceEvent["type"]} EventType
 */

/**
 * @template {EventType} T
 * @typedef {TraceEvent & {type: T}} EventOf
 */

/**
 * The clauses that an event is about, the main one first.
 * @param {TraceEvent} event
 * @returns {number[]}
 */
export function clausesOf(event) {
  if (event.type === "start") return [];
  if (event.type === "eliminate") return [...event.positive, ...event.negative];
  return [
    ...("clause" in event && event.clause ? [event.clause] : []),
    ...("clauses" in event ? event.clauses : []),
    ...(("parents" in event && event.parents) || []),
  ];
}

/**
 * The variable that an event assigns or eliminates, or 0.
 * @param {TraceEvent} event
 */
export function variableOf(event) {
  if (event.type === "eliminate") return event.variable;
  return event.type !== "visit" && "literal" in event ? Math.abs(event.literal ?? 0) : 0;
}

/** @param {TraceEvent | undefined} event */
export function isChoice(event) {
  return event?.type === "decide" || event?.type === "eliminate";
}

/** @param {TraceEvent} event */
export function opensLevel(event) {
  return event.type === "decide" || event.type === "flip";
}
