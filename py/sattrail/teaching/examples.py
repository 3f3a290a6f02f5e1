"""The built-in examples. Their traces are made when the site is built, by the real solvers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sattrail.lab.generated_text import generate
from sattrail.logic.problem import Question


@dataclass(frozen=True)
class Example:
    title: str
    lesson: str
    input: str
    algorithm: str
    settings: Mapping[str, str] = field(default_factory=dict)
    question: Question | None = None
    view: str = ""


def examples() -> list[Example]:
    """The page opens on the first."""
    return [
        Example(
            "A backjump",
            "One conflict teaches a clause, and the solver skips a level that played no part.",
            "(a | e) & (b | h) & (c | d) & (!d | !e | f) & (!d | g) &\n"
            "(!f | !g) & (!c | d | !h) & (!a | !e) & (!b | !h)",
            "cdcl",
        ),
        Example(
            "From formula to clauses",
            "An equivalence becomes three clauses before any solver sees it.",
            "((X1 | !(X2)) <-> X3)",
            "dpll",
            view="cnf",
        ),
        Example(
            "Falling dominoes",
            "Unit propagation alone shows that the premises entail the conclusion.",
            "rain -> wet, wet & cold -> ice, ice -> late, rain, cold |= late",
            "dpll",
            view="graph",
        ),
        Example(
            "Try, fail, flip",
            "DPLL backtracks twice, and a pure literal saves it a decision.",
            "(a | b | c) & (a | b | !c) & (a | !b | d) & (a | !b | !d) &\n"
            "(!a | c | d) & (!a | !c | !d) & (!a | b | !c)",
            "dpll",
        ),
        Example(
            "A shrinking set",
            "Each literal rewrites the clause set, and a failed branch puts it back.",
            "{{a, b}, {!a, b, c}, {a, !b}, {!b, !c}, {!a, c, d}, {!a, b, !d}}",
            "dpll-sets",
        ),
        Example(
            "Two watches",
            "All four ways in which a visit can end, and no watch moves on backtracking.",
            "(a | b | c) & (a | !b | d) & (b | !c | d) &\n"
            "(!a | c | !d) & (!c | !d | b) & (a | !d | !b)",
            "watched",
        ),
        Example(
            "Resolving variables away",
            "Davis–Putnam trades each variable for its resolvents, then rebuilds a model.",
            "(a | b) & (a | !c) & (!a | c | d) & (!a | !b) &\n(b | !d) & (!b | !c | d) & (c | !d)",
            "dp",
        ),
        Example(
            "Components give a model",
            "With two literals a clause, the order of the components is all it takes.",
            "(a | b) & (!b | c) & (!c | a) & (!a | d) & (!d | !c)",
            "2sat",
        ),
        Example(
            "A vicious circle",
            "A literal and its negation imply each other, so there is no model.",
            "(a | b) & (a | !b) & (!a | c) & (!c | !a) & (c | d)",
            "2sat",
        ),
        Example(
            "Peirce's law",
            "A formula is valid when its negation has no model, and a proof shows it.",
            "((p -> q) -> p) -> p",
            "cdcl",
            {"cnf": "tseitin"},
            question="valid",
        ),
        Example(
            "Four queens",
            "A puzzle as clauses: watch the board fill in, and empty again at a conflict.",
            generate("queens", {"size": "4"}),
            "dpll",
            {"phase": "true", "pure-literals": "off"},
            view="puzzle",
        ),
        Example(
            "Five pigeons, four holes",
            "Obvious to us and hard for resolution: activities, restarts and forgetting at work.",
            generate("pigeonhole", {"holes": "4"}),
            "cdcl",
            {
                "minimize": "on",
                "heuristic": "vsids",
                "phase": "saved",
                "restarts": "luby",
                "forget": "lbd",
            },
        ),
    ]
