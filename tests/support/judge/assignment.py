"""A trail, and the state of every clause under it, kept by counting rather than by watching."""

from collections import defaultdict


class Assignment:
    def __init__(self, clauses):
        self.trail = []
        self.level_starts = []
        self.levels = {}
        """By true literal."""
        self.reasons = {}
        self.clauses = {}
        self.unsatisfied, self.units, self.false = set(), set(), set()
        self._holders = defaultdict(set)
        self._true_counts, self._false_counts = {}, {}
        for number, clause in enumerate(clauses, 1):
            self.add(number, clause)

    def is_free(self, literal):
        return literal not in self.levels and -literal not in self.levels

    def open_clauses(self):
        """What is left of each unsatisfied clause, in order."""
        return [
            [literal for literal in self.clauses[number] if self.is_free(literal)]
            for number in sorted(self.unsatisfied)
        ]

    def add(self, number, clause):
        self.clauses[number] = clause
        for literal in clause:
            self._holders[literal].add(number)
        self._true_counts[number] = sum(literal in self.levels for literal in clause)
        self._false_counts[number] = sum(-literal in self.levels for literal in clause)
        self._classify(number)

    def remove(self, number):
        for literal in self.clauses.pop(number):
            self._holders[literal].remove(number)
        for group in (self.unsatisfied, self.units, self.false):
            group.discard(number)

    def assign(self, literal, reason=None, opens_level=False):
        if opens_level:
            self.level_starts.append(len(self.trail))
        self.trail.append(literal)
        self.levels[literal] = len(self.level_starts)
        self.reasons[literal] = reason
        self._count(literal, 1)

    def cut(self, keep):
        while len(self.trail) > keep:
            literal = self.trail.pop()
            del self.levels[literal], self.reasons[literal]
            self._count(literal, -1)
        self.level_starts = [start for start in self.level_starts if start < keep]

    def _count(self, literal, change):
        for counts, signed in ((self._true_counts, literal), (self._false_counts, -literal)):
            for number in self._holders[signed]:
                counts[number] += change
                self._classify(number)

    def _classify(self, number):
        self.units.discard(number)
        self.false.discard(number)
        if self._true_counts[number]:
            self.unsatisfied.discard(number)
            return
        self.unsatisfied.add(number)
        free = len(self.clauses[number]) - self._false_counts[number]
        if free < 2:
            (self.units if free else self.false).add(number)
