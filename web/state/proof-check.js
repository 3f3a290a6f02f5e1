// The check of an UNSAT verdict. The verdict and the picture of the proof share one for each run.

import { signal } from "@preact/signals";

/** @import { Signal } from "@preact/signals" */
/** @import { Runtime } from "../runtime/client.js" */
/** @import { Spec } from "./catalog.js" */
/** @import { Player } from "./player.js" */

/**
 * @typedef {{literals: number[], clause: number | null, parents: [number, number] | null,
 *   pivot: number | null}} RefutationNode An input clause, or the resolvent of two earlier nodes.
 * @typedef {{phase: "verified", lemmas: number, used: number[],
 *   refutation: RefutationNode[] | null}} Verified
 * @typedef {{phase: "proving"} | {phase: "checking", progress: number} | Verified
 *   | {phase: "rejected" | "unchecked", reason: string}} CheckReport
 */

/** @type {WeakMap<Player, ProofCheck>} */
const checks = new WeakMap();

export class ProofCheck {
  /** @type {Signal<CheckReport>} */
  report = signal({ phase: "proving" });
  #viewers = 0;
  /** @type {AbortController | undefined} */
  #work;

  /**
   * @param {Runtime} runtime
   * @param {Player} player
   */
  static of(runtime, player) {
    const check = checks.get(player) ?? new ProofCheck(runtime, player.spec);
    checks.set(player, check);
    return check;
  }

  /**
   * @param {Runtime} runtime
   * @param {Spec} spec
   */
  constructor(runtime, spec) {
    this.runtime = runtime;
    this.spec = spec;
  }

  /** The check works only while someone looks. Returns the function that looks away. */
  watch() {
    const { phase } = this.report.peek();
    if (this.#viewers++ === 0 && (phase === "proving" || phase === "checking")) this.start();
    return () => {
      if (--this.#viewers === 0) this.#work?.abort();
    };
  }

  async start() {
    this.#work?.abort();
    this.#work = new AbortController();
    const aborted = this.#work.signal;
    this.report.value = { phase: "proving" };
    try {
      const reports = this.runtime.stream("answers.verify", { spec: this.spec }, aborted);
      for await (const report of reports) this.report.value = report;
    } catch (error) {
      const reason = /** @type {Error} */ (error).message;
      if (!aborted.aborted) this.report.value = { phase: "unchecked", reason };
    }
  }

  stop() {
    this.#work?.abort();
    this.report.value = { phase: "unchecked", reason: "The check was stopped." };
  }
}
