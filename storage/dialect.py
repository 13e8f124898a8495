"""All that is particular to SQLite. SQL anywhere else must run on PostgreSQL too."""

import sqlite3
from collections.abc import Iterator
from pathlib import Path

from sqlalchemy import Connection, Engine, QueuePool, create_engine

_WAIT_FOR_WRITER_S = 30

# Each append-only table, with the condition under which an inserted row would replace a stored one.
_APPEND_ONLY = {"events": "position = NEW.position OR uuid = NEW.uuid", "attachments": "sha256 = NEW.sha256"}

_CURES = {
    "SQLITE_BUSY": "Another program is holding it. Close that, or try again.",
    "SQLITE_FULL": "The disk is full. Free some space and try again.",
    "SQLITE_READONLY": "Give this user write access to the file and to its folder.",
    "SQLITE_CANTOPEN": "Check the path, and that this user may write to the file and to its folder.",
    "SQLITE_NOTADB": "It is not a Hullbook database. Check --db.",
    "SQLITE_CORRUPT": "The file is damaged. Restore it from a backup.",
}


def engine_for(path: Path, *, create: bool) -> Engine:
    uri = f"{path.absolute().as_uri()}?mode={'rwc' if create else 'rw'}"

    def connect() -> sqlite3.Connection:
        # With no isolation level the driver starts no transactions; `begin` does, also around schema changes.
        connection = sqlite3.connect(
            uri, uri=True, timeout=_WAIT_FOR_WRITER_S, isolation_level=None, check_same_thread=False
        )
        try:
            connection.execute("PRAGMA synchronous = FULL")
            if create and not connection.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]:
                connection.execute("PRAGMA journal_mode = WAL")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    return create_engine("sqlite://", creator=connect, poolclass=QueuePool, max_overflow=-1)


def begin(connection: Connection, *, write: bool) -> None:
    """A writer takes the one write lock at once, so that position order is commit order."""
    connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")


def _triggers() -> Iterator[tuple[str, str]]:
    for table, replaces in _APPEND_ONLY.items():
        # INSERT OR REPLACE deletes the old row without firing a delete trigger, so it needs its own.
        for action, condition in (
            ("update", "1"),
            ("delete", "1"),
            ("insert", f"EXISTS (SELECT 1 FROM {table} WHERE {replaces})"),
        ):
            name = f"{table}_guard_{action}"
            refuse = f"SELECT RAISE(ABORT, '{table} is append-only')"
            yield name, f"CREATE TRIGGER {name} BEFORE {action.upper()} ON {table} WHEN {condition} BEGIN {refuse}; END"


def missing_triggers(connection: Connection) -> list[str]:
    present = set(connection.exec_driver_sql("SELECT sql FROM sqlite_master WHERE type = 'trigger'").scalars())
    return [name for name, statement in _triggers() if statement not in present]


def install_triggers(connection: Connection) -> None:
    for name, statement in _triggers():
        connection.exec_driver_sql(f"DROP TRIGGER IF EXISTS {name}")
        connection.exec_driver_sql(statement)


def cure_for(error: BaseException | None) -> str:
    name = getattr(error, "sqlite_errorname", "")
    return next((cure for code, cure in _CURES.items() if name.startswith(code)), "Run `hullbook verify`.")
