"""Conflict-driven clause learning as today's solvers do it.

It is the textbook's loop, with watched literals, VSIDS, saved phases, clause minimization,
restarts and forgetting. Each of them has a module of its own beside this one.
"""

from sattrail.solvers.job import Job, Outcome, Search
from sattrail.solvers.modern import vsids
from sattrail.solvers.modern.analysis import analyze
from sattrail.solvers.modern.collector import without_collector
from sattrail.solvers.modern.formula import Formula
from sattrail.solvers.modern.learned import LearnedClauses
from sattrail.solvers.modern.literals import Literal, Reason, numbers
from sattrail.solvers.modern.loading import load
from sattrail.solvers.modern.propagation import propagate
from sattrail.solvers.modern.reporting import Reporter
from sattrail.solvers.modern.restarts import POLICIES
from sattrail.solvers.modern.trail import Trail

PAUSE_EVERY = 1000
"""Assignments between two pauses."""


def solve(job: Job) -> Search:
    return without_collector(Solver(job).run())


class Solver:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.formula = Formula(len(job.cnf.names))
        self.trail = Trail()
        self.order = vsids.Vsids(self.formula.variables, job.settings["phase"])
        self.restarts = POLICIES[job.settings["restarts"]]()
        self.learned = LearnedClauses(self.formula, job.settings["forget"] == "lbd")
        self.report = Reporter(job, self.trail)

    def search(self) -> Search:
        job, trail = self.job, self.trail
        conflict = yield from load(job.cnf, self.formula, trail, self.report)
        next_pause = 0
        while conflict is None or trail.starts:
            if conflict is not None:
                self.learn_from(conflict)
            elif trail.pending:
                pass
            elif self.restarts.due:
                self.restart()
            elif self.learned.too_many:
                self.forget()
            elif (literal := self.order.pick()) is not None:
                self.decide(literal)
            else:
                return Outcome("SAT", numbers(trail.literals))
            if job.tracing or job.steering or trail.assignments >= next_pause:
                next_pause = trail.assignments + PAUSE_EVERY
                yield
            conflict = propagate(trail)
            if job.tracing:
                self.report.propagations()
        job.counts["conflicts"] += 1
        self.report.conflict(conflict)
        return job.refuted()

    def decide(self, literal: Literal) -> None:
        if self.job.tracing or self.job.steering:
            literal = self.formula.literal(self.report.decision(literal))
        else:
            self.job.counts["decisions"] += 1
        self.trail.decide(literal)

    def learn_from(self, conflict: Reason) -> None:
        """Learn a clause, jump back to where it is unit, and assign its literal."""
        job = self.job
        now = job.counts["conflicts"] = job.counts["conflicts"] + 1
        clause, met = analyze(conflict, self.trail, now)
        lbd = len({literal.level for literal in clause})
        self.order.bump(met)
        self.restarts.note(lbd)
        job.counts["learned"] += 1
        if job.proving:
            job.add_lemma(numbers(clause))
        if job.tracing:
            self.report.conflict(conflict)
            self.report.analysis(conflict, clause)
            bumped = sorted(literal.variable.number for literal in met)
            self.report.learned(clause, lbd=lbd, bumped=bumped, decay=vsids.DECAY)
        self.backtrack(clause[1].level if len(clause) > 1 else 0)
        self.trail.assign(clause[0], self.learned.add(clause, lbd, now))

    def backtrack(self, level: int) -> None:
        self.job.counts["backtracks"] += 1
        self.order.release(self.trail.cut(level), level)
        if self.job.tracing or self.job.steering:
            self.report.backtrack()

    def restart(self) -> None:
        self.restarts.reset()
        if self.trail.starts:
            self.job.counts["restarts"] += 1
            self.job.emit("restart")
            self.backtrack(0)

    def forget(self) -> None:
        for clause in self.learned.forget(self.job.counts["conflicts"]):
            self.job.counts["forgotten"] += 1
            self.report.forgotten(clause)

    def run(self) -> Search:
        """The search, with its statistics and trace brought up to date at every pause."""
        search = self.search()
        try:
            while True:
                try:
                    next(search)
                except StopIteration as end:
                    return end.value  # type: ignore[no-any-return]
                finally:
                    counts = self.job.counts
                    counts["propagations"] = self.trail.assignments - counts["decisions"]
                    if self.job.tracing:
                        self.report.propagations()
                yield
        finally:
            self.formula.dismantle()
