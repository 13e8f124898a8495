"""A yard in one file."""

import random
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine, QueuePool, StaticPool, create_engine

from hullbook.core.errors import Refusal
from hullbook.storage.dialect import Pause, explaining, patience
from hullbook.storage.errors import Fault, Lost, ReadOnly

_POLL_S = 0.1
_TURN_MS = 20
_CURES: dict[str, tuple[type[Refusal], str]] = {
    "SQLITE_BUSY": (Refusal, "Another program is writing to it. Try again, or allow more seconds in HULLBOOK_WAIT."),
    "SQLITE_FULL": (Refusal, "The disk is full. Free some space and try again."),
    "SQLITE_IOERR": (Refusal, "The disk is full or failing, or a quota is used up. See to that and try again."),
    "SQLITE_READONLY": (ReadOnly, "It is read-only. Give this user write access to the file and to its folder."),
    "SQLITE_CANTOPEN": (Lost, "Check the path, and that this user may write to the file and to its folder."),
    "SQLITE_NOTADB": (Refusal, "It is not a Hullbook database. Check --db."),
    "SQLITE_CORRUPT": (Refusal, "The file is damaged. Restore it from a backup."),
}


class _Connection(sqlite3.Connection):
    opened: tuple[int, int] | None = None


class Sqlite:
    def __init__(self, path: Path, *, create: bool) -> None:
        self.name, self.stem, self.path = str(path), path.stem, path
        self._file, self._create, self._patience = path.absolute(), create, patience()
        engine = create_engine("sqlite://", creator=self._connect, poolclass=QueuePool, max_overflow=-1)
        self.engine = explaining(engine, lambda error, _: _explain(f"The database {path}", error))

    def _connect(self) -> sqlite3.Connection:
        # With no isolation level the driver starts no transactions; `begin` does, also around schema changes.
        connection = sqlite3.connect(
            f"{self._file.as_uri()}?mode={'rwc' if self._create else 'rw'}",
            uri=True,
            timeout=self._patience,
            isolation_level=None,
            check_same_thread=False,
            factory=_Connection,
        )
        try:
            connection.opened = self._identity()
            connection.execute("PRAGMA synchronous = FULL")
            if self._create and not connection.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]:
                connection.execute("PRAGMA journal_mode = WAL")
        except sqlite3.Error:
            connection.close()
            raise
        self._create = False
        return connection

    def _identity(self) -> tuple[int, int] | None:
        try:
            status = self._file.stat()
        except OSError:
            return None
        return status.st_dev, status.st_ino

    def begin(self, connection: Connection, *, write: bool) -> None:
        driver = _driver(connection)
        # SQLite would go on writing to a file that has been deleted or replaced, and acknowledge every record.
        if driver.opened != self._identity():
            self.engine.dispose()
            connection.invalidate()
            raise Fault(Lost(f"The database {self.name} has been moved or replaced. Try again."))
        try:
            if write:
                self._take_turn(driver)
            else:
                driver.execute("BEGIN")
        except sqlite3.Error as error:
            raise Fault(_explain(f"The database {self.name}", error)) from error
        connection.begin()

    def _take_turn(self, driver: sqlite3.Connection) -> None:
        """SQLite's own waiting asks ever more rarely, so among busy writers the one that has waited longest starves."""
        deadline = time.monotonic() + self._patience
        driver.execute(f"PRAGMA busy_timeout = {_TURN_MS}")
        try:
            while True:
                try:
                    driver.execute("BEGIN IMMEDIATE")
                    return
                except sqlite3.OperationalError as error:
                    if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                        raise
                    time.sleep(random.uniform(0, 0.002))
        finally:
            driver.execute(f"PRAGMA busy_timeout = {round(self._patience * 1000)}")

    def require_fit(self, connection: Connection) -> None:
        """Any SQLite file will do."""

    @contextmanager
    def watching(self) -> Iterator[Pause]:
        yield lambda seconds: time.sleep(min(seconds, _POLL_S))

    def copy(self, connection: Connection, target: Path) -> None:
        """Page by page, as the connection's transaction sees them."""
        target.touch(self._file.stat().st_mode & 0o777 | 0o600)
        try:
            with closing(sqlite3.connect(target)) as copy:
                _driver(connection).backup(copy)
        except sqlite3.Error as error:
            raise Refusal(str(_explain("The backup", error))) from error


def temporary_engine() -> Engine:
    """A nameless database that spills from memory to the temporary folder, and vanishes with the process."""
    engine = create_engine(
        "sqlite://", creator=lambda: sqlite3.connect("", check_same_thread=False), poolclass=StaticPool
    )
    return explaining(engine, lambda error, _: _explain("The working copy in the temporary folder", error))


def _driver(connection: Connection) -> _Connection:
    driver = connection.connection.driver_connection
    assert isinstance(driver, _Connection)
    return driver


def _explain(what: str, error: BaseException) -> Refusal:
    name = getattr(error, "sqlite_errorname", "")
    kind, cure = next((each for code, each in _CURES.items() if name.startswith(code)), (Refusal, ""))
    return kind(f"{what} cannot be used: {error}. {cure or 'Run `hullbook verify`.'}")
