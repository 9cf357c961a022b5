"""List the messages that lack Spanish, ready to paste into a file in sarex/language/es/.

Usage: python tools/translations.py [PART OF A SOURCE PATH]...
"""

import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po

PACKAGE = Path(__file__).resolve().parent.parent / "sarex"
MARKERS = {"_": 1, "marked": 1, "lazy": 1, "counted": 2}
"""Each function, with how many of its first arguments are messages."""


def used() -> Iterator[tuple[str, str]]:
    """Each message in the source, with the file that holds it."""
    for path in sorted(PACKAGE.rglob("*")):
        if extract := {".py": _in_code, ".html": _in_template}.get(path.suffix):
            yield from ((message, path.relative_to(PACKAGE).as_posix()) for message in extract(path))


def _in_code(path: Path) -> Iterator[str]:
    """Before Python 3.12, Babel does not look inside f-strings."""
    for call in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(call, ast.Call) and isinstance(call.func, ast.Name):
            for argument in call.args[: MARKERS.get(call.func.id, 0)]:
                choices = [argument.body, argument.orelse] if isinstance(argument, ast.IfExp) else [argument]
                yield from (c.value for c in choices if isinstance(c, ast.Constant) and isinstance(c.value, str))


def _in_template(path: Path) -> Iterator[str]:
    keywords = {name: tuple(range(1, count + 1)) for name, count in MARKERS.items()}
    for found in extract_from_file("jinja2.ext:babel_extract", path, keywords, options={"silent": "false"}):
        yield from found[1] if isinstance(found[1], tuple) else (found[1],)


def translated() -> Iterator[tuple[str, str, str]]:
    """Each message in the catalogues, with its Spanish and the catalogue's name."""
    for path in sorted((PACKAGE / "language" / "es").glob("*.po")):
        with path.open("rb") as file:
            yield from ((str(e.id), str(e.string), path.name) for e in read_po(file, abort_invalid=True) if e.id)


def main(parts: list[str]) -> None:
    done = {message for message, spanish, _name in translated() if spanish}
    for message, source in used():
        if message not in done and (not parts or any(part in source for part in parts)):
            done.add(message)
            print(f'msgid {json.dumps(message, ensure_ascii=False)}\nmsgstr ""\n')


if __name__ == "__main__":
    main(sys.argv[1:])
