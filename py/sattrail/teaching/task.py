"""What every exercise and export is about: a problem, and the algorithm to run on it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from sattrail.errors import SettingsError
from sattrail.logic.cnf import Cnf
from sattrail.logic.convert import to_cnf
from sattrail.logic.problem import Problem, Question
from sattrail.run import Run
from sattrail.solvers.catalog import Configuration
from sattrail.solvers.job import Event


@dataclass(frozen=True)
class Task:
    problem: Problem
    configuration: Configuration
    question: Question | None = None

    @cached_property
    def cnf(self) -> Cnf:
        return to_cnf(self.problem, self.configuration.settings["cnf"], self.question)

    @property
    def has_trail(self) -> bool:
        return "decisions" in self.configuration.algorithm.statistics

    @property
    def learns(self) -> bool:
        return "learning" in self.configuration.settings

    def need_trail(self, purpose: str) -> None:
        if not self.has_trail:
            raise SettingsError(
                f"{purpose} needs an algorithm that keeps a trail, and "
                f"{self.configuration.algorithm.title} keeps none. Choose DPLL or CDCL."
            )

    def start(self, *, tracing: bool = False, proving: bool = False) -> Run:
        return Run(
            self.problem,
            self.configuration,
            question=self.question,
            tracing=tracing,
            proving=proving,
        )

    def events(self) -> Iterator[Event]:
        """The trace. The solver works only as far as it is read."""
        run = self.start(tracing=True)
        while not run.outcome:
            run.advance(math.inf, events=100)
            yield from run.take_events()
