"""Watch SAT solvers think. Only the names in `__all__` are public."""

from sattrail.api import solve, trace
from sattrail.errors import HeuristicError, InputError, SettingsError
from sattrail.logic.problem import Problem
from sattrail.models import count
from sattrail.reading import read
from sattrail.result import Result
from sattrail.solvers.steering import SolverView

__all__ = [
    "HeuristicError",
    "InputError",
    "Problem",
    "Result",
    "SettingsError",
    "SolverView",
    "count",
    "read",
    "solve",
    "trace",
]
