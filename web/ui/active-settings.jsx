// What differs from the defaults, in plain sight: a forgotten "is it valid?" would change the
// meaning of everything else on the screen.

import { X } from "lucide-preact";
import { settingOf } from "../state/catalog.js";
import { useWorkspace } from "./context.js";
import "./active-settings.css";

/** @import { Spec } from "../state/catalog.js" */

/** @param {{onChange: (change: Partial<Spec>) => void, questionOnly?: boolean}} props */
export function ActiveSettings({ onChange, questionOnly }) {
  const { draft, readonly } = useWorkspace();
  const { settings, question, code } = draft.value;
  /** @type {{text: string, undo: Partial<Spec>, class?: string}[]} */
  const tags = question
    ? [{ text: "Asking: is it valid?", undo: { question: null }, class: "question" }]
    : [];
  if (code && !questionOnly) tags.push({ text: "Your own heuristic", undo: { code: null } });
  for (const [name, value] of questionOnly ? [] : Object.entries(settings)) {
    const { [name]: _removed, ...others } = settings;
    const setting = settingOf(name);
    const shown = setting?.kind === "choice" ? setting.choices[value] : value;
    tags.push({ text: `${setting?.label}: ${shown}`, undo: { settings: others } });
  }
  if (tags.length === 0) return null;
  return (
    <ul class="active-settings plain-list">
      {tags.map(({ text, undo, class: name }) => (
        <li key={text} class={name}>
          <span>{text}</span>
          {!readonly.value && (
            <button type="button" title="Back to the default" onClick={() => onChange(undo)}>
              <X aria-hidden="true" />
              <span class="visually-hidden">Drop “{text}”</span>
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
