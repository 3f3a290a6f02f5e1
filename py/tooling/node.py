"""Node and the pinned npm packages."""

import json
import shutil
import subprocess
from pathlib import Path

from tooling.project import ROOT, ToolError, announce, run

OLDEST_NODE = 20
PACKAGES = ROOT / "node_modules"


def program(name: str) -> str:
    """The full path of `node` or `npm`; on Windows npm is a .cmd file that needs one."""
    path = shutil.which(name)
    if path is None:
        raise ToolError(f"`{name}` is not on PATH. Install Node {OLDEST_NODE} or later, with npm.")
    return path


def run_node(*arguments: str | Path) -> None:
    run(program("node"), *arguments)


def install_packages() -> None:
    """Make node_modules match the lock file."""
    version = subprocess.check_output([program("node"), "--version"], text=True).strip()
    if int(version.lstrip("v").split(".")[0]) < OLDEST_NODE:
        raise ToolError(f"sattrail needs Node {OLDEST_NODE} or later; this is {version}.")
    stale = _stale_packages()
    if not stale:
        return
    if PACKAGES.is_symlink():
        raise ToolError(f"node_modules is a link, so it is left alone, but it lacks {stale[0]}.")
    announce("Installing npm packages")
    # No package needs its install script, and our own `prepare` would start this build again.
    run(program("npm"), "ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund")


def _stale_packages() -> list[str]:
    locked = json.loads((ROOT / "package-lock.json").read_bytes())["packages"]
    return [
        f"{folder} {package['version']}"
        for folder, package in locked.items()
        if folder and not package.get("optional") and _version(folder) != package["version"]
    ]


def _version(folder: str) -> str | None:
    manifest = ROOT / folder / "package.json"
    return json.loads(manifest.read_bytes())["version"] if manifest.exists() else None
