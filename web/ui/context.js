import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** @import { Workspace } from "../state/workspace.js" */

export const WorkspaceContext = createContext(/** @type {Workspace | undefined} */ (undefined));

export function useWorkspace() {
  return /** @type {Workspace} */ (useContext(WorkspaceContext));
}

/**
 * Lets an element mark its variable or clause in every view while it is pointed at or focused.
 * @param {{variable?: number, clause?: number}} target
 */
export function usePointing(target) {
  const { focus } = useWorkspace();
  const enter = () => {
    focus.value = target;
  };
  const leave = () => {
    focus.value = {};
  };
  const { variable, clause } = focus.value;
  const marked = (variable && variable === target.variable) || (clause && clause === target.clause);
  return {
    "data-marked": marked ? "" : undefined,
    onPointerEnter: enter,
    onPointerLeave: leave,
    onFocus: enter,
    onBlur: leave,
  };
}
