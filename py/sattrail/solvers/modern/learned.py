"""The learned clauses: storing them, and forgetting those that no longer earn their visits."""

from sattrail.solvers.modern.formula import Formula, watch
from sattrail.solvers.modern.literals import Clause, Literal, Reason, numbers

FIRST_LIMIT = 400
LIMIT_STEP = 30
GLUE = 2
"""A clause that spans no more levels than this is kept for ever, as is any of three literals."""


class LearnedClauses:
    def __init__(self, formula: Formula, forgetting: bool) -> None:
        self._formula = formula
        self._forgetting = forgetting
        self._forgettable: list[Clause] = []
        self._limit = FIRST_LIMIT
        self._last_forgetting = 0
        self.too_many = False

    def add(self, literals: list[Literal], lbd: int, now: int) -> Reason:
        """Store a clause, and give it back as the reason of its first literal."""
        if len(literals) <= 3:
            self._formula.add_all([numbers(literals)])
            return literals[1:]
        clause = watch(literals)
        if self._forgetting and lbd > GLUE:
            clause.lbd = lbd
            clause.used = now
            self._forgettable.append(clause)
            self.too_many = len(self._forgettable) >= self._limit
        return clause

    def forget(self, now: int) -> list[Clause]:
        """Delete the worse half, but no reason of a literal on the trail. Returns the deleted."""
        clauses = self._forgettable
        lately = (self._last_forgetting + now) // 2
        clauses.sort(key=lambda clause: (clause.used < lately, clause.lbd, -clause.used))
        half = len(clauses) // 2
        worse = clauses[half:]
        del clauses[half:]
        forgotten: list[Clause] = []
        for clause in worse:
            is_reason = clause.first.reason is clause or clause.second.reason is clause
            (clauses if is_reason else forgotten).append(clause)
        _unwatch(forgotten)
        self._limit += LIMIT_STEP
        self._last_forgetting = now
        self.too_many = False
        return forgotten


def _unwatch(clauses: list[Clause]) -> None:
    gone = set(map(id, clauses))
    for literal in {clause.first for clause in clauses} | {clause.second for clause in clauses}:
        literal.watchers = [clause for clause in literal.watchers if id(clause) not in gone]
