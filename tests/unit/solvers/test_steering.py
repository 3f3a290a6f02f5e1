"""Settings, the user's own decisions, and the user's own heuristic."""

import pytest

import sattrail

FORMULA = "(a | b | c) & (!a | !b) & (c | d | e)"


def decisions(algorithm="cdcl", settings=None, **options):
    events = sattrail.trace(FORMULA, algorithm, settings, **options)
    return [(event["literal"], event.get("by")) for event in events if event["type"] == "decide"]


@pytest.mark.parametrize(
    ("algorithm", "settings", "message"),
    [
        ("dpl", {}, "no algorithm 'dpl'.*dpll"),
        ("dpll", {"learning": "decision"}, "dpll has no setting 'learning'"),
        ("dpll", {"heuristic": "vsids"}, "needs conflict analysis"),
        ("cdcl", {"restarts": "often"}, "Choose from: off, luby, glucose"),
        ("cdcl", {"seed": "x"}, "whole number"),
        ("cdcl", {"variable-order": "a,z"}, "names z, but the input has no such variable"),
        ("cdcl", {"decisions": "-z"}, "names z"),
    ],
)
def test_a_bad_setting_is_refused_before_the_first_event(algorithm, settings, message):
    with pytest.raises(sattrail.SettingsError, match=message):
        sattrail.trace(FORMULA, algorithm, settings)


def test_settings_may_be_python_values():
    settings = {"phase": True, "minimize": True, "seed": 7, "variable-order": ["e", "d"]}
    start = next(sattrail.trace(FORMULA, "cdcl", settings))
    assert [start["settings"][name] for name in settings] == ["true", "on", "7", "e,d"]


def test_cdcl_modern_hands_a_setting_that_it_lacks_to_the_textbook_code():
    assert (
        next(sattrail.trace(FORMULA, "cdcl-modern", {"restarts": "luby"}))["engine"]
        == "cdcl-modern"
    )
    assert (
        next(sattrail.trace(FORMULA, "cdcl-modern", {"learning": "decision"}))["engine"] == "cdcl"
    )


@pytest.mark.parametrize("algorithm", ["watched", "cdcl", "cdcl-modern"])
def test_the_users_decisions_are_taken_in_turn(algorithm):
    assert decisions(algorithm, {"decisions": "-e, a"})[:2] == [(-5, "user"), (1, "user")]


def test_a_numbered_decision_leaves_the_others_to_the_solver():
    assert decisions(settings={"decisions": "2:d"})[:3] == [(-1, None), (4, "user"), (-2, None)]


def test_the_user_picks_the_variable_that_dp_eliminates():
    events = sattrail.trace("(a | b) & (!a | !b)", "dp", {"decisions": "b"})
    assert next(event for event in events if event["type"] == "eliminate")["variable"] == 2


def test_a_decision_on_an_assigned_variable_is_named():
    with pytest.raises(sattrail.HeuristicError, match="Decision 2 is b, but b has a value"):
        decisions(settings={"decisions": "a,b"})


def test_a_heuristic_sees_the_open_clauses_without_their_false_literals():
    views = []

    def last_variable(view):
        views.append((view.trail, view.level, view.unassigned, view.clauses, view.value(5)))
        return -view.unassigned[-1]

    assert decisions(heuristic=last_variable)[:2] == [(-5, "user"), (-4, "user")]
    assert views[1] == ((-5,), 1, (1, 2, 3, 4), ((1, 2, 3), (-1, -2), (3, 4)), False)


@pytest.mark.parametrize("pick", [0, 6, "a", True, 1.0])
def test_a_pick_that_is_no_literal_is_named(pick):
    with pytest.raises(sattrail.HeuristicError, match=f"picked {pick!r}, which is not a literal"):
        decisions(heuristic=lambda view: pick)


def test_a_failing_heuristic_gives_its_line():
    def broken(view):
        return view.unassigned[99]

    with pytest.raises(sattrail.HeuristicError, match="IndexError") as error:
        decisions(heuristic=broken)
    assert error.value.line == broken.__code__.co_firstlineno + 1
