"""Takes the README's screenshot from the built site: `python3 build.py screenshot`."""

from playwright.sync_api import expect

from tests.support.browser import launched_chromium, new_context, served_site
from tooling.project import ROOT

if __name__ == "__main__":
    with served_site() as url, launched_chromium() as browser:
        page = new_context(browser, device_scale_factor=1.5).new_page()
        page.goto(url + "index.html#v=1&step=12")
        expect(page.locator(".python-loading progress")).to_be_visible()
        expect(page.locator(".python-loading progress")).to_have_count(0)
        page.screenshot(path=ROOT / "docs" / "screenshot.png")
