"""Start-up beside a bare loadPyodide(), in the same browser and from the same kind of server."""

import gzip
import shutil
import tempfile
from pathlib import Path
from statistics import median

from tests.support.browser import launched_chromium, link, new_context, served_site
from tests.support.main_job import FORMULA
from tooling.project import DIST, ROOT

ROUNDS = 5
BYTE_LIMIT = 250_000

# Each page sets `finished` to its time in milliseconds since the navigation began.
BARE_PAGE = """<!doctype html><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide();
window.finished = performance.now();
</script>"""

STEP_THE_EXAMPLE = """
(function look() {
  if (document.querySelector("[data-literal]")) return window.finished = performance.now();
  document.querySelector('button[aria-label="Step forward"]')?.click();
  requestAnimationFrame(look);
})();"""

AWAIT_THE_VERDICT = """
new MutationObserver(() => {
  if (document.querySelector("[data-verdict]")) window.finished ??= performance.now();
}).observe(document, { childList: true, subtree: true });"""

SNAPSHOT_IS_SAVED = """async () => {
  const cache = await caches.open("sattrail snapshots");
  while ((await cache.keys()).length < 2) await new Promise((resolve) => setTimeout(resolve, 50));
  await navigator.serviceWorker.ready;
}"""

FILES_BEFORE_THE_STEP = """() => performance.getEntriesByType("resource")
  .filter((entry) => entry.responseEnd <= finished).map((entry) => entry.name)"""


def visit(context, url, script=""):
    page = context.new_page()
    page.add_init_script(script)
    page.goto(url, wait_until="commit")
    return page, page.wait_for_function("window.finished", polling=100).json_value()


def two_visits(browser, url, script="", settle="null"):
    """The times of a first and a repeat visit."""
    with new_context(browser, service_workers="allow") as context:
        page, first = visit(context, url, script)
        page.evaluate(settle)
        page.close()
        return first, visit(context, url, script)[1]


def step_example(browser, site):
    """The time to the first step, and the gzipped size of all that had arrived but Python."""
    with new_context(browser) as context:
        page, time = visit(context, site, STEP_THE_EXAMPLE)
        paths = {url.removeprefix(site) for url in page.evaluate(FILES_BEFORE_THE_STEP)}
    files = ["index.html", *(path for path in paths if not path.startswith("python/"))]
    return time, sum(len(gzip.compress((DIST / path).read_bytes())) for path in files)


def measure():
    with tempfile.TemporaryDirectory() as temporary:
        folder = shutil.copytree(ROOT / "node_modules/pyodide", Path(temporary) / "bare")
        (folder / "index.html").write_text(BARE_PAGE)
        with served_site() as site, served_site(folder) as bare, launched_chromium() as browser:
            own_formula = site + link(input=FORMULA, step="end")
            return [
                (
                    *two_visits(browser, bare),
                    *two_visits(browser, own_formula, AWAIT_THE_VERDICT, SNAPSHOT_IS_SAVED),
                    *step_example(browser, site),
                )
                for _ in range(ROUNDS)
            ]


def main():
    bare, bare_again, first, repeat, example, sizes = zip(*measure(), strict=True)
    print(f"Start-up in Chromium, medians of {ROUNDS} rounds\n")
    print("| until | time | bare loadPyodide() | ratio | at most |")
    print("| --- | ---: | ---: | ---: | ---: |")
    for name, times, baselines, limit in [
        ("an example is stepped", example, bare, 0.25),
        ("one's own formula is answered, first visit", first, bare, 1.4),
        ("the same, repeat visit", repeat, bare_again, 0.6),
    ]:
        # Each time is set against its own round's baseline, as the machine's load drifts.
        ratio = median(time / baseline for time, baseline in zip(times, baselines, strict=True))
        seconds = f"{median(times) / 1000:.2f} s | {median(baselines) / 1000:.2f} s"
        print(f"| {name} | {seconds} | {ratio:.2f} | {limit}{_mark(ratio, limit)} |")
    size = max(sizes)
    print(f"\nLoaded before the example's first step: {size / 1000:.0f} KB gzipped", end=" ")
    print(f"(at most {BYTE_LIMIT // 1000}){_mark(size, BYTE_LIMIT)}")


def _mark(value, limit):
    return "" if value <= limit else " MISSED"


if __name__ == "__main__":
    main()
