// When each clause came, went and was shortened.

import { countUpTo } from "./sorted.js";

/** @import { StartEvent, TraceEvent } from "./events.js" */

export class ClauseHistory {
  /** @type {number[][]} Indexed by clause number, like the next two. */
  #literals;
  /** @type {number[]} */
  #addedAt;
  /** @type {number[]} */
  #deletedAt;
  /** @type {Map<number, number>} When Davis–Putnam removed a literal from every clause. */
  #removedAt = new Map();
  /** @type {number[]} The step of each deletion. */
  #deletions = [];
  /** @type {Map<string, readonly number[]>} Most steps leave the set as it is. */
  #recentSets = new Map();
  /** @type {number[]} The number of clauses after each step. */
  sizes = [];

  /** @param {StartEvent} start */
  constructor(start) {
    this.inputCount = start.clauses.length;
    this.#literals = [[], ...start.clauses];
    this.#addedAt = this.#literals.map(() => 0);
    this.#deletedAt = this.#literals.map(() => Infinity);
  }

  /**
   * @param {TraceEvent} event
   * @param {number} step
   */
  record(event, step) {
    let size = this.sizes[step - 1] ?? this.inputCount;
    if (event.type === "learn") {
      this.#literals[event.clause] = event.literals;
      this.#addedAt[event.clause] = step;
      this.#deletedAt[event.clause] = Infinity;
      size++;
    } else if (event.type === "forget" || event.type === "strike" || event.type === "unit") {
      for (const number of event.type === "forget" ? [event.clause] : event.clauses) {
        this.#deletedAt[number] = step;
        this.#deletions.push(step);
        size--;
      }
      if (event.type === "unit") this.#removedAt.set(-event.literal, step);
    }
    this.sizes.push(size);
  }

  /** @param {number} number */
  literals(number) {
    return this.#literals[number];
  }

  /**
   * A clause's literals without those that Davis–Putnam's unit rule had taken out by a step.
   * @param {number} number
   * @param {number} step
   */
  shortened(number, step) {
    const until = Math.min(step, this.#deletedAt[number] - 1);
    return this.#literals[number].filter((x) => (this.#removedAt.get(x) ?? Infinity) > until);
  }

  /** @param {number} number */
  isLearned(number) {
    return number > this.inputCount;
  }

  /**
   * The numbers of the clauses that were added by one step and are not deleted by another.
   * @param {number} step
   * @returns {readonly number[]}
   */
  liveAt(step, notDeletedBy = step) {
    const end = countUpTo(this.#addedAt, step);
    const key = `${end} ${countUpTo(this.#deletions, notDeletedBy)}`;
    const known = this.#recentSets.get(key);
    if (known) return known;
    const numbers = [];
    for (let number = 1; number < end; number++) {
      if (this.#deletedAt[number] > notDeletedBy) numbers.push(number);
    }
    if (this.#recentSets.size > 2) this.#recentSets.clear();
    this.#recentSets.set(key, numbers);
    return numbers;
  }

  /**
   * @param {number} number
   * @param {number} step
   */
  isLive(number, step) {
    return this.#addedAt[number] <= step && !this.isDeleted(number, step);
  }

  /** The highest clause number so far. */
  get last() {
    return this.#literals.length - 1;
  }

  /**
   * @param {number} number
   * @param {number} step
   */
  isDeleted(number, step) {
    return this.#deletedAt[number] <= step;
  }
}
