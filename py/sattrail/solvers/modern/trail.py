"""The partial assignment, in the order in which it was made."""

from sattrail.solvers.modern.literals import DECIDED, Literal, Reason


class Trail:
    def __init__(self) -> None:
        self.literals: list[Literal] = []
        """The true literals that have been propagated."""
        self.pending: list[Literal] = []
        """The true literals that come after them, and wait for their turn."""
        self.starts: list[int] = []
        """Where each decision stands in `literals`. Its length is the decision level."""
        self.undone = 0
        """How many assignments have been taken back."""

    def assign(self, literal: Literal, reason: Reason) -> None:
        literal.reason = reason
        literal.negation.level = len(self.starts)
        self.pending.append(literal)

    def decide(self, literal: Literal) -> None:
        self.starts.append(len(self.literals))
        self.assign(literal, DECIDED)

    def cut(self, level: int) -> list[Literal]:
        """Take the levels above `level` off the trail. The caller unassigns their literals."""
        keep = self.starts[level]
        removed = self.literals[keep:]
        del self.literals[keep:], self.starts[level:]
        self.undone += len(removed)
        return removed

    @property
    def assignments(self) -> int:
        """How many assignments were ever made: a measure of work that needs no clock."""
        return self.undone + len(self.literals) + len(self.pending)
