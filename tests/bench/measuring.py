"""Timing, and Markdown tables. Pyodide imports this too, so it needs only the standard library."""

import gc
from time import process_time

MOST_REPEATS = 5
ENOUGH_SECONDS = 0.4


def timed(work, clock=process_time):
    """What `work` returns, and its seconds."""
    gc.collect()
    start = clock()
    result = work()
    return result, clock() - start


def best_of(measure):
    """Repeat a quick measurement, and keep the least time: noise only ever adds to it."""
    times = []
    while len(times) < MOST_REPEATS and sum(times) < ENOUGH_SECONDS:
        result, seconds = measure()
        times.append(seconds)
    return result, max(min(times), 1e-6)


def print_header(*titles):
    print_row(*titles)
    print_row("---", *["---:"] * (len(titles) - 1))


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def milliseconds(seconds):
    return f"{seconds * 1000:,.{0 if seconds >= 0.01 else 1}f}"
