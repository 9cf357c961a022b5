"""SQLite: one server, many readers and one writer."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from filelock import FileLock
from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.orm import Session

from sarex.db.database import Database, Unavailable

PATIENCE = 30
"""The seconds that a writer waits for another process."""


class SqliteDatabase(Database):
    file: Path

    def __init__(self, file: Path) -> None:
        self.file = file
        file.parent.mkdir(parents=True, exist_ok=True)
        if not file.exists():
            file.touch(mode=0o600)  # It will hold the key that signs sessions.
        self._opened = self._identity()
        self._writing = write_lock(file)
        self._claim = server_lock(file)
        super().__init__(str(file), self._engine(writes=False), self._engine(writes=True))

    @contextmanager
    def sole_writer(self) -> Iterator[Connection]:
        # Before SQLite 3.51.3, two connections that write and checkpoint at once can corrupt a WAL database.
        with self._turn:
            self._confirm()  # First, because taking the lock would make a lost folder anew.
            try:
                self._writing.acquire()
            except OSError as error:
                raise Unavailable(str(error)) from error
            try:
                with self.writer.connect() as connection:
                    yield connection
            finally:
                self._writing.release()

    def claim(self) -> bool:
        return take(self._claim)

    def is_served(self) -> bool:
        if self._claim.is_locked:
            return False
        if not take(self._claim):
            return True
        self._claim.release()
        return False

    def check(self) -> None:
        if self.failing and (found := self._identity()):
            with self._turn:  # A drive that is plugged in again has the same file, but not the same handles.
                self.reader.dispose()
                self.writer.dispose()
                self._opened = found
        super().check()

    def close(self) -> None:
        self._claim.release(force=True)
        super().close()

    @contextmanager
    def _transaction(self, *, by_row: bool) -> Iterator[Session]:
        with self.sole_writer() as connection, Session(connection, expire_on_commit=False) as session, session.begin():
            yield session
        self._confirm()

    def _confirm(self) -> None:
        """A file that is deleted while it is open takes every write without complaint."""
        if self._identity() != self._opened:
            raise Unavailable(f"{self.file} has been moved or deleted")

    def _identity(self) -> tuple[int, int] | None:
        try:
            found = self.file.stat()
        except OSError:
            return None
        return found.st_dev, found.st_ino

    def _engine(self, *, writes: bool) -> Engine:
        pool = {"pool_size": 1, "max_overflow": 0} if writes else {"pool_size": 8, "max_overflow": -1}
        arguments = {"timeout": PATIENCE, "check_same_thread": False}
        engine = create_engine(file_url(self.file), connect_args=arguments, hide_parameters=True, **pool)

        @event.listens_for(engine, "do_connect")
        def require_file(*_arguments: Any) -> None:
            self._confirm()  # Or SQLite would put an empty database in the lost one's place.

        @event.listens_for(engine, "connect")
        def configure(connection: sqlite3.Connection, _record: object) -> None:
            connection.isolation_level = None  # The driver's own BEGIN comes too late to keep updates from being lost.
            pragmas = ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON") if writes else ("query_only=ON",)
            for pragma in pragmas:
                connection.execute(f"PRAGMA {pragma}")

        if writes:
            event.listen(engine, "begin", lambda connection: connection.exec_driver_sql("BEGIN IMMEDIATE"))
        return engine


def file_url(file: Path) -> URL:
    return URL.create("sqlite", database=str(file))


def write_lock(file: Path) -> FileLock:
    return FileLock(f"{file}.lock", timeout=PATIENCE, thread_local=False)


def server_lock(file: Path) -> FileLock:
    """The system frees it when the process ends in any way."""
    return FileLock(f"{file}.server", blocking=False, thread_local=False)


def take(lock: FileLock) -> bool:
    try:
        lock.acquire()
    except TimeoutError:
        return False
    return True
