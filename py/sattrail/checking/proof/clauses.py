"""The clauses that a proof has reached so far, and unit propagation over them.

This repeats ideas from the solvers on purpose: a fault that both shared would hide itself.

Literals are coded as 0, 1, 2, … in order of appearance, and `code ^ 1` is the negation. So a proof
may bring in variables of its own, however large their numbers, and the tables stay small.
"""

from array import array
from collections.abc import Iterable, Sequence

Chain = Sequence[int]
"""Clauses that give another when the first is resolved with each of the rest in turn."""


class ClauseStore:
    """Between calls, all that unit propagation forces is assigned. Those literals are *fixed*."""

    def __init__(self) -> None:
        self.clauses: list[list[int]] = []
        """By index: all that were ever stored. The first two literals are the watches."""
        self.chains: list[Chain] = []
        """By index: how each clause was derived. An input clause has an empty chain."""
        self.contradiction: int | None = None
        """The index of the empty clause, once the fixed literals falsify a clause."""
        self.literals: list[int] = []
        """By code: the literal as the proof writes it."""
        self._codes: dict[int, int] = {}
        self._is_false: list[bool] = []
        self._trail: list[int] = []
        """The false literals, in order."""
        self._reasons: list[int | None] = []
        """By false literal: the clause that forced its negation, or None if it is assumed."""
        self._units: dict[int, int] = {}
        """By fixed false literal: the unit clause of its negation."""
        self._watchers: list[list[int]] = []
        self._partners: list[list[tuple[int, int]]] = []
        """By literal: the other literal and the index of each binary clause that holds it."""

    def encode(self, literals: Sequence[int]) -> list[int]:
        """The codes of the literals, each once."""
        codes = self._codes
        for literal in literals:
            if literal not in codes:
                for signed in (literal, -literal):
                    codes[signed] = len(self.literals)
                    self.literals.append(signed)
                    self._is_false.append(False)
                    self._reasons.append(None)
                    self._watchers.append([])
                    self._partners.append([])
        return [codes[literal] for literal in dict.fromkeys(literals)]

    def record(self, clause: list[int], chain: Chain) -> int:
        """Give a clause an index. It takes no part in propagation until it is attached."""
        self.clauses.append(clause)
        self.chains.append(chain)
        return len(self.clauses) - 1

    def attach(self, index: int) -> None:
        if self.contradiction is not None:
            return
        clause, is_false = self.clauses[index], self._is_false
        clause.sort(key=is_false.__getitem__)
        if len(clause) == 2:
            self._partners[clause[0]].append((clause[1], index))
            self._partners[clause[1]].append((clause[0], index))
        elif len(clause) > 2:
            self._watchers[clause[0]].append(index)
            self._watchers[clause[1]].append(index)
        if not clause or is_false[clause[0]]:
            self.contradiction = self._shorten(index, [])
        elif (len(clause) == 1 or is_false[clause[1]]) and not is_false[clause[0] ^ 1]:
            self._fix(clause[0] ^ 1, index)

    def is_needed(self, index: int) -> bool:
        """Whether the clause is a unit, or the reason of a fixed literal."""
        clause = self.clauses[index]
        return len(clause) < 2 or any(
            self._is_false[literal ^ 1] and self._reasons[literal ^ 1] == index
            for literal in clause[:2]
        )

    def detach(self, index: int) -> None:
        first, second, *rest = self.clauses[index]
        if rest:
            self._watchers[first].remove(index)
            self._watchers[second].remove(index)
        else:
            self._partners[first].remove((second, index))
            self._partners[second].remove((first, index))

    def derive(self, clause: Iterable[int]) -> Chain | None:
        """Assume that the clause is false. If propagation finds a conflict, the chain behind it."""
        is_false, trail = self._is_false, self._trail
        fixed = len(trail)
        chain: Chain | None = None
        for literal in clause:
            if is_false[literal ^ 1]:
                # Either a unit clause subsumes it, or it is a tautology and needs no support.
                chain = [self._units[literal ^ 1]] if literal ^ 1 in self._units else []
                break
            if not is_false[literal]:
                self._falsify(literal, None)
        else:
            conflict = self._propagate(fixed)
            if conflict is not None:
                chain = self._explain(conflict, fixed)
        for literal in trail[fixed:]:
            is_false[literal] = False
        del trail[fixed:]
        return chain

    def _falsify(self, literal: int, reason: int | None) -> None:
        self._is_false[literal] = True
        self._reasons[literal] = reason
        self._trail.append(literal)

    def _fix(self, false_literal: int, reason: int) -> None:
        start = len(self._trail)
        self._falsify(false_literal, reason)
        conflict = self._propagate(start)
        for literal in self._trail[start:]:
            forcing = self._reasons[literal]
            assert forcing is not None
            self._units[literal] = self._shorten(forcing, [literal ^ 1])
        if conflict is not None:
            self.contradiction = self._shorten(conflict, [])

    def _shorten(self, index: int, kept: list[int]) -> int:
        """Resolve away all literals of a clause but those `kept`. They must be fixed as false."""
        units = [self._units[literal] for literal in self.clauses[index] if literal not in kept]
        return self.record(kept, [index, *units]) if units else index

    def _explain(self, conflict: int, fixed: int) -> Chain:
        """Walk the trail backwards, through the reasons that led to the conflict."""
        chain = [conflict]
        involved = set(self.clauses[conflict])
        for literal in reversed(self._trail[fixed:]):
            if literal in involved and (reason := self._reasons[literal]) is not None:
                chain.append(reason)
                involved.update(self.clauses[reason])
        chain += [self._units[literal] for literal in involved if literal in self._units]
        return array("i", chain)  # Half the memory of a list; a long proof holds millions.

    def _propagate(self, start: int) -> int | None:
        """Follow up the trail from `start`. Gives a clause that became false, if one did.

        Nearly all of a check is spent here, so `_falsify` is written out in place.
        """
        clauses, is_false, reasons, trail = self.clauses, self._is_false, self._reasons, self._trail
        watchers, partners = self._watchers, self._partners
        while start < len(trail):
            literal = trail[start]
            start += 1
            for other, index in partners[literal]:
                if is_false[other]:
                    return index
                if not is_false[negation := other ^ 1]:
                    is_false[negation] = True
                    reasons[negation] = index
                    trail.append(negation)
            if not watchers[literal]:
                continue
            unvisited = iter(watchers[literal])
            staying = watchers[literal] = []
            for index in unvisited:
                clause = clauses[index]
                other = clause[0]
                if other == literal:
                    other = clause[0] = clause[1]
                    clause[1] = literal
                if is_false[other ^ 1]:
                    staying.append(index)
                    continue
                # A while loop, as most end at their first turn, before an iterator would pay off.
                position, length = 2, len(clause)
                while position < length:
                    candidate = clause[position]
                    if not is_false[candidate]:
                        clause[1] = candidate
                        clause[position] = literal
                        watchers[candidate].append(index)
                        break
                    position += 1
                else:
                    staying.append(index)
                    if is_false[other]:
                        staying.extend(unvisited)
                        return index
                    is_false[negation := other ^ 1] = True
                    reasons[negation] = index
                    trail.append(negation)
        return None
