// A classic script that runs after the page's module. A sandboxed frame and a page on file:// refuse
// modules from a host without CORS headers; they get the same app as one classic script instead.

const root = /** @type {HTMLElement} */ (document.getElementById("app"));
const hasStarted = () => "started" in root.dataset;

if (!hasStarted()) {
  const script = document.createElement("script");
  script.src = CLASSIC_PAGE;
  script.onerror = () => {
    root.textContent = "sattrail could not be loaded. Check your connection and reload the page.";
  };
  script.onload = () => {
    if (!hasStarted()) root.textContent = "This browser is too old for sattrail. Please update it.";
  };
  document.body.append(script);
}
