"""What a release has promised. These expectations may gain entries, but none may ever change."""

import hashlib
import json

import pytest

import sattrail
from tests.support.judge import judge
from tooling.project import ROOT

STORED = json.loads((ROOT / "tests/fixtures/runs-v1.json").read_text(encoding="utf-8"))
# Later releases may add fields to an event, but not move a step.
FIELDS = ("type", "literal", "clause", "literals", "keep", "variable", "verdict")


def fingerprint(events):
    steps = [events[0]["clauses"], *([event.get(field) for field in FIELDS] for event in events)]
    return hashlib.sha256(json.dumps(steps).encode()).hexdigest()[:16]


@pytest.mark.parametrize("stored", STORED["runs"], ids=lambda run: " ".join(map(str, run[:3])))
def test_a_textbook_run_keeps_every_step_so_that_links_keep_their_moments(stored):
    name, algorithm, settings, expected = stored
    events = list(sattrail.trace(STORED["inputs"][name], algorithm, settings))
    assert judge(events) == events[-1]["verdict"]
    assert fingerprint(events) == expected


def test_the_public_names_are_all_there():
    promised = (
        "read solve trace count Problem Result SolverView InputError SettingsError HeuristicError"
    )
    assert sorted(sattrail.__all__) == sorted(promised.split())
