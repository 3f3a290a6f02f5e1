"""The system's Firefox and WebKitGTK, which Playwright cannot drive: it needs its own builds.

Each driver gives a Tab. Opening a page and running a script is all that is asked of WebDriver.
"""

import itertools
import json
import os
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Callable
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import websocket

PATIENCE_SECONDS = 180
FIREFOX_NAMES = (
    "firefox",
    "firefox-esr",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    r"C:\Program Files\Mozilla Firefox\firefox.exe",
)


class Tab(NamedTuple):
    open: Callable[[str], object]
    evaluate: Callable[[str], str]
    """Runs a script whose value is a promise of a string."""


@contextmanager
def firefox():
    program = _program(FIREFOX_NAMES, "Firefox (Debian: firefox-esr)")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [program, "--headless", "--profile", profile, "--remote-debugging-port=0"]
        # With these, Firefox does not fetch its own settings from the network.
        no_server = 'user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");'
        Path(profile, "user.js").write_text(no_server)
        settings = {**os.environ, "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"}
        with _running(command, env=settings, stderr=subprocess.PIPE, text=True) as process:
            address = next(
                found[0] for line in process.stderr if (found := re.search(r"ws://\S+", line))
            )
            connection = websocket.create_connection(
                f"{address}/session", PATIENCE_SECONDS, suppress_origin=True
            )
            with closing(connection):
                yield _bidi_tab(connection)


def _bidi_tab(connection):
    ids = itertools.count()

    def send(method, **params):
        connection.send(json.dumps({"id": next(ids), "method": method, "params": params}))
        reply = json.loads(connection.recv())
        assert reply["type"] == "success", reply
        return reply["result"]

    def evaluate(expression):
        outcome = send("script.evaluate", expression=expression, target=tab, awaitPromise=True)
        assert outcome["type"] == "success", outcome["exceptionDetails"]["text"]
        return outcome["result"]["value"]

    send("session.new", capabilities={})
    tab = {"context": send("browsingContext.create", type="tab")["context"]}
    return Tab(
        lambda url: send("browsingContext.navigate", url=url, wait="complete", **tab), evaluate
    )


@contextmanager
def webkit():
    command = [_program(["WebKitWebDriver"], "WebKitGTK's driver (Debian: webkit2gtk-driver)")]
    if not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        command = [_program(["xvfb-run"], "a display (Debian: xvfb)"), "--auto-servernum", *command]
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def post(path, **body):
        url = f"http://127.0.0.1:{port}/session{path}"
        with direct.open(url, json.dumps(body).encode(), PATIENCE_SECONDS) as reply:
            return json.load(reply)["value"]

    with _running([*command, f"--port={port}"], stderr=subprocess.DEVNULL):
        _wait_for_port(port)
        session = post("", capabilities={})["sessionId"]
        post(f"/{session}/timeouts", script=PATIENCE_SECONDS * 1000)
        yield Tab(
            lambda url: post(f"/{session}/url", url=url),
            lambda code: post(
                f"/{session}/execute/sync", script="return eval(arguments[0])", args=[code]
            ),
        )


def _program(names, description):
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, f"This test needs {description}."
    return path


@contextmanager
def _running(command, **options):
    """A process that is ended afterwards, with the processes that it started."""
    with subprocess.Popen(command, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            if os.name == "nt":
                process.terminate()
            else:
                os.killpg(process.pid, signal.SIGTERM)


def _wait_for_port(port):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise TimeoutError("WebKitWebDriver did not start.")
