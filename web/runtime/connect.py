"""Runs in the worker once sattrail is installed."""

import importlib
import random
from collections.abc import Callable
from typing import Any


def connect() -> Callable[[str, Any], str]:
    """The function that answers the page's requests."""
    # A snapshot remembers an empty site-packages, and would give every visit the same numbers.
    importlib.invalidate_caches()
    random.seed()

    from sattrail.bridge import handle

    return lambda request, data: handle(request, None if data is None else data.to_bytes())
