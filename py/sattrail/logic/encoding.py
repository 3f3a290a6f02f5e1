"""What a conversion to CNF gives: clauses that remember where they came from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sattrail.logic.cnf import Clause
from sattrail.logic.formula import Formula, Node, Operator


class Definition(NamedTuple):
    """Tseitin's helper ↔ operator(literals)."""

    helper: int
    operator: Operator
    literals: Sequence[int]


class Part(NamedTuple):
    """A run of clauses that stands for one subformula, or that defines its helper."""

    node: int
    last_clause: int
    definition: Definition | None


@dataclass
class Encoding:
    formula: Formula
    """The formula as it was just before it became clauses. Each part names a node of it."""
    clauses: list[Clause] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)

    @property
    def definitions(self) -> list[Definition]:
        return [part.definition for part in self.parts if part.definition]

    def add(
        self, clauses: Sequence[Clause], node: int, definition: Definition | None = None
    ) -> None:
        self.clauses += clauses
        self.parts.append(Part(node, len(self.clauses), definition))

    def origin(self, number: int) -> Node:
        """The subformula that a clause came from."""
        part = next(part for part in self.parts if number <= part.last_clause)
        return self.formula.nodes[part.node]
