"""Every algorithm and preset, declared once. A new algorithm is one module and one entry here.

Links rest on these defaults, so the defaults of the textbook algorithms must never change.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from importlib import import_module

from sattrail.errors import SettingsError
from sattrail.solvers.job import Job, Search
from sattrail.solvers.settings import SETTINGS


@dataclass(frozen=True)
class Algorithm:
    id: str
    title: str
    summary: str
    module: str
    """The module of `sattrail.solvers` whose `solve` runs it."""
    defaults: Mapping[str, str]
    """The settings that it takes."""
    statistics: tuple[str, ...]
    excluded: tuple[str, ...] = ()
    """Values of its settings that it does not take."""
    widest_clause: int | None = None

    @property
    def has_trail(self) -> bool:
        return "decisions" in self.statistics


_ANY = {"cnf": "auto"}
_BRANCHING = {
    "heuristic": "index",
    "phase": "false",
    "seed": "0",
    "variable-order": "",
    "decisions": "",
    **_ANY,
}
_SEARCH_STATISTICS = ("decisions", "propagations", "conflicts", "backtracks")
_LEARNING_STATISTICS = ("learned", "forgotten", "restarts")
_NEED_CONFLICT_ANALYSIS = ("vsids", "saved")

_TWO_SAT = Algorithm(
    "2sat",
    "2-SAT",
    "Strongly connected components of the implication graph, in linear time.",
    "two_sat",
    _ANY,
    ("clauses_visited", "components"),
    widest_clause=2,
)
_DP = Algorithm(
    "dp",
    "Davis–Putnam",
    "Eliminates one variable after another by resolution.",
    "dp",
    {"order": "index", "subsumption": "off", "decisions": "", **_ANY},
    (
        "eliminations",
        "resolvents",
        "largest_clause_set",
        "propagations",
        "pure_literals",
        "clauses_visited",
    ),
)
_DPLL_SETS = Algorithm(
    "dpll-sets",
    "DPLL on sets",
    "Splits on a literal and rewrites the clause set.",
    "dpll_sets",
    {"unit-propagation": "on", "pure-literals": "off", **_BRANCHING},
    (*_SEARCH_STATISTICS, "pure_literals", "clauses_visited"),
    _NEED_CONFLICT_ANALYSIS,
)
_DPLL = Algorithm(
    "dpll",
    "DPLL",
    "Backtracking search on a trail, with unit propagation and pure literals.",
    "dpll",
    {"unit-propagation": "on", "pure-literals": "on", "propagation": "scan", **_BRANCHING},
    (*_DPLL_SETS.statistics, "watch_moves"),
    _NEED_CONFLICT_ANALYSIS,
)
_WATCHED = replace(
    _DPLL,
    id="watched",
    title="Watched literals",
    summary="DPLL that visits a clause only when one of its two watches turns false.",
    defaults={**_DPLL.defaults, "propagation": "watched", "pure-literals": "off"},
)
_CDCL = Algorithm(
    "cdcl",
    "CDCL",
    "Learns a clause from each conflict, and jumps back.",
    "cdcl",
    {
        "propagation": "scan",
        "learning": "first-uip",
        "backjump": "assertion",
        "minimize": "off",
        "restarts": "off",
        "forget": "off",
        **_BRANCHING,
    },
    (*_SEARCH_STATISTICS, *_LEARNING_STATISTICS, "clauses_visited", "watch_moves"),
)

_BUILT_INTO_MODERN = {
    "propagation": "watched",
    "learning": "first-uip",
    "backjump": "assertion",
    "minimize": "on",
    "heuristic": "vsids",
    "variable-order": "",
}
_MODERN = Algorithm(
    "cdcl-modern",
    "Modern CDCL",
    "CDCL with everything on, tuned for speed.",
    "modern",
    {
        **_CDCL.defaults,
        **_BUILT_INTO_MODERN,
        "phase": "saved",
        "restarts": "glucose",
        "forget": "lbd",
    },
    (*_SEARCH_STATISTICS, *_LEARNING_STATISTICS),
)

ALGORITHMS = {a.id: a for a in (_TWO_SAT, _DP, _DPLL_SETS, _DPLL, _WATCHED, _CDCL, _MODERN)}

STATISTICS = {
    "time": "Time",
    "memory": "Peak memory",
    "decisions": "Decisions",
    "propagations": "Unit propagations",
    "pure_literals": "Pure-literal eliminations",
    "conflicts": "Conflicts",
    "backtracks": "Backtracks",
    "clauses_visited": "Clauses visited",
    "watch_moves": "Watch moves",
    "learned": "Learned clauses",
    "forgotten": "Forgotten clauses",
    "restarts": "Restarts",
    "eliminations": "Variables eliminated",
    "resolvents": "Resolvents",
    "largest_clause_set": "Largest clause set",
    "components": "Components",
}


@dataclass(frozen=True)
class Configuration:
    """An algorithm with a valid value for every one of its settings."""

    algorithm: Algorithm
    settings: Mapping[str, str]

    @property
    def engine(self) -> Algorithm:
        """The algorithm whose code runs: the textbook CDCL, if the fast one lacks a setting."""
        if self.algorithm is _MODERN and not _BUILT_INTO_MODERN.items() <= self.settings.items():
            return _CDCL
        return self.algorithm

    def solver(self) -> Callable[[Job], Search]:
        # Imported on demand, as the page would otherwise wait for solvers that it does not run.
        module = import_module(f"sattrail.solvers.{self.engine.module}")
        solve: Callable[[Job], Search] = module.solve
        return solve


def configure(algorithm: str, settings: Mapping[str, object] | None = None) -> Configuration:
    if not isinstance(algorithm, str) or algorithm not in ALGORITHMS:
        known = ", ".join(ALGORITHMS)
        raise SettingsError(f"There is no algorithm {algorithm!r}. Choose from: {known}.")
    if not isinstance(settings, Mapping | None):
        raise SettingsError("Give the settings as a dictionary, such as {'cnf': 'tseitin'}.")
    entry = ALGORITHMS[algorithm]
    values = dict(entry.defaults)
    for name, value in (settings or {}).items():
        if name not in entry.defaults:
            known = ", ".join(entry.defaults)
            raise SettingsError(f"{algorithm} has no setting {name!r}. Its settings: {known}.")
        values[name] = SETTINGS[name].parse(value, entry.excluded)
    return Configuration(entry, values)
