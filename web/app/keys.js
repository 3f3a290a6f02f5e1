// The player's keys. A presenter's clicker sends Page Up and Page Down.

import { isChoice } from "../replay/events.js";
import { stopPresenting } from "./present.js";

/** @import { Player } from "../state/player.js" */

/** @type {Record<string, (player: Player) => void>} */
export const MOVES = {
  " ": (player) => player.toggle(),
  ArrowRight: (player) => player.stepBy(1),
  PageDown: (player) => player.stepBy(1),
  ArrowLeft: (player) => player.stepBy(-1),
  PageUp: (player) => player.stepBy(-1),
  Home: (player) => player.seek(0),
  End: (player) => player.seek(Infinity),
  c: (player) => player.seek(Infinity, (event) => event.type === "conflict"),
  d: (player) => player.seek(Infinity, isChoice),
};

const TEXT = 'textarea, input:not([type="range"], [type="checkbox"]), [contenteditable="true"]';

/**
 * @param {KeyboardEvent} event
 * @param {import("../state/workspace.js").Workspace} workspace
 */
export function handleKey(event, workspace) {
  const target = /** @type {Element} */ (event.composedPath()[0]);
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.closest?.("dialog")) return;
  if (event.key === "Escape" && workspace.presenting.peek()) stopPresenting(workspace);

  const player = workspace.page.peek() === "solve" && workspace.player.peek();
  if (!player || !Object.hasOwn(MOVES, event.key) || belongsTo(target, event.key)) return;
  event.preventDefault();
  MOVES[event.key](player);
}

/**
 * Whether the focused control has its own use for a key.
 * @param {Element} control
 * @param {string} key
 */
function belongsTo(control, key) {
  if (control.closest?.(TEXT)) return true;
  if (key.startsWith("Page")) return false;
  return control.matches?.(key === " " ? 'button, select, summary, [type="checkbox"]' : "select");
}
