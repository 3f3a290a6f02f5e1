"""Deep and long inputs under Pyodide, where one deep recursion would end the worker."""

import pytest
from playwright.sync_api import expect

from tests.support.large_inputs import LARGE_INPUTS
from tests.support.player import paste


@pytest.mark.parametrize(("make", "size", "verdict"), LARGE_INPUTS)
def test_a_large_input_gets_its_answer(app, make, size, verdict):
    paste(app, make(size))
    app.get_by_role("button", name="Just the answer").click()
    expect(app.locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)


@pytest.mark.parametrize(
    ("text", "limit"),
    [("(" * 100_001, "100,000 levels"), ("p cnf 2000001 0", "2,000,000 variables")],
    ids=["nesting", "variables"],
)
def test_input_past_a_limit_is_refused(app, text, limit):
    paste(app, text)
    expect(app.locator(".editor").get_by_role("alert")).to_contain_text(limit)
