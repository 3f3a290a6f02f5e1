import { useId } from "preact/hooks";
import "./tabs.css";

/**
 * Tabs, and the panel of the chosen one.
 * @param {{label: string, tabs: {id: string, title: string}[], value: string,
 *   onChange: (id: string) => void, tools?: import("preact").ComponentChildren,
 *   children: import("preact").ComponentChildren}} props
 */
export function Tabs({ label, tabs, value, onChange, tools, children }) {
  const prefix = useId();
  /** @param {KeyboardEvent & {currentTarget: HTMLElement}} event */
  function moveByArrow(event) {
    const index = tabs.findIndex(({ id }) => id === value);
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    // After a click the arrows should go on stepping through the run.
    if (next === undefined || event.currentTarget.dataset.clicked) return;
    event.preventDefault();
    const place = (next + tabs.length) % tabs.length;
    onChange(tabs[place].id);
    /** @type {HTMLElement} */ (event.currentTarget.children[place]).focus();
  }
  return (
    <div class="tabs">
      <div class="tabs-head">
        <div
          role="tablist"
          aria-label={label}
          onKeyDown={moveByArrow}
          onPointerUp={(event) => event.currentTarget.setAttribute("data-clicked", "yes")}
          onFocusOut={(event) => event.currentTarget.removeAttribute("data-clicked")}
        >
          {tabs.map(({ id, title }) => (
            <button
              key={id}
              type="button"
              role="tab"
              id={`${prefix}-${id}`}
              aria-selected={id === value}
              tabIndex={id === value ? 0 : -1}
              onClick={() => onChange(id)}
            >
              {title}
            </button>
          ))}
        </div>
        {tools}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the panel scrolls, so keys must reach it. */}
      <div class="tabs-panel" role="tabpanel" aria-labelledby={`${prefix}-${value}`} tabIndex={0}>
        {children}
      </div>
    </div>
  );
}
