"""The page's main job, for tests of the places where it must work."""

from playwright.sync_api import expect

from tests.support.player import press, textbox, trail

# Every literal is forced, each by the one before, so all algorithms build the same trail.
FORMULA = "p & (p -> q) & (q -> !r)"
TRAIL = [1, 2, -3]


def enter(place, formula=FORMULA):
    textbox(place).fill(formula)
    press(place, "Run")


def assert_shows_the_answer(place):
    press(place, "Go to end")
    expect(place.locator("[data-verdict]")).to_have_attribute("data-verdict", "SAT")
    assert trail(place) == TRAIL


def assert_solves_a_formula(place):
    """`place` is a page, a frame or a figure."""
    enter(place)
    assert_shows_the_answer(place)
