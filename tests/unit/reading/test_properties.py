"""What holds for all input."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pysat.solvers import Minisat22

from sattrail import InputError
from sattrail.bridge import input as bridge
from sattrail.checking.model import is_model
from sattrail.logic.convert import METHODS, locate_clause, to_cnf
from sattrail.logic.printing import ASCII, UNICODE, format_formula, to_dimacs
from sattrail.reading import from_clauses, read
from sattrail.reading.spellings import KIND_OF
from tests.support.formulas import assignments, spell, trees, value
from tests.support.oracle import awkward_clauses, truth_table_models

seeds = st.integers(0, 10**6)
FRAGMENTS = [
    *KIND_OF,
    *["\n", " ", "a", "v", "x̄", "_", "_{", "#", ".", "c ", "%", "p cnf 2 2\n", "1 ", "-2 ", "0 "]
    * 8,
    *"{}[]()," * 4,
]


def models_of(cnf):
    """Every model by MiniSat, cut down to the input's own variables but not merged."""
    if not all(cnf.clauses):
        return []
    mentions = [[variable, -variable] for variable in cnf.variables]
    models = []
    with Minisat22(bootstrap_with=[*cnf.clauses, *mentions]) as solver:
        for model in solver.enum_models():
            models.append(tuple(model[: cnf.own_variables]))
            if not model:
                break
    return sorted(models)


def as_clause_set(cnf, negation):
    clauses = (", ".join(cnf.spell(each, negation) for each in clause) for clause in cnf.clauses)
    return "{" + ", ".join(f"{{{clause}}}" for clause in clauses) + "}"


def shape(formula):
    shapes = []
    for node in formula.nodes:
        shapes.append((node.operator, node.name, *(shapes[i] for i in node.operands)))
    return shapes[formula.root]


@settings(max_examples=200)
@given(trees, seeds, st.sampled_from(["satisfiable", "valid"]))
def test_every_spelling_and_every_conversion_keeps_exactly_the_models(tree, seed, question):
    problem = read(spell(tree, random.Random(seed)))
    rows = list(assignments(problem.variables))
    expected = [row for names, row in rows if value(tree, names) == (question == "satisfiable")]
    assert [row for _, row in rows if is_model(problem, question, row)] == expected
    for method in METHODS:
        cnf = to_cnf(problem, method, question)
        assert models_of(cnf) == sorted(expected)
        assert all(len(set(clause)) == len(clause) for clause in cnf.clauses)


@settings(max_examples=50)
@given(st.lists(trees, max_size=3), trees, seeds)
def test_the_models_of_an_entailment_are_its_counterexamples(premises, conclusion, seed):
    rng = random.Random(seed)
    problem = read(", ".join(spell(p, rng) for p in premises) + " |= " + spell(conclusion, rng))
    expected = [
        row
        for names, row in assignments(problem.variables)
        if all(value(premise, names) for premise in premises) and not value(conclusion, names)
    ]
    for method in METHODS:
        assert models_of(to_cnf(problem, method)) == sorted(expected)


@given(trees, seeds)
def test_a_printed_formula_is_read_back_the_same(tree, seed):
    problem = read(spell(tree, random.Random(seed)))
    for symbols in (UNICODE, ASCII):
        again = read(format_formula(problem.content, symbols=symbols))
        assert (shape(again.content), again.warnings) == (shape(problem.content), [])


@pytest.mark.parametrize("seed", range(40))
def test_printed_clauses_are_read_back_the_same_in_each_notation(seed):
    clauses = awkward_clauses(random.Random(seed), variables=4)
    cnf = to_cnf(from_clauses(clauses))
    for text in (
        to_dimacs(cnf),
        as_clause_set(cnf, "¬"),
        as_clause_set(cnf, "!"),
        str(clauses),
    ):
        again = to_cnf(read(text))
        assert [list(map(again.spell, clause)) for clause in again.clauses] == [
            list(map(str, dict.fromkeys(clause))) for clause in clauses
        ]


@pytest.mark.parametrize("seed", range(20))
def test_the_counterexamples_of_clauses_are_the_rows_that_are_not_models(seed):
    clauses = awkward_clauses(random.Random(seed), variables=4)[:4]
    problem = from_clauses(clauses)
    models = truth_table_models(clauses, len(problem.variables))
    rows = [row for _, row in assignments(problem.variables)]
    others = [row for row in rows if set(row) not in models]
    assert [row for row in rows if is_model(problem, "valid", [v for v in row if v > 0])] == others
    for method in METHODS:
        assert models_of(to_cnf(problem, method, "valid")) == sorted(others)


@settings(max_examples=600)
@given(st.text() | st.binary() | st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join))
def test_any_text_or_bytes_gives_a_problem_or_an_input_error(source):
    if isinstance(source, str):
        assert all(start < end for start, end, _ in bridge.read(source)["tokens"])
    try:
        problem = read(source)
    except InputError as error:
        assert error.line >= 1 and error.column >= 1 and error.cause
    else:
        for number, _ in enumerate(to_cnf(problem).clauses, 1):
            assert locate_clause(problem, "auto", None, number)[2] > 0
