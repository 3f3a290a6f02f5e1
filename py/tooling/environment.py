"""The virtual environment .venv, with the pinned Python tools."""

import os
import sys
from pathlib import Path

from tooling.project import BUILD, ROOT, ToolError, announce, run

VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")


def run_module(module: str, *arguments: str | Path) -> None:
    run(PYTHON, "-m", module, *arguments)


def run_pip(command: str, *arguments: str | Path) -> None:
    run_module("pip", command, "--quiet", "--disable-pip-version-check", *arguments)


def install(group: str) -> None:
    """Install requirements/<group>.txt, unless that very list is installed already."""
    if VENV.is_symlink():
        return  # A linked environment is somebody else's to keep.
    requirements = ROOT / "requirements" / f"{group}.txt"
    installed = VENV / f"installed-{group}.txt"
    if not PYTHON.exists() or not any(PROGRAMS.glob("pip*")):
        create(VENV)
    if installed.exists() and installed.read_bytes() == requirements.read_bytes():
        return
    announce(f"Installing Python packages from {requirements.relative_to(ROOT)}")
    # Without dependencies, so that a package missing from the pins cannot slip in unpinned.
    run_pip("install", "--no-deps", "--requirement", requirements)
    installed.write_bytes(requirements.read_bytes())


def create(folder: Path) -> None:
    try:
        run(sys.executable, "-m", "venv", "--clear", folder)
    except ToolError as error:
        raise ToolError(
            "Python could not make a virtual environment. On Debian and Ubuntu, "
            "`sudo apt-get install python3-venv` adds what is missing."
        ) from error


def download_pyodide_packages() -> None:
    """Fetch the wheels that run inside Pyodide into build/downloads/."""
    requirements = ROOT / "requirements" / "pyodide.txt"
    folder = BUILD / "downloads"
    fetched = folder / requirements.name
    if fetched.exists() and fetched.read_bytes() == requirements.read_bytes():
        return
    announce("Downloading micropip")
    for old in folder.glob("*.whl"):
        old.unlink()
    for_pyodide = ["--python-version", "3.14", "--only-binary=:all:", "--no-deps"]
    run_pip("download", *for_pyodide, "--requirement", requirements, "--dest", folder)
    fetched.write_bytes(requirements.read_bytes())
