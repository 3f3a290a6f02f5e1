"""What every exercise and export is about: a problem, and the algorithm to run on it."""

from collections.abc import Callable, Iterator
from functools import partial

from sattrail.errors import SettingsError
from sattrail.logic.problem import Problem, Question
from sattrail.run import Run
from sattrail.solvers.catalog import Configuration
from sattrail.solvers.job import Event


class Task:
    """`start` makes a fresh run each time that it is called, and takes the options of `Run`."""

    def __init__(self, start: Callable[..., Run]) -> None:
        self.start = start
        run = start()
        self.problem, self.question = run.problem, run.question
        self.configuration, self.cnf = run.configuration, run.cnf

    @classmethod
    def of(
        cls, problem: Problem, configuration: Configuration, question: Question | None = None
    ) -> "Task":
        return cls(partial(Run, problem, configuration, question=question))

    @property
    def has_trail(self) -> bool:
        return self.configuration.algorithm.has_trail

    @property
    def learns(self) -> bool:
        return "learning" in self.configuration.settings

    def need_trail(self, purpose: str) -> None:
        if not self.has_trail:
            raise SettingsError(
                f"{purpose} needs an algorithm that keeps a trail, and "
                f"{self.configuration.algorithm.title} keeps none. Choose DPLL or CDCL."
            )

    def events(self) -> Iterator[Event]:
        """The trace. The solver works only as far as it is read."""
        return self.start(tracing=True).events()
