"""What the page knows before Python has loaded. The build writes each value to a JSON file."""

from dataclasses import asdict
from importlib.resources import files
from importlib.resources.abc import Traversable

from sattrail.bridge import input as input_methods
from sattrail.bridge import lab, teaching
from sattrail.bridge.run import run_of
from sattrail.solvers.catalog import ALGORITHMS, STATISTICS
from sattrail.solvers.ladder import LADDER
from sattrail.solvers.settings import SETTINGS
from sattrail.teaching.examples import Example, examples


def site_data() -> dict[str, object]:
    return {
        "catalog": {
            "algorithms": [asdict(algorithm) for algorithm in ALGORITHMS.values()],
            "settings": [asdict(setting) for setting in SETTINGS.values()],
            "statistics": STATISTICS,
            "ladder": [asdict(rung) for rung in LADDER],
        },
        "examples": [_solved(example) for example in examples()],
        "lab": lab.site_data(),
        "teaching": teaching.site_data(),
        "sources": _sources(files("sattrail.solvers")),
    }


def _solved(example: Example) -> dict[str, object]:
    run = run_of(
        {
            "input": example.input,
            "algorithm": example.algorithm,
            "settings": example.settings,
            "question": example.question,
        },
        tracing=True,
    )
    events = list(run.events())
    # The time on the machine that built the site says nothing about the reader's.
    counts = {name: value for name, value in run.statistics.items() if name != "time"}
    return {
        **asdict(example),
        "reading": input_methods.read(example.input),
        "batch": {"events": events, "statistics": counts, "cut": False},
    }


def _sources(folder: Traversable, prefix: str = "") -> dict[str, str]:
    sources = {}
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.is_dir():
            sources.update(_sources(entry, f"{prefix}{entry.name}/"))
        elif entry.name.endswith(".py") and entry.name != "__init__.py":
            sources[prefix + entry.name] = entry.read_text(encoding="utf-8")
    return sources
