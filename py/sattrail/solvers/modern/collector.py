"""Keeping Python's cycle collector out of the search."""

import gc

from sattrail.solvers.job import Search


def without_collector(search: Search) -> Search:
    """Run a search with the collector off, and put it back as it was at every pause.

    The search makes no garbage cycles, so each collection would walk its clauses for nothing.
    """
    try:
        while True:
            enabled = gc.isenabled()
            gc.disable()
            try:
                next(search)
            except StopIteration as end:
                return end.value  # type: ignore[no-any-return]
            finally:
                if enabled:
                    gc.enable()
            yield
    finally:
        search.close()
