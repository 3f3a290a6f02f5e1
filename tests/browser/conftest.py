"""Fixtures for tests of the built site. `page.goto("index.html#v=1&…")` is relative to it."""

import pytest

from tests.support.browser import launched_chromium, new_context, served_site, watch


@pytest.fixture(scope="session")
def site_url():
    with served_site() as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    with launched_chromium() as chromium:
        yield chromium


@pytest.fixture(scope="session")
def context(browser, site_url):
    """One browser profile for all tests, so that Python starts from its snapshot."""
    shared = new_context(browser, base_url=site_url)
    shared.grant_permissions(["clipboard-read", "clipboard-write"])
    yield shared
    shared.close()


@pytest.fixture
def page(context):
    """A blank tab. An uncaught error or a request to another host fails the test."""
    tab = context.new_page()
    faults = watch(tab)
    yield tab
    tab.close()
    assert faults == []


@pytest.fixture(scope="module")
def _module_tab(context):
    tab = context.new_page()
    faults = watch(tab)
    tab.goto("index.html")
    yield tab, faults
    tab.close()


@pytest.fixture
def app(_module_tab):
    """The page, loaded once for a whole test file and watched like `page`."""
    tab, faults = _module_tab
    yield tab
    found = faults.copy()
    faults.clear()
    assert found == []


@pytest.fixture
def new_page(browser, site_url):
    """Opens watched tabs, each in a new profile made with the given Playwright options."""
    opened = []

    def open_tab(**options):
        tab = new_context(browser, **{"base_url": site_url} | options).new_page()
        opened.append((tab, watch(tab)))
        return tab

    yield open_tab
    for tab, _ in opened:
        tab.context.close()
    assert [fault for _, faults in opened for fault in faults] == []
