"""Figures in a page of another origin. The site's host sends no CORS headers."""

import pytest
from playwright.sync_api import expect

from tests.support.browser import PHONE, axe_violations, link
from tests.support.main_job import FORMULA, TRAIL, assert_shows_the_answer, assert_solves_a_formula
from tests.support.player import press, textbox, trail
from tooling.server import serving

HOSTILE_STYLES = """<style>
  html { font-size: 40px }
  * { color: lime !important; letter-spacing: 9px; text-transform: uppercase; font: 30px serif }
  button, div, span { display: none }
</style>"""

LOOKS = """(figure) => [...figure.shadowRoot.querySelectorAll(".sattrail, button")].map((part) => {
  const { color, display, font, letterSpacing, textTransform } = getComputedStyle(part);
  return [color, display, font, letterSpacing, textTransform];
})"""


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    with serving(folder) as url:
        yield folder, url.replace("127.0.0.1", "localhost")


@pytest.fixture
def show(page, course, site_url, request):
    """Opens a course page with the given body, and gives its figures."""
    folder, url = course

    def open_course(body, head=f'<script src="{site_url}sat-trail.js"></script>'):
        # No charset is declared on purpose: the script must not depend on the page's.
        (folder / f"{request.node.name}.htm").write_text(f"<!doctype html>{head}<body>{body}")
        page.goto(f"{url}{request.node.name}.htm")
        return page.locator("sat-trail")

    return open_course


def test_an_iframe_works_under_the_sandbox_of_a_learning_platform(page, show, site_url):
    address = site_url + link(input="a & !a", step="end", embed=1)
    show(f'<iframe sandbox="allow-scripts" width="800" height="500" src="{address}"></iframe>', "")
    frame = page.frame_locator("iframe")
    expect(frame.locator("[data-verdict]")).to_have_attribute("data-verdict", "UNSAT")
    assert_solves_a_formula(frame)


def test_ten_figures_share_one_python_which_starts_only_when_needed(page, show):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    last = '<p style="height: 200vh"></p><sat-trail algorithm="dpll" step="end">a & !a</sat-trail>'
    figures = show(f"<sat-trail>{FORMULA}</sat-trail>" * 9 + last)
    expect(figures.locator(".cm-content")).to_have_count(10)
    assert not page.workers
    assert not [url for url in requests if "/python/" in url]

    figures.last.scroll_into_view_if_needed()
    expect(figures.last.locator("[data-verdict]")).to_have_attribute("data-verdict", "UNSAT")
    press(figures.first, "Run")
    assert_shows_the_answer(figures.first)
    assert trail(figures.nth(1)) == []
    assert len(page.workers) == 1


def test_a_figure_follows_its_attributes_sizes_itself_and_takes_keys_only_when_focused(page, show):
    figures = show(
        f'<sat-trail id="one" algorithm="dpll" pure-literals="off" step="2" readonly>{FORMULA}'
        "</sat-trail><script>keys = []; onkeydown = (event) => keys.push(event.key)</script>"
    )
    literals = figures.locator("[data-literal]")
    expect(literals).to_have_count(2)
    expect(textbox(figures)).not_to_be_editable()

    page.keyboard.press("ArrowRight")
    figures.get_by_role("button", name="Step back").focus()
    page.keyboard.press("ArrowLeft")
    expect(literals).to_have_count(1)
    assert page.evaluate("keys") == ["ArrowRight"]

    full_height = figures.bounding_box()["height"]
    page.evaluate("one.setAttribute('panels', 'trail'); one.setAttribute('step', 'end')")
    expect(literals).to_have_count(len(TRAIL))
    expect(textbox(figures)).to_have_count(0)
    assert 0 < figures.bounding_box()["height"] < full_height


def test_styles_neither_enter_nor_leave_a_figure(page, show):
    figures = show("<button id=own>Own</button><sat-trail>a & b</sat-trail>")
    expect(figures.locator(".cm-content")).to_be_visible()
    assert page.evaluate("document.styleSheets.length + document.adoptedStyleSheets.length") == 0
    before = figures.evaluate(LOOKS)
    page.evaluate("(html) => document.head.insertAdjacentHTML('beforeend', html)", HOSTILE_STYLES)
    expect(page.locator("#own")).to_be_hidden()
    assert figures.evaluate(LOOKS) == before


def test_a_wrong_attribute_is_named_and_the_input_is_kept(show):
    figures = show('<sat-trail algorithm="dpl">a &lt;-> b</sat-trail>')
    expect(figures.get_by_role("alert")).to_contain_text("“dpl”")
    expect(textbox(figures)).to_have_text("a <-> b")


def test_the_sample_course_page_runs_its_figures_and_fits_a_phone(page):
    page.goto("course.html")
    figures = page.locator("sat-trail")
    expect(figures).to_have_count(3)
    for figure in figures.all():
        figure.scroll_into_view_if_needed()
        expect(figure.locator("[data-literal]").first).to_be_visible()
    assert axe_violations(page) == []
    page.set_viewport_size(PHONE)
    page.wait_for_function("document.documentElement.scrollWidth <= innerWidth")
