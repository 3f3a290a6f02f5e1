"""Every easy and medium corpus file must get its published answer. Hard ones get a time limit."""

import sys
from functools import partial

import sattrail
from tests.bench.measuring import print_header, print_row, timed
from tests.support.corpus import CORPUS, corpus_files

LIMIT_SECONDS = 30


def main():
    if not corpus_files():
        print(f"Skipped: there is no corpus in {CORPUS}. SATTRAIL_CORPUS can name another folder.")
        return
    print_header("tier", "files with their published answer", "seconds in all", "slowest")
    for tier in "easy", "medium":
        files = corpus_files(tiers=[tier])
        times = {path.stem: solve(path, verdict, None)[1] for path, verdict in files}
        slowest = max(times, key=times.get)
        print_row(
            tier, len(files), f"{sum(times.values()):.1f}", f"{slowest}, {times[slowest]:.1f}"
        )
    print()
    print_header("hard file", "verdict", "seconds", "conflicts")
    for path, verdict in corpus_files(tiers=["hard"]):
        result, seconds = solve(path, verdict, LIMIT_SECONDS)
        shown = f"over {LIMIT_SECONDS}" if result.verdict == "UNKNOWN" else f"{seconds:.1f}"
        print_row(path.stem, result.verdict, shown, f"{result.statistics['conflicts']:,}")


def solve(path, published, limit):
    problem = sattrail.read(path.read_bytes())
    result, seconds = timed(partial(sattrail.solve, problem, timeout=limit))
    if result.verdict != published and not (limit and result.verdict == "UNKNOWN"):
        sys.exit(f"{path.name} is {published}, but the verdict is {result.verdict}.")
    return result, seconds
