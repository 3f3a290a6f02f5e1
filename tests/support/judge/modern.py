"""What the fast engine of `cdcl-modern` may do beyond clause learning."""

from tests.support.judge.learning import CdclJudge
from tests.support.judge.rules import is_tautology, require, require_clause, resolvent


class ModernJudge(CdclJudge):
    def __init__(self, start):
        super().__init__(start)
        self.allowed = self.onwards = self.onwards | {"learn", "rephase"}
        self.simplified = False

    def on_learn(self, clause, literals, parents=None, **lesson):
        analysing = self.previous in ("conflict", "resolve", "minimize")
        require(analysing == (parents is None), "a clause comes from a conflict or from parents")
        if analysing:
            return super().on_learn(clause, literals, **lesson)
        require(not self.state.level_starts, "clauses are simplified at level 0")
        require(set(parents) <= self.state.clauses.keys(), "both parents are there")
        positive, negative = (self.state.clauses[parent] for parent in parents)
        pivots = [literal for literal in positive if -literal in negative]
        require(len(pivots) == 1 and pivots[0] > 0, "the parents clash on one variable")
        new = resolvent(positive, negative, pivots[0])
        require(set(literals) <= new, "it is the resolvent")
        require_clause(filter(self.is_open, literals), list(filter(self.is_open, new)))
        return self.add(clause, literals)

    def is_open(self, literal):
        return -literal not in self.state.levels

    def on_forget(self, clause):
        """Dropping a clause cannot make UNSAT wrong, and a model is checked against the input."""
        if self.state.level_starts:
            return super().on_forget(clause)
        require(clause in self.state.clauses, "the clause is there")
        self.simplified = True
        return self.state.remove(clause)

    def on_rephase(self, literals):
        require(not is_tautology(set(literals)), "a variable has one phase")

    def satisfied(self, model):
        trail = set(self.state.trail)
        require(model >= trail if self.simplified else model == trail, "the model is the trail")
