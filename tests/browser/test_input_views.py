"""The pictures of the input itself, against examples worked on paper."""

from playwright.sync_api import expect

from tests.support.browser import axe_violations, link
from tests.support.large_inputs import iff_chain


def show(app, **keys):
    app.goto("index.html" + link(**keys))


def test_distribution_shows_each_stage_and_marks_a_clauses_subformula_in_all(app):
    show(app, input="s & (!(p -> q) | r)", view="cnf")
    expect(app.locator(".conversion-formula")).to_have_text(
        ["s ∧ (¬(p → q) ∨ r)", "s ∧ (¬(¬p ∨ q) ∨ r)", "s ∧ ((p ∧ ¬q) ∨ r)"]
    )
    clauses = app.locator(".conversion-clauses li")
    expect(clauses).to_have_text(["C1 s", "C2 p ∨ r", "C3 ¬q ∨ r"])
    clauses.last.hover()
    expect(app.locator(".conversion mark")).to_have_text(
        ["(¬(p → q) ∨ r)", "(¬(¬p ∨ q) ∨ r)", "((p ∧ ¬q) ∨ r)"]
    )
    assert axe_violations(app) == []
    app.mouse.move(0, 0)


def test_tseitins_definitions_can_be_followed_by_keyboard(app):
    show(app, input="(a & b) | c", cnf="tseitin", view="cnf")
    expect(app.locator(".conversion-source")).to_have_text(
        ["t1 ↔ (a ∧ b)", "t2 ↔ (t1 ∨ c)", "(a ∧ b) ∨ c must hold"]
    )
    app.locator(".conversion-result").press("ArrowDown")
    expect(app.locator(".conversion mark")).to_have_text("(a ∧ b)")
    expect(app.locator(".conversion [aria-current] li")).to_have_text(
        ["C1 ¬t1 ∨ a", "C2 ¬t1 ∨ b", "C3 t1 ∨ ¬a ∨ ¬b"]
    )


def test_a_long_conversion_says_what_it_leaves_out(app):
    show(app, input=iff_chain(200), view="cnf")
    expect(app.locator(".conversion-note")).to_contain_text("first 200 of 801 clauses")
    expect(app.locator(".conversion-formula")).to_contain_text("the rest is not shown")


def test_the_truth_table_marks_the_models_and_the_rows_that_the_trail_allows(app):
    show(app, input="(a | !b) <-> c", view="table", algorithm="cdcl", step=1)
    table = app.locator(".truth-table")
    expect(table.get_by_role("columnheader")).to_have_text(
        ["a", "b", "c", "a ∨ ¬b", "(a ∨ ¬b) ↔ c", "Remark"]
    )
    a_false = ["FFFTF", "FFTTTmodel", "FTFFTmodel", "FTTFF"]
    a_true = ["TFFTF", "TFTTTmodel", "TTFTF", "TTTTTmodel"]
    expect(table.locator("tbody tr")).to_have_text(a_false + a_true)
    expect(table.locator("[aria-current]")).to_have_text(a_false)
    assert axe_violations(app) == []


def test_the_truth_table_of_an_entailment_marks_its_counterexample(app):
    show(app, input="p -> q, q |= p", view="table")
    expect(app.locator(".truth-table tbody tr")).to_have_text(
        ["FFTFFT", "FTTTFFcounterexample", "TFFFTT", "TTTTTT"]
    )
