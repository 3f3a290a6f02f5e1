"""What a conversion to CNF gives: clauses that remember where they came from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sattrail.logic.cnf import Clause
from sattrail.logic.formula import Formula, Operator


class Definition(NamedTuple):
    """Tseitin's helper ↔ operator(literals)."""

    helper: int
    operator: Operator
    literals: Sequence[int]
    node: int


@dataclass
class Encoding:
    formula: Formula
    """The formula as it was just before it became clauses. Nodes below are indices into it."""
    clauses: list[Clause] = field(default_factory=list)
    origins: list[int] = field(default_factory=list)
    """For each clause, the node that it stands for."""
    definitions: list[Definition] = field(default_factory=list)

    def add(self, clauses: Sequence[Clause], origin: int) -> None:
        self.clauses += clauses
        self.origins += [origin] * len(clauses)
