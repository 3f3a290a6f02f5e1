"""The main job in Firefox and WebKit: `python3 build.py browsers`."""

import json
from pathlib import Path

import pytest

from tests.release import drivers
from tests.support.browser import served_site
from tests.support.main_job import TRAIL
from tooling.project import DIST

MAIN_JOB = Path(__file__).with_name("main-job.js").read_text(encoding="utf-8")


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def tab(request):
    with getattr(drivers, request.param)() as opened:
        yield opened


@pytest.fixture(scope="module")
def addresses():
    sandbox = {
        "Content-Security-Policy": "sandbox allow-scripts"
    }  # What the iframe attribute does.
    with served_site() as url, served_site(headers=sandbox) as sandboxed:
        yield {
            "hosted": url,
            "hosted-again": f"{url}index.html",  # From the snapshot and the service worker.
            "sandboxed": sandboxed,
            "single-file": (DIST / "sattrail.html").as_uri(),
        }


@pytest.mark.parametrize("place", ["hosted", "hosted-again", "sandboxed", "single-file"])
def test_a_typed_formula_is_solved_and_can_be_stepped_both_ways(tab, addresses, place):
    tab.open(addresses[place])
    seen = json.loads(tab.evaluate(MAIN_JOB))
    assert seen == {"verdict": "SAT", "end": TRAIL, "back": TRAIL[:-1], "forward": TRAIL}
