"""The judge's own two watches on each clause, and the visits that they call for."""

from collections import defaultdict

from tests.support.judge.rules import require


class Watches:
    def __init__(self, assignment):
        self.assignment = assignment
        self.pairs = {}
        self.lists = defaultdict(set)
        self.due = []
        for number in assignment.clauses:
            self.add(number)

    def add(self, number):
        clause = self.assignment.clauses[number]
        self.pairs[number] = set(clause[:2])
        for literal in self.pairs[number]:
            self.lists[literal].add(number)

    def remove(self, number):
        for literal in self.pairs.pop(number):
            self.lists[literal].remove(number)

    def falsified(self, literal):
        self.due = [(number, literal) for number in sorted(self.lists[literal], reverse=True)]

    def visit(self, clause, literal, outcome, to):
        require(self.due and self.due.pop() == (clause, literal), "a list is visited in order")
        true, pair = self.assignment.levels, self.pairs[clause]
        (other,) = pair - {literal} or pair  # A unit clause has the one watch.
        spare = [
            each
            for each in self.assignment.clauses[clause]
            if each not in pair and -each not in true
        ]
        if other in true:
            expected = "satisfied"
        elif spare:
            expected = "moved"
        else:
            expected = "conflict" if -other in true else "unit"
        require(outcome == expected, f"the outcome is {expected}")
        require(to in spare if expected == "moved" else to is None, "a watch moves to a spare")
        if expected == "moved":
            self.lists[literal].remove(clause)
            self.lists[to].add(clause)
            self.pairs[clause] = {other, to}
        elif expected == "conflict":
            self.due = []
