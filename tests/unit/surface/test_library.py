"""The library's calls, given what a hurried caller gives them."""

import gc
import io
import random
from pathlib import Path

import pytest

import sattrail
from tests.support.oracle import random_ksat


@pytest.mark.parametrize("call", [sattrail.solve, sattrail.trace, sattrail.count])
@pytest.mark.parametrize(
    ("problem", "message"),
    [
        (None, "lists of integers"),
        ([1, -2], "lists of integers"),
        ([["a"]], "must be an integer"),
        (Path("input.cnf"), "what the file holds"),
        (io.StringIO("a | b"), "what the file holds"),
    ],
)
def test_input_of_another_type_is_an_input_error(call, problem, message):
    with pytest.raises(sattrail.InputError, match=message):
        call(problem)


def test_a_bytearray_is_read_as_bytes_are():
    assert sattrail.count(bytearray(b"a | b")) == 3


@pytest.mark.parametrize("call", [sattrail.solve, sattrail.trace])
@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"algorithm": {"restarts": "luby"}}, "no algorithm"),
        ({"settings": "restarts=luby"}, "as a dictionary"),
        ({"timeout": "5"}, "seconds, not '5'"),
        ({"heuristic": "dlis"}, "is a setting"),
    ],
)
def test_an_argument_of_another_type_is_a_settings_error(call, options, message):
    with pytest.raises(sattrail.SettingsError, match=message):
        call("a", **options)


@pytest.mark.parametrize("algorithm", ["dp", "cdcl", "cdcl-modern"])
def test_changing_an_event_does_not_change_the_run(algorithm):
    clauses = random_ksat(random.Random(3), 8, 50)
    untouched = map(repr, list(sattrail.trace(clauses, algorithm)))
    for event, expected in zip(sattrail.trace(clauses, algorithm), untouched, strict=True):
        assert repr(event) == expected
        for value in event.values():
            if isinstance(value, list):
                value.clear()


@pytest.mark.parametrize("switch", [gc.enable, gc.disable])
def test_solving_leaves_the_cycle_collector_as_it_was_even_after_an_error(switch):
    try:
        switch()
        with pytest.raises(sattrail.InputError):
            sattrail.solve("a &")
        assert gc.isenabled() == (switch is gc.enable)
    finally:
        gc.enable()
