// Messages and progress, said the same way everywhere.

import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-preact";
import "./feedback.css";

/** @import { ComponentChildren } from "preact" */

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

/** @param {{kind?: keyof typeof ICONS, actions?: ComponentChildren, children: ComponentChildren}} props */
export function Message({ kind = "info", actions, children }) {
  const Icon = ICONS[kind];
  return (
    <div class={`message ${kind}`} role={kind === "error" ? "alert" : "status"}>
      <Icon aria-hidden="true" />
      <div class="message-text">{children}</div>
      {actions}
    </div>
  );
}

/**
 * Without a value, the bar shows only that work goes on.
 * @param {{label: string, value?: number}} props
 */
export function Progress({ label, value }) {
  return (
    <span class="progress">
      {value === undefined ? (
        <progress aria-label={label} />
      ) : (
        <progress aria-label={label} value={value} />
      )}
      <span aria-hidden="true">{label}</span>
    </span>
  );
}

/**
 * What stands in the place of a picture that has nothing to show.
 * @param {{children: ComponentChildren}} props
 */
export function Placeholder({ children }) {
  return <div class="placeholder">{children}</div>;
}
