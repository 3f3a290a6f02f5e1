// The state of a run after one step. Views draw a moment and know nothing else of time.

/** @import { Timeline } from "./timeline.js" */

/**
 * @typedef {object} Entry A literal on the trail.
 * @property {number} step
 * @property {number} literal
 * @property {"decide" | "flip" | "pure" | "propagate" | "assign"} kind
 * @property {number} level
 * @property {number | undefined} reason The number of the clause that forced it.
 * @typedef {"satisfied" | "conflict" | "unit" | "open"} ClauseState
 */

export class Moment {
  /** @type {Int8Array} */
  #signs;
  /** @type {Int32Array} */
  #assignedAt;

  /**
   * @param {Timeline} timeline
   * @param {number} step
   */
  constructor(timeline, step) {
    this.timeline = timeline;
    this.step = step;
    this.event = timeline.events[step];
    this.level = timeline.levelAt(step);
    /** The steps that assigned the trail's literals. For dp and 2sat, those of the model. */
    this.trail = timeline.trailAt(step);

    const size = timeline.start.variables.length + 1;
    this.#signs = new Int8Array(size);
    this.#assignedAt = new Int32Array(size);
    for (const at of this.trail) {
      const { literal } = timeline.assignment(at);
      this.#signs[Math.abs(literal)] = Math.sign(literal);
      this.#assignedAt[Math.abs(literal)] = at;
    }
    if (this.event.type === "result" && this.event.model) {
      this.#signs.fill(0);
      for (const literal of this.event.model) this.#signs[Math.abs(literal)] = Math.sign(literal);
    }
  }

  /**
   * @param {number} literal
   * @returns {boolean | undefined}
   */
  value(literal) {
    const sign = this.#signs[Math.abs(literal)];
    return sign === 0 ? undefined : sign === Math.sign(literal);
  }

  /**
   * @param {number} step A step that assigns a literal.
   * @returns {Entry}
   */
  entry(step) {
    const { literal, type, clause } = this.timeline.assignment(step);
    return { step, literal, kind: type, level: this.timeline.levelAt(step), reason: clause };
  }

  /**
   * How a literal's variable, which must be on the trail, got its value.
   * @param {number} literal
   */
  entryOf(literal) {
    return this.entry(this.#assignedAt[Math.abs(literal)]);
  }

  /**
   * @param {number} number
   * @returns {ClauseState}
   */
  stateOf(number) {
    let unassigned = 0;
    for (const literal of this.timeline.clauses.literals(number)) {
      const value = this.value(literal);
      if (value) return "satisfied";
      if (value === undefined) unassigned++;
    }
    return unassigned === 0 ? "conflict" : unassigned === 1 ? "unit" : "open";
  }

  /** The steps of the literals that this step took off the trail. */
  get undone() {
    if (this.event.type !== "backtrack") return [];
    return this.timeline.trailAt(this.step - 1).slice(this.event.keep);
  }

  /** The step of the conflict that has not been backtracked from yet, or 0. */
  get conflictStep() {
    const { timeline, step } = this;
    if (timeline.cut && this.event.type === "result") return 0;
    const conflict = timeline.latest("conflict", step);
    return conflict > timeline.latest("backtrack", step) ? conflict : 0;
  }

  /** The number of that conflict's clause, or 0. */
  get conflictClause() {
    const event = this.timeline.events[this.conflictStep];
    return event.type === "conflict" ? event.clause : 0;
  }

  /** The moment one step earlier, or this one at the start. */
  get previous() {
    return new Moment(this.timeline, Math.max(0, this.step - 1));
  }

  /** The variables without a value. */
  unassigned() {
    const variables = [];
    for (let v = 1; v < this.#signs.length; v++) if (!this.#signs[v]) variables.push(v);
    return variables;
  }
}
