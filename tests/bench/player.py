"""The player on a run of a million steps and on a file of 50,000 clauses, and Stop."""

import random
import re
from pathlib import Path
from statistics import median
from time import perf_counter

from playwright.sync_api import expect

from tests.bench.measuring import print_header, print_row
from tests.support.browser import launched_chromium, new_context, served_site
from tests.support.oracle import dimacs, random_ksat
from tests.support.player import button, paste

FRAME_MS = 1000 / 60
SAMPLES = 60
PLAY_SECONDS = 3

# The time from an action until the page has been rendered and laid out for it.
TIMED = """async ([kind, samples]) => {
    const slider = document.querySelector('.scrubber input');
    const seek = (step) => {
        slider.value = step;
        slider.dispatchEvent(new Event('input', {bubbles: true}));
    };
    const shown = () => document.querySelector('[data-step]').dataset.step;
    const times = [];
    for (let sample = 1; sample <= samples; sample++) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const [before, started] = [shown(), performance.now()];
        if (kind === 'step') document.querySelector('[aria-label="Step forward"]').click();
        else seek(Math.floor(((sample * 0.618034) % 1) * 0.98 * slider.max));
        for (let turn = 0; turn < 20; turn++) await null;
        while (shown() === before) await new Promise((resolve) => setTimeout(resolve));
        document.body.getBoundingClientRect();
        times.push(performance.now() - started);
    }
    return times;
}"""
WATCH_TASKS = """() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
        for (const task of list.getEntries()) longest = Math.max(longest, task.duration);
    }).observe({type: 'longtask'});
}"""
STOP = """async () => {
    const started = performance.now();
    document.querySelector('[aria-label="Stop"]').click();
    const shown = () => document.querySelector('[data-step]').textContent;
    while (shown().startsWith('solving')) await new Promise(requestAnimationFrame);
    const stopped = performance.now() - started;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return [stopped, Math.max(0, window.lastReply - started)];
}"""
NOTE_REPLIES = """
    window.Worker = class extends Worker {
        constructor(...given) {
            super(...given);
            this.addEventListener('message', () => { window.lastReply = performance.now(); });
        }
    };
"""


def start(page, text, algorithm):
    """Run the text, and give the seconds until its first step shows."""
    page.get_by_label("Algorithm").select_option(algorithm)
    paste(page, text)
    expect(page.locator(".editor-notes")).to_contain_text(f"{text.count(chr(10)) - 1:,} clauses")
    started = perf_counter()
    button(page, "Run").click()
    button(page, "Step forward").click()
    page.wait_for_selector('[data-step="1"]')
    return perf_counter() - started


def megabytes(browser, page):
    """The largest renderer, which holds the page and its Python: its peak, and what it keeps."""
    page.context.new_cdp_session(page).send("HeapProfiler.collectGarbage")
    page.wait_for_timeout(500)
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    statuses = [Path(f"/proc/{p['id']}/status") for p in processes if p["type"] == "renderer"]
    if not all(status.exists() for status in statuses):
        return "needs Linux"
    text = "".join(status.read_text() for status in statuses)
    sizes = (re.findall(rf"{field}:\s+(\d+) kB", text) for field in ("VmHWM", "VmRSS"))
    return " / ".join(f"{max(map(int, found)) / 1024:.0f}" for found in sizes)


def measure_run(browser, url, title, text, algorithm, steps):
    context = new_context(browser, reduced_motion="no-preference")
    page = context.new_page()
    page.goto(url + "index.html#v=1&input=a&step=end")
    page.wait_for_selector("[data-verdict]")
    first = start(page, text, algorithm)
    page.evaluate(WATCH_TASKS)
    button(page, "Go to end").click()
    page.wait_for_function(
        f"document.querySelector('.scrubber input').max >= {steps}", timeout=200_000, polling=100
    )
    button(page, "Stop").click()
    traced = int(page.locator(".scrubber input").get_attribute("max"))
    seeks = page.evaluate(TIMED, ["seek", SAMPLES])
    step = median(page.evaluate(TIMED, ["step", SAMPLES]))
    page.get_by_label("Speed").select_option("2000")
    button(page, "Play").click()
    page.wait_for_timeout(PLAY_SECONDS * 1000)
    longest = page.evaluate("longest")
    print_row(
        f"{title}, `{algorithm}`",
        f"{traced:,}",
        f"{first:.1f}",
        f"{step:.1f} ({step / FRAME_MS:.2f} frames)",
        f"{median(seeks):.0f} / {max(seeks):.0f}",
        f"{longest:.0f}" if longest else "under 50",
        megabytes(browser, page),
    )
    context.close()


def measure_stop(browser, url, hard):
    context = new_context(browser)
    context.add_init_script(NOTE_REPLIES)
    page = context.new_page()
    page.goto(url + "index.html#v=1&input=a&step=end")
    page.wait_for_selector("[data-verdict]")
    workers = page.workers
    chain = dimacs([[-v, v + 1] for v in range(1, 60_000)])
    for algorithm in ("dp", "dpll-sets", "dpll", "watched", "cdcl", "cdcl-modern", "2sat"):
        start(page, chain if algorithm == "2sat" else hard, algorithm)
        button(page, "Go to end").click()
        page.wait_for_function("document.querySelector('.scrubber input').max > 3000", polling=20)
        shown, idle = page.evaluate(STOP)
        print_row(
            f"`{algorithm}`",
            f"{shown:.0f}",
            f"{idle:.0f}",
            "yes" if page.workers == workers else "no",
        )
    context.close()


def main():
    hard = dimacs(random_ksat(random.Random(1), 300, 1380))
    large = dimacs(random_ksat(random.Random(1), 11_700, 50_000))
    with served_site() as url, launched_chromium() as browser:
        print_header(
            "run",
            "steps",
            "first step, s",
            "step, ms",
            "seek, ms: median / worst",
            "longest task, ms",
            "MB: peak / kept",
        )
        measure_run(browser, url, "300 variables", hard, "cdcl-modern", 1_000_000)
        measure_run(browser, url, "300 variables", hard, "watched", 1_000_000)
        measure_run(browser, url, "50,000 clauses", large, "cdcl-modern", 200_000)
        measure_run(browser, url, "50,000 clauses", large, "watched", 200_000)
        print()
        print_header("Stop in", "shown, ms", "Python idle, ms", "same Python")
        measure_stop(browser, url, hard)
