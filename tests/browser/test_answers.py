"""The verdict and what backs it. Every expected value can be worked out on paper."""

import re
from itertools import product

import dratify
import pytest
from playwright.sync_api import expect

from tests.support.browser import axe_violations, link
from tests.support.oracle import dimacs
from tests.support.proofs import pigeonhole


def answer(app, text, **keys):
    old = app.query_selector("[data-verdict]")
    app.goto("index.html" + link(input=text, step="end", **keys))
    if old:
        app.wait_for_function("old => !old.isConnected", arg=old)
    verdict = app.locator("[data-verdict]")
    expect(verdict).to_have_count(1)
    return verdict


def press(app, name):
    app.get_by_role("button", name=name, exact=True).press("Enter")


def values(verdict):
    return verdict.locator(".chip").evaluate_all("all => all.map((chip) => chip.dataset.value)")


@pytest.mark.parametrize(
    ("text", "keys", "code", "word"),
    [
        ("a & !b", {}, "SAT", "Satisfiable"),
        ("a & !a", {}, "UNSAT", "Unsatisfiable"),
        ("a | !a", {"question": "valid"}, "UNSAT", "Valid"),
        ("a -> b", {"question": "valid"}, "SAT", "Not valid"),
        ("a -> b, a |= b", {}, "UNSAT", "Entailed"),
        ("a -> b, b |= a", {}, "SAT", "Not entailed"),
    ],
)
def test_the_verdict_is_in_the_words_of_the_question(app, text, keys, code, word):
    verdict = answer(app, text, **keys)
    expect(verdict).to_have_attribute("data-verdict", code)
    expect(verdict.get_by_role("heading", level=2)).to_have_text(word)


def test_a_counterexample_is_shown_without_helper_variables(app):
    verdict = answer(app, "rain -> wet, wet | (rain & wet) |= rain", cnf="tseitin")
    expect(verdict.locator(".chip")).to_have_text(["¬rain", "wet"])
    press(app, "Count counterexamples")
    expect(verdict).to_contain_text("Exactly 1 counterexample.")


def test_next_model_gives_each_model_once_and_shows_free_variables(app):
    verdict = answer(app, "a | (b & c)", algorithm="dpll")
    assert values(verdict) == ["true", "free", "free"]
    expect(verdict).to_contain_text("models 1–4")
    assert axe_violations(app) == []
    press(app, "Next model")
    expect(verdict).to_contain_text("model 5")
    assert values(verdict) == ["false", "true", "true"]
    press(app, "Next model")
    expect(verdict).to_contain_text("There is no other model.")
    press(app, "Count models")
    expect(verdict).to_contain_text("Exactly 5 models.")
    press(app, "Previous model")
    expect(verdict).to_contain_text("models 1–4")
    press(app, "Copy")
    expect(verdict).to_contain_text("Copied")
    assert app.evaluate("navigator.clipboard.readText()") == "a -b -c"


def test_a_long_model_is_folded_and_a_huge_count_is_exact(app):
    verdict = answer(app, "p cnf 5000 2\n-1 0\n5000 0", algorithm="dpll")
    assert verdict.bounding_box()["height"] < 110
    press(app, "All 5,000 values…")
    rows = app.get_by_role("dialog").get_by_role("listitem")
    expect(rows.first).to_have_text("x1 false")
    assert rows.count() < 50
    assert axe_violations(app) == []
    app.get_by_label("Values", exact=True).press("End")
    expect(rows.last).to_have_text("x5000 true")
    app.keyboard.press("Escape")
    press(app, "Count models")
    exact = str(2**4998)
    expect(verdict).to_contain_text(f"About {exact[0]}.{exact[1:4]} × 10^{len(exact) - 1} models.")
    press(app, "Copy the exact number")
    expect(verdict).to_contain_text("Copied")
    assert app.evaluate("navigator.clipboard.readText()") == exact


def test_a_count_can_be_cancelled_and_keeps_its_lower_bound(app):
    clauses = [[v, (7 * v) % 211 + 1, -((31 * v) % 211 + 1)] for v in range(1, 212)]
    verdict = answer(app, dimacs(clauses), algorithm="cdcl-modern")
    press(app, "Count models")
    expect(verdict).to_contain_text(re.compile(r"Counting: at least [1-9][\d,.]{3}"))
    press(app, "Cancel the count")
    expect(verdict).to_contain_text(re.compile(r"At least .* models. No exact count"))


def test_a_small_refutation_is_verified_drawn_and_marked_in_the_list(app):
    verdict = answer(app, "a -> b, d | e, b -> c |= a -> c")
    expect(verdict).to_contain_text("Proof verified")
    expect(app.locator("li.used .clause-name")).to_have_text(["C1", "C3", "C4", "C5"])
    press(app, "Show why")
    edges = app.locator("[data-edge]")
    expect(edges).to_have_count(6)
    assert set(edges.evaluate_all("all => all.map((edge) => edge.dataset.edge)")) == {
        *("a → b", "¬a ∨ b → b"),
        *("b → c", "¬b ∨ c → c"),
        *("c → □", "¬c → □"),
    }
    assert axe_violations(app) == []
    press(app, "Show as text")
    lines = app.get_by_label("Resolution refutation, as text").get_by_role("listitem")
    expect(lines.last).to_have_text(re.compile(r"□ from lines \d and \d, on c"))
    press(app, "Step back")
    expect(verdict).to_have_count(0)
    expect(app.locator("li.used")).to_have_count(0)


def test_each_drawn_clause_is_the_resolvent_of_the_two_that_point_to_it(app):
    text = ", ".join(f"{p}p | {q}q | {r}r" for p, q, r in product(("", "!"), repeat=3))
    answer(app, text, view="proof")
    expect(app.locator('[data-node="□"]')).to_be_visible()
    parents = {}
    for edge in app.locator("[data-edge]").evaluate_all("all => all.map((e) => e.dataset.edge)"):
        parent, child = (frozenset(clause.split(" ∨ ")) - {"□"} for clause in edge.split(" → "))
        parents.setdefault(child, []).append(parent)
    assert len(parents) >= 7
    for child, (one, other) in parents.items():
        positive, negative = sorted((one | other) - child)
        assert negative == f"¬{positive}"
        assert child < one | other
        assert all(len(parent) == 3 or parent in parents for parent in (one, other))


def test_the_downloaded_proof_and_cnf_satisfy_an_outside_checker(app):
    verdict = answer(app, dimacs(pigeonhole(4)), view="proof")
    expect(verdict).to_contain_text("Proof verified")
    expect(app.get_by_text("It rests on 45 of the 45 clauses")).to_be_visible()
    files = []
    for name in ("Its CNF", "Download proof"):
        with app.expect_download() as download:
            press(app, name)
        files.append(download.value.path().read_text())
    assert dratify.check_proof(dratify.parse_dimacs(files[0]), files[1]).ok


def test_the_verdict_comes_first_and_a_skipped_check_is_not_called_verified(app):
    # Skip as soon as the button exists, before Python can have answered.
    app.evaluate(
        """new MutationObserver((_, observer) => {
          if (!document.querySelector('[data-verdict="UNSAT"] [data-check="proving"]')) return;
          observer.disconnect();
          document.querySelector("[data-check] button").click();
        }).observe(document.body, { childList: true, subtree: true })"""
    )
    verdict = answer(app, dimacs(pigeonhole(3)))
    expect(verdict).to_contain_text("Not checked.")
    expect(verdict).not_to_contain_text("verified", ignore_case=True)
    press(app, "Check again")
    expect(verdict).to_contain_text("Proof verified")
