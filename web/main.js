import { mountPage } from "./app/mount.jsx";
import { sharedRuntime } from "./runtime/client.js";
import { keepForOffline } from "./runtime/offline.js";

const root = /** @type {HTMLElement} */ (document.getElementById("app"));
root.dataset.started = ""; // Tells fallback.js that modules work here.
mountPage(root);

// A timer set in a frame callback fires just after that frame is painted. The offline copy waits
// for Python, so that it finds Python's files in the browser's cache.
requestAnimationFrame(() => setTimeout(() => sharedRuntime().start().then(keepForOffline)));
