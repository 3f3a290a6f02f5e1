"""cdcl-modern against its peers: in turn on each formula, from clauses in memory to the verdict."""

import json
import platform
import subprocess
import sys
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from random import Random
from statistics import geometric_mean

import cdclkit

from tests.bench.instances import clauses_of, instances
from tests.bench.measuring import best_of, milliseconds, print_header, print_row, timed
from tests.bench.python_racers import RACERS
from tests.support.oracle import minisat_verdict, random_ksat
from tooling.project import ROOT

COMPARISONS = [
    ("cdclkit, Pyodide", "sattrail, Pyodide"),
    ("cdclkit, CPython", "sattrail, CPython"),
    ("sattrail, Pyodide", "logic-solver"),
    ("cdclkit, Pyodide", "logic-solver"),
    ("sattrail, CPython", "MiniSat"),
]


def main(files=None):
    formulas = instances(files)
    with node_racers() as in_node:
        racers = {
            **{f"{name}, Pyodide": partial(in_node, name) for name in RACERS},
            "logic-solver": partial(in_node, "logic-solver"),
            **{f"{name}, CPython": partial(in_cpython, solve) for name, solve in RACERS.items()},
            "MiniSat": partial(in_cpython, minisat_verdict),
        }
        # Imports and just-in-time compilers do their work before the clock runs.
        for racer in racers.values():
            racer(random_ksat(Random(0), 120, 540))
        print(
            f"Milliseconds. CPython {platform.python_version()}, cdclkit {cdclkit.__version__}.\n"
        )
        print_header("formula", "verdict", *racers)
        rows = [race(name, clauses_of(name, text), racers) for name, text in formulas]
    totals = {racer: sum(row[racer] for row in rows) for racer in racers}
    print_row("total", "", *map(milliseconds, totals.values()))
    print()
    print_header("time of", "over that of", "geometric mean", "totals")
    for slow, fast in COMPARISONS:
        mean = geometric_mean(row[slow] / row[fast] for row in rows)
        print_row(slow, fast, f"{mean:.2f}×", f"{totals[slow] / totals[fast]:.2f}×")


def race(name, clauses, racers):
    """Each racer's seconds, once all have agreed on the verdict."""
    results = {racer: best_of(partial(run, clauses)) for racer, run in racers.items()}
    verdicts = {racer: verdict for racer, (verdict, _) in results.items()}
    if len(set(verdicts.values())) > 1:
        sys.exit(f"The verdicts on {name} differ: {verdicts}")
    times = {racer: seconds for racer, (_, seconds) in results.items()}
    print_row(name, verdicts["MiniSat"], *map(milliseconds, times.values()))
    return times


def in_cpython(solve, clauses):
    return timed(partial(solve, clauses))


@contextmanager
def node_racers():
    script = Path(__file__).with_name("node-racers.js")
    command = ["node", script, ROOT / "py", ROOT, Path(cdclkit.__file__).parents[1]]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as node:

        def ask(racer, clauses):
            print(json.dumps({"racer": racer, "clauses": clauses}), file=node.stdin, flush=True)
            reply = node.stdout.readline()
            if not reply.startswith("["):
                sys.exit(f"{racer} failed under Node. {reply}")
            return json.loads(reply)

        yield ask
