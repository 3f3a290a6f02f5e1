import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** @import { Workspace } from "../state/workspace.js" */

export const WorkspaceContext = createContext(/** @type {Workspace | undefined} */ (undefined));

export function useWorkspace() {
  return /** @type {Workspace} */ (useContext(WorkspaceContext));
}

/**
 * Attributes that let an element mark its variable or clause in every view while it is pointed at
 * or focused.
 * @param {{variable?: number, clause?: number}} target
 */
export function usePointing(target) {
  const { variable, clause } = useWorkspace().focus.value;
  const marked = (variable && variable === target.variable) || (clause && clause === target.clause);
  return {
    "data-marked": marked ? "" : undefined,
    "data-points": `${target.variable || ""} ${target.clause || ""}`,
  };
}

/**
 * The listeners that serve all those elements, for the root. Each having its own slows every step.
 * @param {Workspace} workspace
 */
export function pointingListeners({ focus }) {
  /** @param {EventTarget | null} target */
  function pointAt(target) {
    const points =
      target instanceof Element && target.closest("[data-points]")?.getAttribute("data-points");
    const [variable, clause] = (points || " ").split(" ").map((text) => Number(text) || undefined);
    if (variable !== focus.peek().variable || clause !== focus.peek().clause)
      focus.value = { variable, clause };
  }
  return {
    onPointerMove: (/** @type {Event} */ event) => pointAt(event.target),
    onPointerLeave: () => pointAt(null),
    onFocusIn: (/** @type {Event} */ event) => pointAt(event.target),
    onFocusOut: () => pointAt(null),
  };
}
