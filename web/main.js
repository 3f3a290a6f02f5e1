import { mountPage } from "./app/mount.jsx";
import { sharedRuntime } from "./runtime/client.js";

mountPage(/** @type {HTMLElement} */ (document.getElementById("app")));

// A timer set in a frame callback fires just after that frame is painted.
requestAnimationFrame(() => setTimeout(() => sharedRuntime().start()));
