"""Copies rows between two databases of one revision, of either kind."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Executable, LargeBinary, MetaData, NullPool, Table, create_engine, func, select

from sarex.db.database import Database
from sarex.db.schema import migrate, revision_of
from sarex.db.sqlite import file_url

Rows = Sequence[dict[str, Any]]


@contextmanager
def scratch(file: Path | None) -> Iterator[Connection]:
    """A SQLite file that nothing else is using, or else a database in memory. The caller commits."""
    engine = create_engine(file_url(file) if file else "sqlite://", poolclass=NullPool, hide_parameters=True)
    with engine.connect() as connection:
        for pragma in ("trusted_schema=OFF", "cell_size_check=ON", "journal_mode=DELETE", "synchronous=OFF"):
            connection.exec_driver_sql(f"PRAGMA {pragma}")
        connection.commit()
        yield connection


@contextmanager
def frozen(database: Database) -> Iterator[Connection]:
    """The database as it stands at this moment, however long the caller takes. It holds no writer up."""
    with database.reader.connect() as connection:
        if database.file:
            connection.exec_driver_sql("BEGIN")
        else:
            connection.execution_options(isolation_level="REPEATABLE READ")
        yield connection


def snapshot(database: Database, file: Path) -> None:
    """Writes all of it to a new SQLite file, at the revision that it has."""
    with frozen(database) as source:
        revision = revision_of(source, database.name)
        if isinstance(driver := source.connection.driver_connection, sqlite3.Connection):
            with closing(sqlite3.connect(file)) as copy:
                driver.backup(copy)
                copy.execute("PRAGMA journal_mode=DELETE")
            return
        with scratch(file) as target:
            migrate(target, database.name, revision or "base")
            copy_all(source, target, [table.name for table in tables_of(target)])
            target.commit()


def tables_of(connection: Connection, only: Sequence[str] | None = None) -> list[Table]:
    """As the database has them, each after those that it refers to."""
    (found := MetaData()).reflect(connection, only=only)
    return [table for table in found.sorted_tables if table.name != "alembic_version"]


def batches(source: Connection, table: Table, query: Executable) -> Iterator[Rows]:
    """A few at a time where a row can hold a whole file."""
    size = 4 if any(isinstance(column.type, LargeBinary) for column in table.columns) else 200
    for rows in source.execute(query, execution_options={"yield_per": size}).mappings().partitions(size):
        yield [dict(row) for row in rows]


def copy_all(source: Connection, target: Connection, names: Sequence[str]) -> int:
    """Replaces the rows of these tables, in the target's open transaction. Returns how many there now are."""
    written, count = tables_of(target, names), 0
    read = {table.name: table for table in tables_of(source, names)}
    for table in reversed(written):
        target.execute(table.delete())
    for table in written:
        origin = read[table.name]
        for rows in batches(source, origin, select(origin).order_by(*origin.primary_key)):
            target.execute(table.insert(), rows)
            count += len(rows)
        if target.dialect.name == "postgresql" and (number := table.autoincrement_column) is not None:
            following = select(func.coalesce(func.max(number), 0) + 1).scalar_subquery()
            target.execute(select(func.setval(func.pg_get_serial_sequence(table.name, number.name), following, False)))
    return count
