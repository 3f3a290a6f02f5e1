"""How long each ready-made experiment takes in the page, from the click to the last formula."""

import os
from time import perf_counter

from sattrail.lab.ready_made import READY_MADE
from tests.support.browser import launched_chromium, link, new_context, served_site

PATIENCE_MS = 600_000


def main():
    print(f"{os.cpu_count()} cores")
    with served_site() as url, launched_chromium() as browser:
        page = new_context(browser).new_page()
        page.goto(f"{url}index.html{link(page='lab')}")
        for ready in READY_MADE:
            started = perf_counter()
            page.get_by_role("button", name=ready.title).click()
            page.wait_for_selector("[data-experiment=running]")
            page.wait_for_selector("[data-experiment=finished]", timeout=PATIENCE_MS)
            print(f"{ready.title:26}{perf_counter() - started:6.1f} s", flush=True)
