"""Links depend on the order of clauses and literals, so these are conversions as done on paper."""

import pytest

from sattrail.bridge import input as bridge
from sattrail.checking.model import is_model
from sattrail.cli import main
from sattrail.errors import SettingsError
from sattrail.logic.convert import locate_clause, to_cnf
from sattrail.reading import read
from tests.support.large_inputs import disjunction_of_conjunctions, iff_chain


def clauses_of(text, method):
    cnf = to_cnf(read(text), method)
    return ", ".join(" ".join(map(cnf.spell, clause)) or "□" for clause in cnf.clauses)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("((X1 | !(X2)) <-> X3)", "-X1 X3, X2 X3, X1 -X2 -X3"),
        ("(a & b) | (c & d)", "a c, a d, b c, b d"),
        ("a xor b", "a b, -a -b"),
        ("!(a <-> b)", "a b, -b -a"),
        ("!(a -> (b | !c))", "a, -b, c"),
        ("p -> q, q -> r |= p -> r", "-p q, -q r, p, -r"),
        ("(a | FALSE) & (b | TRUE)", "a"),
        ("a & FALSE", "□"),
    ],
)
def test_distribution_multiplies_out_from_left_to_right(text, expected):
    assert clauses_of(text, "distribute") == clauses_of(text, "auto") == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(a & b) | c", "-t1 a, -t1 b, t1 -a -b, -t2 t1 c, t2 -t1, t2 -c, t2"),
        ("!(a & (b & !c))", "-t1 a, -t1 b, -t1 -c, t1 -a -b c, -t1"),
        ("a -> b, c, a -> b", "-t1 -a b, t1 a, t1 -b, t1, c, t1"),
        ("a <-> b", "-t1 -a b, -t1 a -b, t1 a b, t1 -a -b, t1"),
        ("a xor b", "-t1 a b, -t1 -a -b, t1 -a b, t1 a -b, t1"),
    ],
)
def test_tseitin_defines_each_subformula_once_from_the_inside_out(text, expected):
    assert clauses_of(text, "tseitin") == expected


@pytest.mark.parametrize("method", ["auto", "distribute", "tseitin"])
def test_a_formula_in_cnf_keeps_its_clauses_and_their_order(method):
    assert clauses_of("(b | !a | b) & (a | !a) & (c & (b | !a))", method) == "b -a, a -a, c, b -a"


def test_auto_turns_to_tseitin_when_distribution_would_not_stay_small():
    assert len(to_cnf(read(disjunction_of_conjunctions(5))).clauses) == 2**5
    assert to_cnf(read(disjunction_of_conjunctions(6))).names[-1] == "t7"


@pytest.mark.parametrize(
    "text", [disjunction_of_conjunctions(3000), iff_chain(200)], ids=["or", "iff"]
)
def test_a_distribution_that_would_explode_is_refused_with_advice(text):
    with pytest.raises(SettingsError, match="cnf=tseitin"):
        to_cnf(read(text), "distribute")


def test_helpers_are_named_unlike_any_of_the_users_variables():
    assert to_cnf(read("T_7 -> x"), "tseitin").names == ["T_7", "x", "h1"]
    assert to_cnf(read("t1 xor (h1 & aux1)"), "tseitin").names[3:] == ["aux1x1", "aux1x2"]


@pytest.mark.parametrize(
    ("text", "number", "place"),
    [
        ("a &\n  (b | c | d)", 2, (2, 4, 9)),
        ("a, !(b & c)", 2, (1, 4, 8)),
        ("{{a},\n {b, c}}", 2, (2, 2, 6)),
        ("c 1 0\np cnf 3 2\n1 0 2\n3 0", 2, (3, 5, 5)),
        ("p cnf 3 2\n1\n 2 3\n", 2, (3, 2, 3)),
    ],
)
def test_a_clause_is_traced_back_to_its_text(text, number, place):
    assert locate_clause(read(text), "auto", None, number) == place


def test_an_assignment_with_both_signs_of_a_variable_is_no_model():
    assert not is_model(read("{a}, {-a}"), "satisfiable", [1, -1])


def test_the_cnf_command_explains_names_and_helpers_in_comments(capsys):
    assert main(["cnf", "-e", "киша -> wet", "--valid", "--set", "cnf=tseitin"]) == 0
    assert capsys.readouterr().out.splitlines() == [
        "c The models of these clauses are the counterexamples.",
        "c t1 <-> (киша -> wet)",
        *["c 1 wet", "c 2 киша", "c 3 t1"],
        *["p cnf 3 4", "-3 -2 1 0", "3 2 0", "3 -1 0", "-3 0"],
    ]


def test_the_cnf_command_mends_a_sloppy_dimacs_file(capsys):
    assert main(["cnf", "-e", "p cnf 1 5\n1 1\n2 0 -1"]) == 0
    assert capsys.readouterr().out == "p cnf 2 2\n1 2 0\n-1 0\n"


def test_the_page_is_given_each_stage_that_changes_the_formula():
    stages = bridge.conversion("(a | 0) -> b", "distribute", "valid")["stages"]
    assert [(s["step"], "".join(piece[0] for piece in s["pieces"])) for s in stages] == [
        ("read", "(a ∨ ⊥) → b"),
        ("negate", "¬((a ∨ ⊥) → b)"),
        ("arrows", "¬(¬(a ∨ ⊥) ∨ b)"),
        ("negations", "(a ∨ ⊥) ∧ ¬b"),
        ("constants", "a ∧ ¬b"),
    ]


def test_the_picture_of_a_huge_conversion_is_cut_short():
    picture = bridge.conversion(iff_chain(200))
    assert picture["stages"][0]["cut"]
    assert sum(len(part["clauses"]) for part in picture["parts"]) == 200
    assert picture["clause_count"] == 200 * 4 + 1


def test_colours_are_placed_as_javascript_counts_characters():
    assert bridge.read("𝑝 v v #")["tokens"] == [(3, 4, "operator"), (7, 8, "comment")]


def test_a_truth_table_has_a_column_for_each_distinct_subformula_up_to_eight_variables():
    table = bridge.truth_table("(a & !b) | !(a & !b)")
    assert table["subformulas"] == ["a ∧ ¬b", "¬(a ∧ ¬b)"]
    assert table["rows"] == [[0, 0, 0, 1, 1], [0, 1, 0, 1, 1], [1, 0, 1, 0, 1], [1, 1, 0, 1, 1]]
    assert len(bridge.truth_table(iff_chain(7))["rows"]) == 256
    assert bridge.truth_table(iff_chain(8)) is None
