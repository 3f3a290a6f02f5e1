"""The first Python that the worker runs."""

import random
import site
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import micropip


async def install(downloads: Path) -> Callable[[str, Any], str]:
    """Install the wheel, and return the function that answers the page's requests."""
    (wheel,) = downloads.glob("*.whl")
    await micropip.install(f"emfs:{wheel}", deps=False)
    # Compiled by the build, as pip would on installing; a quick build leaves it out.
    for bytecode in downloads.glob("*.zip"):
        with zipfile.ZipFile(bytecode) as archive:
            archive.extractall(site.getsitepackages()[0])
    random.seed()  # A snapshot would otherwise give every visit the same random numbers.

    from sattrail.bridge import handle

    return lambda request, data: handle(request, None if data is None else data.to_bytes())
