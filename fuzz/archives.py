"""The targets for a backup: its zip as it is, and a manifest or a database that the zip's checksums vouch for."""

import io
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from zipfile import ZipFile

from fuzz.installation import installed
from fuzz.target import Target
from sarex.db import archive
from sarex.db.copying import snapshot


@cache
def _database() -> bytes:
    """With the smallest pages, so that it fits in one input."""
    with archive.workspace() as file:
        snapshot(installed().database, file)
        with closing(sqlite3.connect(file)) as db:
            db.executescript("PRAGMA page_size=512; VACUUM")
        return file.read_bytes()


def _packed(database: bytes) -> bytes:
    with archive.workspace() as file:
        file.write_bytes(database)
        archive.pack(file, "backup", out := io.BytesIO())
    return out.getvalue()


def _unpack(data: bytes) -> None:
    with archive.workspace() as file:
        archive.unpack(io.BytesIO(data), "backup.zip", "backup", file, largest=1 << 26)


def _with_manifest(data: bytes) -> None:
    with ZipFile(out := io.BytesIO(), "w") as packed:
        packed.writestr(archive.MANIFEST, data)
        packed.writestr(archive.DATABASE, _database())
    _unpack(out.getvalue())


def _manifest_seeds() -> Iterator[bytes]:
    with ZipFile(io.BytesIO(_packed(_database()))) as packed:
        yield packed.read(archive.MANIFEST)


TARGETS = {
    "backup-zip": Target(_unpack, lambda: [_packed(_database())]),
    "backup-manifest": Target(_with_manifest, _manifest_seeds),
    "backup-database": Target(lambda data: _unpack(_packed(data)), lambda: [_database()]),
}
