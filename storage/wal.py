"""Connections to a SQLite file that know whether their write-ahead log is still the one on disk.

SQLite does not look. If a program that embeds Hullbook opens and closes the file, the process's locks are gone (see
`live`), another process deletes the log, and SQLite goes on committing into a file that nobody will read.
"""

import atexit
import os
import random
import sqlite3
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from pathlib import Path, PurePath
from weakref import WeakSet, WeakValueDictionary

from hullbook.storage import live

# By ending, the length and start of the read lock that SQLite holds for as long as it has a log open. Every version
# of SQLite must agree on these bytes.
_STANDING_LOCKS = {"": (510, 0x40000002), "-shm": (1, 128)}
_RETRY_S = 0.002
_STARTING_S = 2  # in which another process may hold its lock without an index, as it opens or leaves


def uri(file: PurePath, query: str) -> str:
    """SQLite allows no host in a URI, so that of a UNC path stays part of the path."""
    text = file.as_uri()
    return f"{text if text.startswith('file:///') else text.replace('file:', 'file://', 1)}?{query}"


def error_code(error: BaseException) -> str:
    return getattr(error, "sqlite_errorname", "")


class OpenFile:
    """A database as this process has it open. SQLite shares its locks and its index among all the connections."""

    def __init__(self, path: Path) -> None:
        self.claim = live.Claim(path)
        self.connections = WeakSet[Driver]()
        self.is_frozen = False
        """It is read without locks or a log, which holds only while nobody writes to it."""
        self.log_bytes = 0
        self._name = str(self.claim.path)
        self._written = _written(self._name)
        self._descriptors: dict[str, int | None] = {}

    def note_log(self) -> None:
        """Call it while SQLite's own lock is fresh, so that these are the files that it opened."""
        for ending in ("-wal", "-shm"):
            self.claim.opened.setdefault(ending, live.identity(self._name + ending))

    def freeze(self) -> bool:
        """Whether the main file holds everything."""
        self._written = _written(self._name)
        self.is_frozen = "-wal" not in self.claim.opened and not self._has_log()
        return self.is_frozen

    def is_sound(self, patience: float) -> bool:
        """Whether all that has been committed here so far is where every other process will look for it.

        A process that clears the log away holds an exclusive lock from before it reads the log until it has deleted
        it. So the lock is taken first: such a process has then either finished, which shows, or has yet to read.
        """
        opened = self.claim.opened
        if "-wal" in opened and not all(self._lock_again(ending, patience) for ending in _STANDING_LOCKS):
            return False
        try:
            found = {ending: os.stat(self._name + ending) for ending, each in tuple(opened.items()) if each}  # noqa: PTH116
        except OSError:
            return False
        if any((each.st_dev, each.st_ino) != opened[ending] for ending, each in found.items()):
            return False
        if self.is_frozen:
            return self.is_untouched()
        if "-wal" in found:
            self.log_bytes, self._written = found["-wal"].st_size, (found[""].st_mtime_ns, found[""].st_size)
        return True

    def has_been_moved(self) -> bool:
        return not os.path.lexists(self._name) and live.identity(f"{self._name}-wal") == self.claim.opened.get("-wal")

    def is_untouched(self) -> bool:
        """Whether nobody has written to the main file since it was last found sound, or to a new log."""
        return not self._has_log() and _written(self._name) == self._written

    def _has_log(self) -> bool:
        return any((_written(self._name + ending) or (0, 0))[1] for ending in ("-wal", "-journal"))

    def _lock_again(self, ending: str, patience: float) -> bool:
        """Changes nothing unless the lock was lost. SQLite releases it with its own, since both are the process's."""
        if sys.platform == "win32":  # there a lock belongs to its handle, and an open file cannot be deleted
            return True
        import fcntl

        deadline = time.monotonic() + patience
        while (descriptor := self._descriptor(ending)) is not None:
            try:
                fcntl.lockf(descriptor, fcntl.LOCK_SH | fcntl.LOCK_NB, *_STANDING_LOCKS[ending])
            except (BlockingIOError, PermissionError):
                if time.monotonic() > deadline:
                    return False
                time.sleep(_RETRY_S)
                continue
            except OSError:  # the file system has no such locks
                pass
            break
        return True

    def _descriptor(self, ending: str) -> int | None:
        """SQLite's own. One opened here would have to be closed some day, and that drops locks."""
        wanted, known = self.claim.opened[ending], self._descriptors.get(ending, -1)
        if known is not None and (known < 0 or live.identity(known) != wanted):
            found = (each for each in _descriptors() if wanted and live.identity(each) == wanted)
            known = self._descriptors[ending] = next(found, None)
        return known


_OPEN = WeakValueDictionary[live.Identity | None, OpenFile]()


class Driver(sqlite3.Connection):
    file: OpenFile | None = None
    has_log = False
    close_idle: Callable[[], object] = tuple
    """Closes the connections of this one's pool that are not in use."""

    def close(self) -> None:
        with live.LOCK, ExitStack() as stack:
            file, self.file = self.file, None
            if file and self.has_log and file.has_been_moved():  # its log would stay behind under the old name
                with suppress(sqlite3.Error):
                    self.execute("PRAGMA wal_checkpoint(PASSIVE)")
            # The last to close copies its log into the database, and deletes whichever log is on disk. That saves the
            # records of a log that was deleted by hand, but would undo what others have written since.
            if file and self.has_log and not file.is_sound(0) and not file.is_untouched():
                with suppress(sqlite3.Error):
                    # Beside a reader this one is not the last, and a reader cannot do either of those things.
                    reader = sqlite3.connect(uri(file.claim.path, "mode=ro"), uri=True)
                    stack.enter_context(closing(reader)).execute("PRAGMA schema_version")
            super().close()
            if file:
                file.connections.discard(self)
                if not file.connections:
                    file.claim.release()
                    if _OPEN.get(key := file.claim.opened[""]) is file:
                        del _OPEN[key]

    def __del__(self) -> None:
        if self.file and not sys.is_finalizing():
            self.close()


def connect(path: Path, mode: str, patience: float) -> Driver:
    with live.LOCK:
        file = _OPEN.get(live.identity(path))
        # With no isolation level the driver starts no transactions; `begin` does, also around schema changes.
        driver = sqlite3.connect(
            uri(path, "mode=ro&immutable=1" if file and file.is_frozen else f"mode={mode}"),
            uri=True,
            timeout=patience,
            isolation_level=None,
            check_same_thread=False,
            factory=Driver,
        )
        driver.file = file = file or OpenFile(path)
        _OPEN[file.claim.opened.setdefault("", live.identity(path))] = file
        file.connections.add(driver)
    return driver


def is_used_under_another_name(path: Path, patience: float) -> bool:
    """After a renaming, or under a hard link, SQLite would start a second log beside another process's.

    Whoever uses a log keeps a lock on the database, and an index beside the name that they opened.
    """
    deadline = time.monotonic() + min(patience, _STARTING_S)
    while not (_OPEN.get(live.identity(path)) or os.path.lexists(f"{os.path.realpath(path)}-shm")):
        try:
            with live.LOCK, closing(sqlite3.connect(uri(path, "mode=rw"), uri=True, timeout=0)) as probe:
                probe.execute("PRAGMA locking_mode = EXCLUSIVE")  # only in WAL mode does that hold for reading
                probe.execute("PRAGMA schema_version")
            return False
        except sqlite3.Error as error:
            is_locked = error_code(error).startswith("SQLITE_BUSY")
            if not is_locked or time.monotonic() > deadline:
                return is_locked
        time.sleep(random.uniform(0, 10 * _RETRY_S))
    return False


def clear_stale(path: Path, patience: float) -> bool:
    """Closes this process's connections to a log that is gone. A new one would be given their index of it."""
    deadline = time.monotonic() + patience
    while True:
        with live.LOCK:
            file = _OPEN.get(live.identity(path))
            if file is None or not file.connections or file.is_sound(0):
                return True
            stale = list(file.connections)
        for each in stale:
            each.close_idle()
        if time.monotonic() > deadline:
            return False
        time.sleep(_RETRY_S)  # the others are in use, and end with their transactions


@atexit.register
def _clear_all_stale() -> None:
    """For a yard that was never closed, which the interpreter would leave to SQLite."""
    for file in list(_OPEN.values()):
        clear_stale(file.claim.path, 0)


def _written(name: str) -> tuple[int, int] | None:
    try:
        status = os.stat(name)  # noqa: PTH116
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _descriptors() -> list[int]:
    try:
        return [int(each.name) for each in Path("/dev/fd").iterdir()]
    except OSError:
        return list(range(1024))
