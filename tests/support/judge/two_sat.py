"""The rules of 2-SAT. Components are checked by plain reachability, not by Tarjan's method."""

from collections import defaultdict
from itertools import pairwise

from tests.support.judge.rules import Judge, is_tautology, require


def implications(clause):
    if not clause or is_tautology(clause):
        return set()
    return {(-clause[0], clause[-1]), (-clause[-1], clause[0])}


class TwoSatJudge(Judge):
    def __init__(self, start):
        super().__init__(start)
        self.clauses_read = 0
        self.successors = defaultdict(set)
        self.explored = set()
        self.branch = []
        self.components = {}
        """By literal: when its component was completed."""
        self.paths = []
        self.model = set()

    def reach(self, literal):
        reached, waiting = {literal}, [literal]
        while waiting:
            fresh = self.successors[waiting.pop()] - reached
            reached |= fresh
            waiting += fresh
        return reached

    def on_edges(self, clause, edges):
        self.clauses_read += 1
        require(clause == self.clauses_read <= len(self.inputs), "each clause is read in turn")
        expected = implications(self.inputs[clause - 1])
        require(sorted(map(tuple, edges)) == sorted(expected), f"the edges are {expected}")
        for source, target in edges:
            self.successors[source].add(target)

    def on_explore(self, literal, source=None):
        require(self.clauses_read == len(self.inputs), "the graph is complete")
        require(literal not in self.explored, "a literal is explored once")
        while self.branch and self.successors[self.branch[-1]] <= self.explored:
            self.branch.pop()
        require([source] == (self.branch[-1:] or [None]), "the search goes depth first")
        require(source is None or literal in self.successors[source], "along an edge")
        self.branch.append(literal)
        self.explored.add(literal)

    def on_component(self, literals):
        require(literals and set(literals) <= self.explored, "its literals have been explored")
        reached = self.reach(literals[0])
        mutual = [literal for literal in reached if literals[0] in self.reach(literal)]
        require(sorted(literals) == sorted(mutual), f"the component is {sorted(mutual)}")
        require(reached - self.components.keys() == set(mutual), "in reverse topological order")
        self.components.update(dict.fromkeys(literals, len(self.components)))

    def on_path(self, literals, clauses):
        require(literals and literals[0] == -literals[-1], "from a literal to its negation")
        require(self.components.keys() == self.explored, "the components are complete")
        require(len(clauses) == len(literals) - 1, "each link has a clause")
        for link, number in zip(pairwise(literals), clauses, strict=True):
            require(0 < number <= len(self.inputs), "the clause exists")
            require(link in implications(self.inputs[number - 1]), "the clause gives the link")
        self.paths.append(literals[0])

    def on_conflict(self, clause):
        require(clause > 0 and self.inputs[clause - 1 : clause] == [[]], "the clause is empty")

    def on_assign(self, literal, rule):
        require(rule == "order" and {literal, -literal} <= self.components.keys(), "by the order")
        require(self.components[literal] < self.components[-literal], "its component came first")
        require(literal not in self.model, "a variable is assigned once")
        self.model.add(literal)

    def satisfied(self, model):
        require(model == self.model and not self.paths, "the model is the one assigned")

    def refuted(self):
        both_ways = len(self.paths) == 2 and sum(self.paths) == 0
        require(both_ways or self.previous == "conflict", "UNSAT follows a path each way")
