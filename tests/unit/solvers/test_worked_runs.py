"""Runs that were worked out from the rules in docs/algorithms.md, step by step."""

import pytest

import sattrail

BACKJUMP = "(a | e) & (b | h) & (c | d) & (!d | !e | f) & (!d | g) & (!f | !g) & (!c | d | !h)"


def steps(problem, algorithm, only=None, **settings):
    """The run in a short notation, such as "decide -a", "propagate b C2" and "learn -d -e"."""
    start, *events = sattrail.trace(problem, algorithm, settings)

    def spell(literal):
        return "-" * (literal < 0) + start["variables"][abs(literal) - 1]

    def line(event):
        literals = event.get("literals", [event["literal"]] if "literal" in event else [])
        words = [event["type"], *map(spell, literals)]
        if event["type"] in ("propagate", "conflict", "visit"):
            words.append(f"C{event['clause']}")
        words += [str(event[key]) for key in ("keep", "outcome", "rule", "verdict") if key in event]
        return " ".join(words)

    return [line(event) for event in events if only is None or event["type"] in only]


def test_dpll_flips_the_latest_untried_decision_and_uses_pure_literals():
    formula = "(a|b|c) & (a|b|!c) & (a|!b|d) & (a|!b|!d) & (!a|c|d) & (!a|!c|!d) & (!a|b|!c)"
    assert steps(formula, "dpll") == [
        *("decide -a", "decide -b", "propagate c C1", "conflict C2", "backtrack 1"),
        *("flip b", "propagate d C3", "conflict C4", "backtrack 0"),
        *("flip a", "pure b", "decide -c", "propagate d C5", "result SAT"),
    ]


@pytest.mark.parametrize("algorithm", ["dpll-sets", "dpll", "watched", "cdcl"])
def test_the_lowest_unit_goes_first_and_a_conflict_before_any_unit(algorithm):
    trail = steps("(!a | c) & a & b & !a", algorithm, only=("propagate", "conflict"))
    assert trail == ["propagate a C2", "conflict C4"]


def test_variables_are_decided_in_natural_order():
    assert steps("X10 | X2 | X9", "cdcl", only="decide") == ["decide -X2", "decide -X9"]


def test_plain_backtracking_finds_conflicts_only_by_trying():
    assert steps("a & !b", "dpll", **{"unit-propagation": "off", "pure-literals": "off"}) == [
        *("decide -a", "conflict C1", "backtrack 0", "flip a", "decide -b", "result SAT")
    ]


def test_a_visit_ends_in_each_of_its_four_ways():
    assert steps("(a | b | c) & (!a | b) & (b | !c)", "watched")[:9] == [
        *("decide -a", "visit a C1 moved", "decide -b"),
        *("visit b C1 unit", "visit b C2 satisfied", "visit b C3 unit"),
        *("propagate c C1", "visit -c C3 conflict", "conflict C3"),
    ]


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, ["learn -d -e", "backtrack 2"]),
        ({"backjump": "one-level"}, ["learn -d -e", "backtrack 4"]),
        ({"learning": "last-uip"}, ["learn c -e", "backtrack 2"]),
        ({"learning": "decision"}, ["learn c a", "backtrack 2"]),
    ],
)
def test_each_learning_scheme_stops_where_it_should(settings, expected):
    assert steps(BACKJUMP, "cdcl", only=("learn", "backtrack"), **settings)[:2] == expected


def test_minimizing_drops_a_literal_that_another_implies():
    formula = "(a | x) & (a | b | !x | y) & (a | b | !x | !y)"
    assert steps(formula, "cdcl", only="learn") == ["learn b -x a"]
    assert steps(formula, "cdcl", only="learn", minimize="on") == ["learn b a"]


@pytest.mark.parametrize(
    ("settings", "first"),
    [
        ({}, "-a"),
        ({"phase": "true"}, "a"),
        ({"variable-order": "d, b"}, "-d"),
        ({"heuristic": "first-literal"}, "e"),
        ({"heuristic": "dlis"}, "b"),  # In three clauses.
        ({"heuristic": "moms"}, "-c"),  # In both binary clauses, like d, but earlier.
        ({"heuristic": "jeroslow-wang"}, "d"),  # 1/4 + 1/4, against 3/16 for b.
    ],
)
def test_each_heuristic_makes_its_own_first_decision(settings, first):
    formula = "(e | b | a | f) & (b | !a | !e | f) & (b | a | !e | !f) & (c | d) & (!c | d)"
    assert steps(formula, "cdcl", only="decide", **settings)[0] == f"decide {first}"


def test_a_saved_phase_repeats_the_last_value():
    # f was true when the backjump undid it.
    assert steps(BACKJUMP, "cdcl", only="decide")[-1] == "decide -f"
    assert steps(BACKJUMP, "cdcl", only="decide", phase="saved")[-1] == "decide f"


def test_dp_never_resolves_with_a_tautology():
    assert steps("{{a, -a, b}, {a, c}, {-a, -c}}", "dp") == [
        *("strike tautology", "eliminate", "discard -c c tautology", "strike eliminated"),
        *("assign -c vanished", "assign a forced", "result SAT"),
    ]


def test_dp_can_pick_the_variable_with_the_fewest_resolvents():
    formula = "{{a, b}, {a, c}, {-a, -b}, {-a, -c}}"
    for order, variable in (("index", 1), ("fewest-resolvents", 2)):
        events = sattrail.trace(formula, "dp", {"order": order})
        assert next(e for e in events if e["type"] == "eliminate")["variable"] == variable


def test_2sat_shows_both_paths_of_a_contradiction():
    formula = "(a | b) & (a | !b) & (!a | c) & (!a | !c)"
    assert steps(formula, "2sat", only="path") == ["path a c -a", "path -a b a"]


def test_2sat_refuses_a_wide_clause_by_name_and_place():
    with pytest.raises(sattrail.InputError, match=r"C2 \(a ∨ ¬b ∨ c\).*another algorithm") as error:
        sattrail.solve("a | b\na | !b | c", "2sat")
    assert error.value.line == 2
    assert sattrail.solve("a | b | a", "2sat").verdict == "SAT"
