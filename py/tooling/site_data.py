"""Writes what the page knows before Python has loaded to build/generated/."""

import importlib.util
import json

from tooling.project import BUILD, ROOT


def main() -> None:
    folder = BUILD / "generated"
    folder.mkdir(parents=True, exist_ok=True)
    if not (ROOT / "py/sattrail/bridge/prebuilt.py").exists():
        return
    for name, value in importlib.import_module("sattrail.bridge.prebuilt").site_data().items():
        path = folder / f"{name}.json"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(value, separators=(",", ":")), encoding="utf-8")


if __name__ == "__main__":
    main()
