"""The text of the page's heuristic editor, turned into the function that a run calls."""

import inspect
import traceback
from typing import Any

from sattrail.errors import HeuristicError
from sattrail.solvers.steering import Heuristic

FILE_NAME = "<heuristic>"


def compile_heuristic(code: str) -> Heuristic:
    """Run the code afresh, so that no run sees another's global variables, and take `choose`."""
    namespace: dict[str, Any] = {"__name__": "heuristic"}
    try:
        exec(compile(code, FILE_NAME, "exec"), namespace)
    except (Exception, SystemExit) as error:
        raise _failure(error) from error

    choose = namespace.get("choose")
    if not inspect.isfunction(choose):
        raise HeuristicError("The heuristic must define a function: start with def choose(state):")
    try:
        inspect.signature(choose).bind("state")
    except TypeError:
        line = choose.__code__.co_firstlineno
        message = f"On line {line}, choose must take one argument: def choose(state):"
        raise HeuristicError(message, line) from None
    return choose


def _failure(error: BaseException) -> HeuristicError:
    frames = traceback.extract_tb(error.__traceback__)
    lines = [frame.lineno for frame in frames if frame.filename == FILE_NAME]
    line, cause = lines[-1] if lines else None, str(error)
    if isinstance(error, SyntaxError) and not lines:
        line, cause = error.lineno, error.msg
    place = f" on line {line}" if line else ""
    return HeuristicError(f"The heuristic failed{place}: {type(error).__name__}: {cause}", line)
