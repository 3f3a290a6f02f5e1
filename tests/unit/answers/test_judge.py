"""The judge is only worth its verdicts if it refuses traces that are wrong."""

import random

import pytest

import sattrail
from tests.support.judge import IllegalStepError, judge
from tests.support.oracle import random_ksat
from tests.support.proofs import pigeonhole

FREE_TO_DIFFER = {"bumped", "by", "decay", "to"}
"""Fields in which the rules leave a solver some choice."""

RUNS = [
    ("2sat", {}, 2),
    ("dp", {"subsumption": "on"}, 3),
    ("dpll-sets", {"pure-literals": "on"}, 3),
    ("dpll", {"heuristic": "dlis"}, 3),
    ("watched", {}, 3),
    ("cdcl", {"minimize": "on", "learning": "last-uip"}, 3),
    ("cdcl", {"backjump": "one-level", "propagation": "watched"}, 3),
]


def traces(algorithm, settings, width):
    """One that ends with SAT and one with UNSAT."""
    rng, found = random.Random(4), {}
    while len(found) < 2:
        clauses = random_ksat(rng, 5, 12 * width - 14, width)
        events = list(sattrail.trace(clauses, algorithm, settings))
        found[judge(events)] = events
    return found.values()


def altered(value):
    if isinstance(value, list):
        return value[1:] if value else [1]
    if isinstance(value, int):
        return value + 1
    return {"SAT": "UNSAT", "UNSAT": "SAT", "unit": "satisfied"}.get(value, "unit")


def is_refused(events):
    try:
        judge(events)
    except IllegalStepError:
        return True
    return False


@pytest.mark.parametrize(("algorithm", "settings", "width"), RUNS)
def test_a_trace_with_any_field_altered_is_refused(algorithm, settings, width):
    for events in traces(algorithm, settings, width):
        for position, event in list(enumerate(events))[1:]:
            for field in event.keys() - {"type", *FREE_TO_DIFFER}:
                changed = {**event, field: altered(event[field])}
                assert is_refused([*events[:position], changed, *events[position + 1 :]]), changed


@pytest.mark.parametrize(("algorithm", "settings", "width"), RUNS)
def test_a_trace_with_any_step_left_out_is_refused(algorithm, settings, width):
    for events in traces(algorithm, settings, width):
        for position, event in enumerate(events):
            assert is_refused(events[:position] + events[position + 1 :]), event


@pytest.mark.parametrize(
    ("algorithm", "setting", "value"),
    [
        ("dp", "order", "fewest-resolvents"),
        ("dp", "subsumption", "on"),
        ("dpll", "pure-literals", "off"),
        ("dpll-sets", "unit-propagation", "off"),
        ("dpll", "propagation", "watched"),
        ("dpll", "heuristic", "moms"),
        ("dpll", "phase", "true"),
        ("dpll", "variable-order", "5"),
        ("cdcl", "learning", "last-uip"),
        ("cdcl", "learning", "decision"),
        ("cdcl", "backjump", "one-level"),
        ("cdcl", "minimize", "on"),
        ("cdcl", "heuristic", "vsids"),
    ],
)
def test_a_trace_is_refused_under_the_settings_of_another_run(algorithm, setting, value):
    variables = 20 if algorithm == "cdcl" else 6
    clauses = [*random_ksat(random.Random(1), variables, 5 * variables), [variables + 1, 1, 2]]
    usual = list(sattrail.trace(clauses, algorithm))
    other = list(sattrail.trace(clauses, algorithm, {setting: value}))
    assert judge(usual) == judge(other)
    assert is_refused([usual[0], *other[1:]])
    assert is_refused([other[0], *usual[1:]])


def test_forgetting_an_input_clause_is_refused():
    events = list(sattrail.trace(pigeonhole(2), "cdcl", {"forget": "lbd"}))
    with pytest.raises(IllegalStepError, match=r"step 1, .*it is a learned clause"):
        judge([events[0], {"type": "forget", "clause": 1}, *events[1:]])
