"""A formula in conjunctive normal form: what every solver is given.

A variable is a number from 1, and a literal is a variable with a sign: -3 is "not 3".
"""

from collections.abc import Sequence
from dataclasses import dataclass

Clause = Sequence[int]


@dataclass(frozen=True)
class Cnf:
    """Numbered clauses over named variables. Nothing may change them in place."""

    names: Sequence[str]
    """Variable v is `names[v - 1]`: the input's own in natural order, then the helpers."""

    clauses: Sequence[Clause]
    """Clause n is `clauses[n - 1]`. It may be empty or a tautology, but repeats no literal."""

    own_variables: int
    """How many of the variables are the input's own."""

    @property
    def variables(self) -> range:
        return range(1, len(self.names) + 1)

    def spell(self, literal: int, negation: str = "-") -> str:
        """A literal in the user's names."""
        return (negation if literal < 0 else "") + self.names[abs(literal) - 1]
