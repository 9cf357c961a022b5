"""A running `sarex demo`, with a browser of its own for each role."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from playwright.sync_api import Browser, Page, sync_playwright

from sarex.language import Language, _, speaking

SEATS = ("controller", "player", "evaluator")
"""In the order in which the demo prints their links."""


@dataclass
class Stage:
    browser: Browser
    language: Language
    root: str
    seats: dict[str, str]
    """Links by role. Any other role is one of the demo's accounts."""
    pages: dict[str, Page] = field(default_factory=dict)

    def __getitem__(self, role: str) -> Page:
        """The role's page, where it was left."""
        if role not in self.pages:
            page = self.browser.new_page(base_url=self.root, locale=self.language, timezone_id="UTC")
            page.goto(self.seats.get(role, f"/demo/{role}"))
            self.pages[role] = page
        return self.pages[role]


def press(page: Page, name: str) -> None:
    """The first button or link that shows this English text, in the stage's language, with or without an icon."""
    named = re.compile(rf"^\W*{re.escape(_(name)).replace('/', '[/]')}\W*$")
    page.get_by_role("button", name=named).or_(page.get_by_role("link", name=named)).first.click()
    page.wait_for_load_state()


@contextmanager
def open_stage(language: Language) -> Iterator[Stage]:
    command = [sys.executable, "-m", "sarex", "demo", "--port", "0", "--no-browser"]
    chromium = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    environment = os.environ | {"SAREX_LANGUAGE": language}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as demo:
        try:
            links = (found[0] for line in demo.stdout or () if (found := re.search(r"\S+/seat/\S+", line)))
            seats = {role: next(links) for role in SEATS}
            with sync_playwright() as playwright, speaking(language):
                browser = playwright.chromium.launch(executable_path=chromium)
                yield Stage(browser, language, seats["player"].partition("/seat/")[0], seats)
        finally:
            demo.terminate()
