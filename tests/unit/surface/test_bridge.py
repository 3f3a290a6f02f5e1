"""The worker's door, as the page uses it."""

import json
import random

import pytest

import sattrail
from sattrail.bridge import handle
from tests.support.oracle import dimacs, minisat_verdict, random_ksat

CLAUSES = random_ksat(random.Random(2), 40, 190)
SPEC = {"input": dimacs(CLAUSES), "algorithm": "watched"}


def call(method, **params):
    return json.loads(handle(json.dumps({"method": method, "params": params})))


def drain(method, **params):
    """A stream's values, and its last reply."""
    stream = call(method, **params)["result"]["stream"]
    values = []
    while "value" in (reply := call("next", stream=stream)).get("result", {}):
        values.append(reply["result"]["value"])
    return values, reply


def events_of(batches):
    return [event for batch in batches for event in batch["events"]]


def test_the_batches_add_up_to_the_librarys_trace():
    batches, _ = drain("run.trace", spec=SPEC)
    assert len(batches) > 2
    assert events_of(batches) == list(sattrail.trace(CLAUSES, "watched"))


@pytest.mark.parametrize(("limit", "most_events"), [(0, 2), (100, 700)])
def test_past_the_trace_limit_only_the_result_is_sent(limit, most_events):
    batches, _ = drain("run.trace", spec=SPEC, limit=limit)
    events = events_of(batches)
    assert limit < len(events) <= most_events
    assert (events[-1]["verdict"], batches[-1]["cut"]) == (minisat_verdict(CLAUSES), True)


def test_the_steps_before_an_illegal_decision_are_sent_before_the_error():
    spec = {"input": "(!a | b) & (c | d)", "algorithm": "cdcl", "settings": {"decisions": "a,b"}}
    batches, reply = drain("run.trace", spec=spec)
    assert [event["type"] for event in events_of(batches)] == ["start", "decide", "propagate"]
    assert reply["error"]["kind"] == "heuristic"


def test_bad_input_is_an_error_with_its_place():
    _, reply = drain("run.trace", spec={"input": "a\nb & & c", "algorithm": "cdcl"})
    assert [reply["error"][key] for key in ("kind", "line", "column")] == ["input", 2, 5]


def test_a_closed_stream_is_gone():
    stream = call("run.trace", spec=SPEC)["result"]["stream"]
    call("close", stream=stream)
    assert call("next", stream=stream)["error"]["kind"] == "internal"


def test_only_listed_functions_can_be_called():
    assert "no method run.read" in call("run.read", source="a")["error"]["message"]
