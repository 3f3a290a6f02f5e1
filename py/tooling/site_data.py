"""Writes what the page knows before Python has loaded to build/generated/."""

import json

from sattrail.bridge.prebuilt import site_data
from tooling.project import BUILD


def main() -> None:
    for name, value in site_data().items():
        path = BUILD / "generated" / f"{name}.json"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(value, separators=(",", ":")), encoding="utf-8")


if __name__ == "__main__":
    main()
