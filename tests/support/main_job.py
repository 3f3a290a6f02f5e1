"""The page's main job, for tests of the places where it must work."""

from playwright.sync_api import expect

# Every literal is forced, each by the one before, so all algorithms build the same trail.
FORMULA = "p & (p -> q) & (q -> !r)"
TRAIL = ["1", "2", "-3"]


def textbox(place):
    return place.get_by_role("textbox", name="Formula or CNF")


def press(place, name):
    place.get_by_role("button", name=name, exact=True).click()


def trail(place):
    return place.locator("[data-literal]").evaluate_all("all => all.map(e => e.dataset.literal)")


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
