"""Backups. They read a snapshot, so a live run goes on meanwhile."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from sarex.db import archive
from sarex.db.base import utc_now
from sarex.db.copying import scratch, snapshot
from sarex.db.database import Database
from sarex.settings import data_folder


def dated(name: str) -> str:
    return f"{name}-{utc_now():%Y%m%d-%H%M%S}z"


def safekeeping(file: Path | None, name: str, ending: str = "") -> Path:
    """An unused name in `backups`, which is beside a SQLite file or else in the data folder."""
    folder = (file.parent if file else data_folder()) / "backups"
    folder.mkdir(parents=True, exist_ok=True)
    place, stem, number = folder / f"{dated(name)}{ending}", dated(name), 1
    while place.exists():
        place = folder / f"{stem}-{(number := number + 1)}{ending}"
    return place


def write_backup(database: Database, out: IO[bytes]) -> None:
    with _checked_copy(database) as copy:
        archive.pack(copy, "backup", out)


def save_backup(database: Database, file: Path) -> None:
    """It needs room only where the file goes, so a full disk can still be backed up to another."""
    with _checked_copy(database, file.parent) as copy:
        archive.save(copy, "backup", file)


@contextmanager
def _checked_copy(database: Database, inside: Path | None = None) -> Iterator[Path]:
    """A backup that could not be restored is refused now, and not on the day that it is needed."""
    with archive.workspace(inside) as copy:
        snapshot(database, copy)
        with scratch(copy) as connection:
            archive.require_sound(connection, database.name)
        yield copy
