"""What templates would otherwise work out again for every page."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache, lru_cache
from typing import Any

from flask import Flask, request, url_for
from jinja2 import TemplateNotFound

KEPT_ADDRESSES = 8192


def set_up(app: Flask, parts: Sequence[str], context: Callable[[], Hashable]) -> None:
    """`context` must tell apart any two requests for which the application's URL defaults differ."""

    def exists(name: str) -> bool:
        try:
            app.jinja_env.get_template(name)
        except TemplateNotFound:
            return False
        return True

    @cache
    def parts_with(name: str) -> list[str]:
        """Jinja remembers a template that it finds, but looks on the disk each time for one that it does not."""
        return [f"{part}/{name}" for part in parts if exists(f"{part}/{name}")]

    @lru_cache(maxsize=KEPT_ADDRESSES, typed=True)
    def address(_context: Hashable, endpoint: str, /, **values: Any) -> str:
        return url_for(endpoint, **values)

    def row_url(endpoint: str, /, **values: Hashable) -> str:
        """`url_for` with a whole endpoint, for a live list. Its hundreds of buttons mostly outlast a refresh."""
        return address((request.script_root, context()), endpoint, **values)

    app.jinja_env.globals.update(parts_with=parts_with, row_url=row_url)
