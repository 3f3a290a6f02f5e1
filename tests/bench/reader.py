"""Reading DIMACS text, against cdclkit's reader."""

from functools import partial
from statistics import geometric_mean

import cdclkit

import sattrail
from tests.bench.instances import clauses_of, instances
from tests.bench.measuring import best_of, milliseconds, print_header, print_row, timed


def main(files=None):
    print_header("formula", "clauses", "sattrail, ms", "cdclkit, ms", "ratio")
    rows = []
    for name, data in instances(files):
        count, text = len(clauses_of(name, data)), data.decode(errors="replace")
        ours, theirs = (
            best_of(partial(timed, partial(read, text)))[1]
            for read in (sattrail.read, cdclkit.parse_dimacs)
        )
        rows.append((ours, theirs))
        print_row(name, f"{count:,}", *compared(ours, theirs))
    print_row("total", "", *compared(*map(sum, zip(*rows, strict=True))))
    print_row("geometric mean", "", *compared(*map(geometric_mean, zip(*rows, strict=True))))


def compared(ours, theirs):
    return milliseconds(ours), milliseconds(theirs), f"{theirs / ours:.2f}×"
