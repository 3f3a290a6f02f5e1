/**
 * The first five kinds come from Python itself. "crashed": the worker died and is being replaced.
 * "unavailable": Python could not be loaded. "stopped": the runtime was restarted or disposed of.
 * @typedef {"input" | "settings" | "heuristic" | "memory" | "internal"
 *   | "crashed" | "unavailable" | "stopped"} ErrorKind
 * @typedef {{kind: ErrorKind, message: string, line?: number, column?: number, length?: number}}
 *   Failure
 */

export class PythonError extends Error {
  /** @param {Failure} failure */
  constructor({ kind, message, line, column, length }) {
    super(message);
    this.name = "PythonError";
    this.kind = kind;
    this.line = line;
    this.column = column;
    this.length = length;
  }
}

/** @param {unknown} thrown */
export function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** A failure to load that comes from the rules of the page or the browser: no retry mends it. */
export class ForbiddenByHost extends Error {
  /** @param {string} feature */
  constructor(feature) {
    super(`Python cannot run here: this page or browser does not allow ${feature}.`);
  }
}
