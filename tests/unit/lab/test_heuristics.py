from random import Random

import pytest

import sattrail
from sattrail.errors import HeuristicError
from sattrail.lab.heuristics import compile_heuristic
from sattrail.lab.starters import STARTERS
from tests.support.oracle import awkward_clauses, truth_table_verdict


@pytest.mark.parametrize("algorithm", ["dpll-sets", "dpll", "watched", "cdcl", "cdcl-modern"])
@pytest.mark.parametrize("starter", STARTERS)
def test_a_starter_makes_only_legal_picks_and_keeps_the_verdict(starter, algorithm):
    rng, choose = Random(3), compile_heuristic(STARTERS[starter])
    for _ in range(25):
        clauses = awkward_clauses(rng)
        result = sattrail.solve(clauses, algorithm=algorithm, heuristic=choose)
        assert result.verdict == truth_table_verdict(clauses)


def test_the_compiled_function_makes_the_decisions():
    choose = compile_heuristic(STARTERS["Last variable, true"])
    events = sattrail.trace("a | b | c", algorithm="cdcl", heuristic=choose)
    assert next(event["literal"] for event in events if event["type"] == "decide") == 3


@pytest.mark.parametrize(
    ("code", "line", "cause"),
    [
        ("def choose(state):\n    return (1", 2, "SyntaxError: '(' was never closed"),
        ("def choose(state):\nreturn 1", 2, "IndentationError"),
        ("\nimport nothing_like_it", 2, "ModuleNotFoundError"),
        ("raise SystemExit", 1, "SystemExit"),
        ("\n\ndef choose():\n    pass", 3, "must take one argument"),
        ("def pick(state):\n    pass", None, "def choose(state)"),
        ("def inner():\n    return 1 / 0\ndef choose(state):\n    return inner()", 2, "Zero"),
        ("def choose(state):\n    return 99", None, "99, which is not a literal"),
    ],
)
def test_a_faulty_heuristic_is_told_by_line_and_cause(code, line, cause):
    with pytest.raises(HeuristicError) as caught:
        sattrail.solve("a | b", algorithm="cdcl", heuristic=compile_heuristic(code))
    assert caught.value.line == line
    assert cause in str(caught.value)
