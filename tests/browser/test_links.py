"""Links: the stored ones open their moments, and reload and Back lose nothing."""

import json
import random

import pytest
from playwright.sync_api import expect

from tests.support.oracle import dimacs, random_ksat
from tests.support.player import (
    BACKJUMP,
    button,
    expect_step,
    open_link,
    paste,
    show,
    textbox,
    trail,
)
from tooling.project import ROOT

STORED = json.loads((ROOT / "tests/fixtures/links-v1.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("stored", STORED, ids=lambda stored: stored["about"])
def test_a_stored_link_opens_its_moment(app, stored):
    open_link(app, stored["fragment"])
    expect(app.locator(".sentence")).to_be_visible()
    expect_step(app, stored["step"])
    assert trail(app) == stored["trail"]
    expect(app.get_by_role("tab", selected=True)).to_have_text(stored["picture"])
    expect(app.locator("[data-verdict]")).to_have_count(int("verdict" in stored))
    if "verdict" in stored:
        expect(app.locator("[data-verdict]")).to_have_attribute("data-verdict", stored["verdict"])


def test_reload_keeps_the_moment_the_view_and_text_that_was_not_run(app):
    show(app, input=BACKJUMP, phase="true")
    app.get_by_role("tab", name="Search tree").click()
    for _ in range(3):
        button(app, "Step forward").click()
    before = trail(app)
    paste(app, "half & (typed")
    app.wait_for_function("history.state?.draft === 'half & (typed'")
    app.reload()
    expect_step(app, 3)
    assert trail(app) == before == [1, 2, 3]
    expect(app.get_by_role("tab", selected=True)).to_have_text("Search tree")
    expect(textbox(app)).to_have_text("half & (typed")


def test_back_returns_to_the_earlier_run_at_its_step(app):
    show(app, input=BACKJUMP, step=4)
    paste(app, "p & q")
    button(app, "Run").click()
    button(app, "Go to end").click()
    app.wait_for_url("**/*step=3")
    app.go_back()
    expect_step(app, 4)
    expect(textbox(app)).to_have_text(BACKJUMP)
    app.go_forward()
    expect(app.locator("[data-verdict]")).to_have_attribute("data-verdict", "SAT")


def test_share_packs_long_input_into_a_link_that_opens(app):
    show(app, input=dimacs(random_ksat(random.Random(4), 60, 250)), algorithm="watched", step=90)
    before = trail(app)
    button(app, "Share").click()
    expect(app.get_by_label("Link to this moment")).not_to_have_value("")
    button(app, "Copy link").click()
    url = app.evaluate("navigator.clipboard.readText()")
    app.keyboard.press("Escape")
    assert "packed=" in url
    open_link(app, url[url.index("#") :])
    expect_step(app, 90)
    assert trail(app) == before


def test_input_too_long_for_the_address_still_survives_a_reload(app):
    show(app, input="a")
    paste(app, "p cnf 1 1\n-1 0\n" + "c padding padding padding padding\n" * 7000)
    button(app, "Just the answer").click()
    app.wait_for_url("**/*local=1")
    app.reload()
    expect(app.locator("[data-verdict]")).to_have_attribute("data-verdict", "SAT")
    expect(app.locator(".clause-row .clause")).to_have_text(["¬x1"])


def test_a_newer_link_gets_a_message_and_its_input_is_kept(app):
    open_link(app, "#v=2&input=p%20%7C%20q")
    expect(app.get_by_role("alert")).to_contain_text("made by a newer sattrail")
    expect(textbox(app)).to_have_text("p | q")


def test_back_from_an_example_brings_back_text_that_was_not_run(app):
    show(app, input="a")
    paste(app, "my & homework")
    button(app, "Examples").click()
    app.get_by_role("button", name="Two watches").click()
    app.wait_for_url("**/*algorithm=watched")
    app.go_back()
    expect(textbox(app)).to_have_text("my & homework")
