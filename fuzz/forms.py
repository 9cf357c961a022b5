"""Finds an installation's forms by following its links, and fills each in as a person might."""

import re
from collections import Counter, deque
from collections.abc import Iterator
from urllib.parse import urljoin, urlsplit

from flask.testing import FlaskClient
from lxml import html

Fields = list[tuple[str, str]]

_ALIKE = 4
"""How many addresses that differ only in their numbers and values are followed."""
_NOT_PAGES = re.compile(r"\.\w+$|^/(api|seat|demo|language|sign-out|static)\b|/(backup|export|download)\b")
_BY_TYPE = {"date": "2027-03-10", "datetime-local": "2027-03-10T09:30", "number": "1", "email": "post@example.org"}


def found_forms(client: FlaskClient) -> Iterator[tuple[str, Fields]]:
    """Where each form posts to and what it sends. One that has no field or button of a new kind is left out."""
    waiting, followed, shapes, sent = deque(["/"]), {"/"}, Counter[str](), set[tuple[str, str]]()
    while waiting:
        response = client.get(waiting.popleft(), follow_redirects=True)
        if response.status_code != 200 or response.mimetype != "text/html" or not response.text.strip():
            continue
        page, here = html.document_fromstring(response.text), response.request.full_path.rstrip("?")
        for link in page.xpath("//a/@href | //@data-dialog"):
            path = urljoin(here, link).partition("#")[0]
            if path.startswith("/") and path not in followed and not _NOT_PAGES.search(urlsplit(path).path):
                followed.add(path)
                shapes[_shape(path)] += 1
                if shapes[_shape(path)] <= _ALIKE:
                    waiting.append(path)
        for path, fields in _posts(page, here):
            if not (names := {(_shape(path), _shape(name)) for name, _value in [("", ""), *fields]}) <= sent:
                sent |= names
                yield path, fields


def _shape(path: str) -> str:
    return re.sub(r"\d+|(?<==)[^&]*|(?<=/library/).*", "", path)


def _posts(page: html.HtmlElement, here: str) -> Iterator[tuple[str, Fields]]:
    for path in page.xpath("//@data-post"):
        yield urljoin(here, path), []
    for form in page.forms:
        fields = [pair for control in form.inputs if (pair := _filled(control))]
        for button in form.xpath(".//button[not(@type='button' or @formmethod='dialog')]") or [form]:
            path = urljoin(here, button.get("formaction") or form.get("action") or "").partition("#")[0]
            pressed = [(button.get("name"), button.get("value", ""))] if button.get("name") else []
            if button.get("formmethod", form.method).upper() == "POST" and not _NOT_PAGES.search(urlsplit(path).path):
                yield path, fields + pressed


def _filled(control: html.HtmlElement) -> tuple[str, str] | None:
    kind = control.get("type", "")
    if not control.name or control.name == "csrf_token" or kind in ("file", "submit"):
        return None
    if kind in ("checkbox", "radio"):
        return (control.name, control.get("value", "on")) if control.checked or "required" in control.attrib else None
    if control.tag == "select":
        chosen = "" if control.multiple else control.value
        return control.name, chosen or next(filter(None, control.value_options), "")
    blank = _BY_TYPE.get(kind, "Some text") if "required" in control.attrib else ""
    return control.name, (control.value or "").strip() or blank
