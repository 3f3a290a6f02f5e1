"""Finds a Chromium for the browser tests, or installs one."""

import os
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

from tooling import environment
from tooling.project import ToolError, announce, run

SETTING = "SATTRAIL_CHROMIUM"
COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
USUAL_PLACES = (
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
SYSTEM_INSTALLS = {
    "apt-get": (("update",), ("install", "--yes", "chromium")),
    "dnf": (("install", "--assumeyes", "chromium"),),
}
PRINT_PLAYWRIGHTS_PATH = """
from playwright.sync_api import sync_playwright
with sync_playwright() as playwright:
    print(playwright.chromium.executable_path)
"""


def find() -> str | None:
    """The system's Chromium. None leaves the choice to Playwright, which uses its own download."""
    if chosen := os.environ.get(SETTING):
        if path := shutil.which(chosen):
            return path
        raise ToolError(f"{SETTING} is set to {chosen}, which is not a program.")
    return next(filter(None, map(shutil.which, COMMANDS + USUAL_PLACES)), None)


def install() -> None:
    if find() or _playwright_has_one():
        return
    announce("Installing Chromium")
    with suppress(ToolError):
        environment.run_module("playwright", "install", "chromium")
        if _playwright_has_one():
            return
    with suppress(ToolError):
        _install_system_package()
    if not find():
        raise ToolError(
            "The browser tests need Chromium, and it could not be installed. Install it (Debian: "
            "`sudo apt-get install chromium`; macOS and Windows: Google Chrome), or set "
            f"{SETTING} to the path of one."
        )


def _playwright_has_one() -> bool:
    """Whether Playwright's download is there and starts: it needs libraries of the system."""
    command = [str(environment.PYTHON), "-c", PRINT_PLAYWRIGHTS_PATH]
    path = Path(subprocess.check_output(command, text=True).strip())
    if not path.exists() or os.name == "nt":
        return path.exists()
    return subprocess.run([path, "--version"], capture_output=True, check=False).returncode == 0


def _install_system_package() -> None:
    for manager, steps in SYSTEM_INSTALLS.items():
        if shutil.which(manager):
            as_root = ["sudo"] if shutil.which("sudo") and os.geteuid() != 0 else []
            for step in steps:
                run(*as_root, manager, *step)
            return
