"""A yard in one file."""

import random
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine, QueuePool, StaticPool, create_engine

from hullbook.core.errors import Refusal
from hullbook.storage import door, live, wal
from hullbook.storage.dialect import Pause, explaining, patience
from hullbook.storage.errors import Fault, Lost, ReadOnly, Unexplained

_POLL_S = 0.1
_TURN_MS = 20
_MOST_LOG_BYTES = 4 * 2**20
_SETTINGS = (
    "synchronous = FULL",
    # On macOS, a plain fsync leaves the data in the drive's cache.
    "fullfsync = ON",
    "checkpoint_fullfsync = ON",
    # See `_checkpoint`. A log that starts afresh is cut back to the limit, so its size says when the next is due.
    "wal_autocheckpoint = 0",
    f"journal_size_limit = {_MOST_LOG_BYTES}",
)
_NO_SIDE_FILES = ("SQLITE_CANTOPEN", "SQLITE_READONLY")
_READ_ONLY = "It is read-only. Give this user write access to the file and to its folder."
_OTHER_NAME = (
    "The database {} is locked by a program that has it open under another name, or for itself alone. "
    "Use the name that it was opened under, or close that program first."
)
_CURES: dict[str, tuple[type[Refusal], str]] = {
    "SQLITE_BUSY": (Refusal, "Another program is writing to it. Try again, or allow more seconds in HULLBOOK_WAIT."),
    "SQLITE_FULL": (Refusal, "The disk is full. Free some space and try again."),
    "SQLITE_IOERR": (Refusal, "The disk is full or failing, or a quota is used up. See to that and try again."),
    "SQLITE_READONLY": (ReadOnly, _READ_ONLY),
    "SQLITE_CANTOPEN": (Lost, "Check the path, and that this user may write to the file and to its folder."),
    "SQLITE_NOTADB": (Refusal, "It is not a Hullbook database. Check --db."),
    "SQLITE_CORRUPT": (Refusal, "The file is damaged. Restore it from a backup."),
}


class Sqlite:
    def __init__(self, path: Path, *, create: bool) -> None:
        self.name, self.stem, self.path = str(path), path.stem, path
        self._create, self._patience = create, patience()
        door.require_no_side_file(path, "db")
        # Under a hard link's name, SQLite would start a second log for the same file.
        part = live.part_at(path)
        is_alias = part and live.identity(part.database) == live.identity(path) is not None
        self._file = part.database if part and is_alias else path.absolute()
        self._claim = live.Claim(self._file)
        engine = create_engine("sqlite://", creator=self._connect, poolclass=QueuePool, max_overflow=-1)
        self.engine = explaining(engine, lambda error, _: _explain(f"The database {path}", error))

    def close(self) -> None:
        self.engine.dispose()
        self._claim.release()

    def _connect(self) -> wal.Driver:
        if not wal.clear_stale(self._file, self._patience):
            raise Fault(self._replaced())
        if wal.is_used_under_another_name(self._file, self._patience):
            raise Fault(Refusal(_OTHER_NAME.format(self.name)))
        driver = self._open()
        try:
            self._set_up(driver)
        except sqlite3.Error as error:
            # In WAL mode even reading needs side files, which a read-only folder does not allow.
            with closing(driver):
                if not wal.error_code(error).startswith(_NO_SIDE_FILES) or not _file_of(driver).freeze():
                    raise
                driver = self._open()
        self._create = False
        return driver

    def _open(self) -> wal.Driver:
        driver = wal.connect(self._file, "rwc" if self._create else "rw", self._patience)
        driver.close_idle = self.engine.pool.dispose
        return driver

    def _set_up(self, driver: wal.Driver) -> None:
        for setting in _SETTINGS:
            driver.execute(f"PRAGMA {setting}")
        _look_for_log(driver)

    def _replaced(self) -> Lost:
        return Lost(f"The database {self.name} or its -wal file has been moved, replaced or changed. Try again.")

    def confirm(self, connection: Connection) -> None:
        # SQLite would go on writing to a file that has been deleted or replaced, and acknowledge every record.
        file = _file_of(_driver(connection))
        if not file.is_sound(self._patience) or live.identity(self._file) != file.claim.opened[""]:
            self.engine.pool.dispose()
            connection.invalidate()
            raise Fault(self._replaced())

    def begin(self, connection: Connection, *, write: bool) -> None:
        driver = _driver(connection)
        self.confirm(connection)
        try:
            if write:
                self._take_turn(driver)
                if _file_of(driver).log_bytes > _MOST_LOG_BYTES and self._checkpoint():
                    driver.execute("ROLLBACK")  # only a transaction begun after a checkpoint starts the log afresh
                    self._take_turn(driver)
            else:
                driver.execute("BEGIN")
                _look_for_log(driver)
        except sqlite3.Error as error:
            raise Fault(_explain(f"The database {self.name}", error)) from error
        connection.begin()

    def _take_turn(self, driver: wal.Driver) -> None:
        """SQLite's own waiting asks ever more rarely, so among busy writers the one that has waited longest starves."""
        deadline = time.monotonic() + self._patience
        driver.execute(f"PRAGMA busy_timeout = {_TURN_MS}")
        try:
            while True:
                try:
                    if not driver.has_log:
                        self._start_log(driver)
                    driver.execute("BEGIN IMMEDIATE")
                    return
                except sqlite3.OperationalError as error:
                    if not wal.error_code(error).startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                        raise
                    time.sleep(random.uniform(0, 0.002))
        finally:
            driver.execute(f"PRAGMA busy_timeout = {round(self._patience * 1000)}")

    def _start_log(self, driver: wal.Driver) -> None:
        """A new file, or a backup that becomes the working database."""
        try:
            driver.execute("PRAGMA journal_mode = WAL")
        except sqlite3.Error as error:
            if wal.error_code(error).startswith(_NO_SIDE_FILES):
                raise Fault(ReadOnly(f"The database {self.name} cannot be used: {error}. {_READ_ONLY}")) from error
            raise
        _look_for_log(driver)

    def _checkpoint(self) -> bool:
        """Copies the log into the main file, and says whether all of it went. The caller holds the write lock.

        SQLite's own checkpoints run after that lock is released. Before 3.51.3, one that meets another connection's
        commit can later skip that commit: https://sqlite.org/wal.html#walresetbug
        """
        with closing(self._open()) as other:
            self._set_up(other)
            busy, frames, copied = other.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchone()
        return bool(not busy and frames == copied)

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


def put_to_rest(backup: Path) -> None:
    """Takes a finished copy out of WAL mode, so that reading it needs no file beside it."""
    try:
        with closing(sqlite3.connect(backup)) as copy:
            copy.execute("PRAGMA journal_mode = DELETE")
    except sqlite3.Error as error:
        raise Refusal(str(_explain("The backup", error))) from error


def temporary_engine() -> Engine:
    """A nameless database that spills from memory to the temporary folder, and vanishes with the process."""
    engine = create_engine(
        "sqlite://", creator=lambda: sqlite3.connect("", check_same_thread=False), poolclass=StaticPool
    )
    return explaining(engine, lambda error, _: _explain("The working copy in the temporary folder", error))


def _driver(connection: Connection) -> wal.Driver:
    driver = connection.connection.driver_connection
    assert isinstance(driver, wal.Driver)
    return driver


def _file_of(driver: wal.Driver) -> wal.OpenFile:
    assert driver.file is not None
    return driver.file


def _look_for_log(driver: wal.Driver) -> None:
    """Any connection may put the file into WAL mode, and the others follow at their next read."""
    if not driver.has_log:
        driver.execute("PRAGMA schema_version").fetchall()
        if driver.execute("PRAGMA journal_mode").fetchall() == [("wal",)]:
            driver.has_log = True
            _file_of(driver).note_log()


def _explain(what: str, error: BaseException) -> Refusal:
    kind, cure = next(
        (each for code, each in _CURES.items() if wal.error_code(error).startswith(code)), (Unexplained, "")
    )
    return kind(f"{what} cannot be used: {error}. {cure or 'Run `hullbook verify`.'}")
