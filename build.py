#!/usr/bin/env python3
"""Builds, serves, tests and measures sattrail. `python3 build.py --help` lists the commands."""

import sys
from pathlib import Path

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 - an old Python must get as far as this message
        sys.exit(f"sattrail needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    sys.path.insert(0, str(Path(__file__).resolve().parent / "py"))
    from tooling.commands import main

    sys.exit(main(sys.argv[1:]))
