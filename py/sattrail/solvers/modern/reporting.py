"""The trace, worked out after the fact, so that the hot loops need know nothing of it.

The engine does not number its clauses. While tracing, a clause's number is looked up by the set
of its literals, and the steps of conflict analysis are retraced from the trail.
"""

from collections.abc import Iterable, Sequence

from sattrail.solvers.job import Job, Pausable
from sattrail.solvers.modern.literals import Literal, Reason, numbers
from sattrail.solvers.modern.trail import Trail

CHUNK = 10_000


class Reporter:
    def __init__(self, job: Job, trail: Trail) -> None:
        self._job = job
        self._trail = trail
        self._reported: list[int] = []
        """The trail, as far as it has been reported."""
        self._clauses: list[Sequence[int]] = []
        self._input_numbers: dict[int, int] = {}
        self._numbers: dict[frozenset[int], int] = {}

    def number_input(self) -> Pausable[None]:
        clauses = self._job.cnf.clauses
        for start in range(0, len(clauses) if self._job.tracing else 0, CHUNK):
            for clause in clauses[start : start + CHUNK]:
                self._clauses.append(clause)
                self._input_numbers.setdefault(id(clause), len(self._clauses))
            yield

    def stored(self, originals: list[Sequence[int]], shortened: list[Sequence[int]]) -> None:
        """Input clauses were stored, without their literals that are false at level 0."""
        if self._job.tracing:
            for original, clause in zip(originals, shortened, strict=True):
                self._numbers.setdefault(frozenset(clause), self._input_numbers[id(original)])

    def _number(self, literals: Iterable[Literal]) -> int:
        return self._numbers[frozenset(numbers(literals))]

    def propagations(self) -> None:
        """Report the literals that have joined the trail since the last report."""
        done = len(self._reported)
        literals, pending = self._trail.literals, self._trail.pending
        for literal in literals[done:] + pending[max(0, done - len(literals)) :]:
            self._reported.append(literal.number)
            if self._job.tracing:
                clause = self._number([literal, *literal.reason])
                self._job.emit("propagate", literal=literal.number, clause=clause)

    def decision(self, suggestion: Literal) -> int:
        """Report a decision, which the user may change."""
        self.propagations()
        choice = self._job.decide(suggestion.number, self._reported, len(self._trail.starts))
        self._reported.append(choice)
        return choice

    def conflict(self, clause: Reason) -> None:
        if self._job.tracing:
            self.propagations()
            self._job.emit("conflict", clause=self._number(clause))

    def analysis(self, conflict: Reason, learned: list[Literal]) -> None:
        """Retrace the resolutions from the conflict to the learned clause."""
        resolvent = dict.fromkeys(self._clauses[self._number(conflict) - 1])
        for pivot in reversed(self._trail.literals):
            if pivot.negation is learned[0]:
                break
            if -pivot.number in resolvent:
                clause = self._number([pivot, *pivot.reason])
                resolvent.update(dict.fromkeys(self._clauses[clause - 1]))
                del resolvent[pivot.number], resolvent[-pivot.number]
                self._job.emit("resolve", clause=clause, pivot=pivot.number, literals=[*resolvent])
        kept = numbers(learned)
        for number in kept:
            del resolvent[number]
        if resolvent:
            self._job.emit("minimize", removed=[*resolvent], literals=kept)

    def learned(self, literals: list[Literal], **fields: object) -> None:
        clause = numbers(literals)
        self._clauses.append(clause)
        self._numbers[frozenset(clause)] = len(self._clauses)
        self._job.emit("learn", clause=len(self._clauses), literals=clause, **fields)

    def backtrack(self) -> None:
        keep = len(self._trail.literals)
        del self._reported[keep:]
        self._job.emit("backtrack", keep=keep)

    def forgotten(self, literals: Sequence[Literal]) -> None:
        if self._job.proving:
            self._job.delete_lemma(numbers(literals))
        if self._job.tracing:
            self._job.emit("forget", clause=self._numbers.pop(frozenset(numbers(literals))))
