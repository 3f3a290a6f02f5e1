"""Ten times the input should take about ten times the time and memory, here and in the browser."""

import gzip
import random
import tracemalloc
from contextlib import suppress
from functools import partial
from time import perf_counter, process_time

import sattrail
from tests.bench.measuring import timed
from tests.support.browser import launched_chromium, link, new_context, served_site
from tests.support.large_inputs import LARGE_INPUTS, implication_cycle
from tests.support.oracle import random_ksat

PAST_A_LIMIT = {
    "65 MB of text": lambda: b"a" * (65 << 20),
    "1 GB packed with gzip": lambda: gzip.compress(b" " * 2**22) * 2**8,
    "2,000,001 variables declared": lambda: "p cnf 2000001 0",
    "2,000,001 names in a formula": lambda: "&".join(f"x{i}" for i in range(2_000_001)),
    "100,001 brackets": lambda: "(" * 100_001,
}

# WebAssembly memory only ever grows, so its size after the last growth is its peak.
WATCH_MEMORY = """() => {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    const before = grow.call(this, pages);
    self.memoryAtStart ??= before * 65536;
    self.memoryGained = this.buffer.byteLength - self.memoryAtStart;
    return before;
  };
}"""


def main():
    print_growth("CPython: read, convert and solve; CPU time, peak allocation", in_cpython)
    with served_site() as url, launched_chromium() as browser:
        context = new_context(browser, base_url=url)
        print_growth(
            "Chromium: from the click to the verdict; wall time, growth of Python's memory",
            lambda text: in_browser(context, text),
        )
    print_textbook_limits()
    print("\nRefusals in CPython")
    for name, make in PAST_A_LIMIT.items():
        source = make()
        start = process_time()
        with suppress(sattrail.InputError):
            sattrail.read(source)
            raise AssertionError(f"{name} was not refused")
        print(f"{name:32}{process_time() - start:8.2f} s")


def print_textbook_limits():
    print("\nCPython: 2sat on a cycle, and dp at its budget; CPU time, the solver's memory")
    runs = [("2sat", size, implication_cycle(size)) for size in (20_000, 200_000)]
    for algorithm, size, clauses in [*runs, ("dp", 100, random_ksat(random.Random(1), 100, 430))]:
        result, seconds = timed(partial(sattrail.solve, clauses, algorithm))
        memory = sattrail.solve(clauses, algorithm, memory=True).statistics["memory"]
        print(f"{algorithm:6}{size:8}{seconds:8.2f} s{memory / 1e6:8.1f} MB  {result.verdict}")


def print_growth(title, measure):
    print(f"\n{title}\n{'input':30}{'size':>8}{'s':>8}{'MB':>8}  against a tenth of the size")
    for make, size, _ in LARGE_INPUTS:
        (small_time, small_memory), (time, memory) = measure(make(size // 10)), measure(make(size))
        growth = f"{time / max(small_time, 1e-6):5.1f} x time"
        growth += f", {memory / small_memory:4.1f} x memory" if small_memory else ""
        print(f"{make.__name__:30}{size:8}{time:8.2f}{memory / 1e6:8.1f}  {growth}", flush=True)


def in_cpython(text):
    """Memory is traced in a second run, as tracing distorts the time."""
    sattrail.solve("a -> b")  # Loads the solver.
    start = process_time()
    sattrail.solve(text)
    seconds = process_time() - start
    tracemalloc.start()
    sattrail.solve(text)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return seconds, peak


def in_browser(context, text):
    with context.new_page() as page:
        page.goto("index.html" + link(input="a -> b", algorithm="cdcl-modern", step="end"))
        page.wait_for_selector("[data-verdict]")
        page.wait_for_selector(".cm-editor")
        [worker] = page.workers
        worker.evaluate(WATCH_MEMORY)
        page.get_by_role("textbox", name="Formula or CNF").fill(text)
        start = perf_counter()
        page.get_by_role("button", name="Just the answer").click()
        page.wait_for_selector("[data-verdict]")
        return perf_counter() - start, worker.evaluate("self.memoryGained ?? 0")
