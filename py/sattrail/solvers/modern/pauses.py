"""What happens around each stretch of the search, from one pause to the next."""

import gc
from collections.abc import Callable

from sattrail.solvers.job import Outcome, Search


def supervise(search: Search, at_pause: Callable[[], None], at_end: Callable[[], None]) -> Search:
    """Run a search with Python's cycle collector off, and put it back as it was at every pause.

    The search makes no garbage cycles, so each collection would walk its clauses for nothing.
    """
    outcome: Outcome | None = None
    try:
        while outcome is None:
            yield
            collecting = gc.isenabled()
            gc.disable()
            try:
                next(search)
            except StopIteration as end:
                outcome = end.value
            finally:
                if collecting:
                    gc.enable()
            at_pause()
    finally:
        at_end()
    return outcome
