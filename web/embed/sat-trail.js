// The <sat-trail> element: a figure for a course page, loaded by one classic script.

import { mountFigure } from "../app/mount.jsx";
import { figureParams } from "./figure-params.js";
import "./sat-trail.css";

const styles = new CSSStyleSheet();
styles.replaceSync(ELEMENT_STYLES);

class SatTrail extends HTMLElement {
  #shadow = this.attachShadow({ mode: "open" });
  #changes = new MutationObserver(() => this.#show());
  /** @type {{link: string, unmount: () => void} | undefined} */
  #figure;

  constructor() {
    super();
    this.#shadow.adoptedStyleSheets = [styles];
    // A page's own shortcuts, such as a slide deck's, cannot see that a field in here has the focus.
    for (const type of ["keydown", "keypress", "keyup"]) {
      this.#shadow.addEventListener(type, (event) => {
        if (/** @type {KeyboardEvent} */ (event).key !== "Escape") event.stopPropagation();
      });
    }
  }

  connectedCallback() {
    // While the page is being parsed, the element's text may not have arrived yet.
    if (document.readyState === "loading") {
      document.addEventListener("DOMContentLoaded", () => this.connectedCallback(), { once: true });
    } else if (this.isConnected) {
      this.#changes.observe(this, {
        attributes: true,
        characterData: true,
        childList: true,
        subtree: true,
      });
      this.#show();
    }
  }

  disconnectedCallback() {
    this.#changes.disconnect();
    this.#figure?.unmount();
    this.#figure = undefined;
  }

  #show() {
    const params = figureParams(this.attributes, this.textContent ?? "");
    const link = params.toString();
    if (link === this.#figure?.link) return;
    this.#figure?.unmount();
    const reset = Object.assign(document.createElement("div"), { className: "sat-trail-reset" });
    const root = reset.appendChild(document.createElement("div"));
    this.#shadow.replaceChildren(reset);
    this.#figure = { link, unmount: mountFigure(root, params) };
  }
}

// A learning platform may put the script tag in every block that holds a figure.
if (!customElements.get("sat-trail")) customElements.define("sat-trail", SatTrail);
