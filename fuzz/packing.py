"""A named file as one input. An archive is laid out unzipped, so that mutations reach its XML.

The first line is the file's name. An archive's parts follow as path, content, path, content…, with a NUL between each.
"""

import io
import warnings
import zipfile
from pathlib import Path

_ARCHIVES = (".xlsx", ".ods", ".docx")


def packed(name: str, content: bytes) -> bytes:
    if name.endswith(_ARCHIVES):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = [(path.encode(), archive.read(path) if _is_read(path) else b"<a/>") for path in archive.namelist()]
        content = b"\0".join(piece for part in parts for piece in part)
    return name.encode() + b"\n" + content


def packed_file(path: Path) -> bytes:
    return packed(path.name, path.read_bytes())


def unpacked(data: bytes) -> tuple[bytes, str]:
    """The file's content and name."""
    first, _newline, content = data.partition(b"\n")
    name = first[:100].decode(errors="replace")
    if not name.endswith(_ARCHIVES):
        return content, name
    pieces = content.split(b"\0")
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive, warnings.catch_warnings(action="ignore"):
        for path, part in zip(pieces[::2], pieces[1::2], strict=False):
            archive.writestr(zipfile.ZipInfo(path[:100].decode(errors="replace") or "unnamed"), part)
    return file.getvalue(), name


def _is_read(path: str) -> bool:
    """Themes and Word's styles are most of a file, and would take most of the mutations."""
    unread = ("word/", "docProps/", "customXml/", "xl/theme/")
    return path == "word/document.xml" or path.endswith(".rels") or not path.startswith(unread)
