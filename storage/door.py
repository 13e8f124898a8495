"""The one way to a file that a user names. No live database passes, and no database is ever replaced.

It imports no database library, since `design check` comes through here.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

from hullbook.core.errors import Refusal
from hullbook.storage import live

_SQLITE_MARK = b"SQLite format 3\0"
_KEPT_OPEN: list[BinaryIO] = []


@contextmanager
def reading(path: Path) -> Iterator[BinaryIO]:
    """Leaves an `OSError` to the caller."""
    _refuse_live(path, path)
    stream = path.open("rb")
    try:
        _refuse_live(stream.fileno(), path)  # the name may have been given to another file meanwhile
        yield stream
    finally:
        with live.LOCK:
            # A file that has become live since it was opened stays open for as long as it is.
            _KEPT_OPEN.append(stream)
            for each in [each for each in _KEPT_OPEN if not live.part_at(each.fileno())]:
                _KEPT_OPEN.remove(each)
                each.close()


def is_database(path: Path) -> bool:
    """Whether it is a SQLite file. A live one is not opened to find out."""
    if (part := live.part_at(path)) and not part.ending:
        return True
    with reading(path) as stream:
        return stream.read(len(_SQLITE_MARK)) == _SQLITE_MARK


def require_replaceable(path: Path) -> None:
    """Also spares the databases of other programs, and the names of their side files."""
    _refuse_live(path, path)
    require_no_side_file(path, "file")
    with suppress(OSError):  # the writing will say what is wrong
        if path.is_file() and is_database(path):
            raise Refusal(f"{path} is a database, and is never replaced. Choose another name.", field="file")


def require_no_side_file(path: Path, field: str) -> None:
    part = live.part_at(path)
    owner = part.database if part and part.ending else None
    for ending in live.SIDE_ENDINGS:
        with suppress(OSError, ValueError):
            main = Path(str(path)[: -len(ending)])
            if not owner and path.name.lower().endswith(ending) and main.is_file() and is_database(main):
                owner = main
    if owner:
        raise Refusal(f"{path} belongs to the database {owner}. Choose another name.", field=field)


def _refuse_live(file: Path | int, name: Path) -> None:
    if part := live.part_at(file):
        what = "belongs to" if part.ending else "is"
        raise Refusal(
            f"{name} {what} the database {part.database}, which is in use. Name another file. "
            "To copy a database, use `hullbook backup`.",
            field="file",
        )


class NewFile:
    """Fill `partial`. `path` is where the file is to be, and in the end where it is."""

    def __init__(self, path: Path) -> None:
        self.path, self.partial = path, path.parent / f".{uuid4().hex}.partial"
        self.is_promised = False

    def promise(self) -> None:
        """Refuses now whatever can be foreseen. After this nothing is refused, though the file may get another name."""
        self._prepare()
        if os.path.lexists(self.path):
            self.path.replace(self.path)  # changes nothing, but Windows refuses it while a viewer holds the file
        self.is_promised = True

    def place(self) -> None:
        if self.is_promised:
            self.path = self._place_somewhere()
        else:
            self._prepare()
            self.partial.replace(self.path)
        with suppress(OSError):  # not every system can open or sync a folder
            _sync(self.path.parent, os.O_RDONLY)

    def _prepare(self) -> None:
        _sync(self.partial, os.O_RDWR)
        require_replaceable(self.path)

    def _place_somewhere(self) -> Path:
        numbered = (self.path.with_stem(f"{self.path.stem}-{number}") for number in count(2))
        for name in (self.path, next(each for each in numbered if not os.path.lexists(each))):
            with suppress(OSError, Refusal):
                require_replaceable(name)
                return self.partial.replace(name)
        return self.partial


@contextmanager
def durable_file(target: Path) -> Iterator[NewFile]:
    """Once the block succeeds, the file is on disk whole. Otherwise what was under that name is as it was."""
    require_replaceable(target)
    new = NewFile(target)
    try:
        yield new
        new.place()
    except OSError as error:
        cure = "Close any program that has it open, and check" if isinstance(error, PermissionError) else "Check"
        raise Refusal(
            f"{target} cannot be written: {error.strerror}. Nothing was changed or recorded. "
            f"{cure} the folder and its free space.",
            field="file",
        ) from None
    finally:
        if new.path != new.partial:
            remove_database(new.partial)


def remove_database(path: Path) -> None:
    """With its side files. A live one is left alone."""
    with live.LOCK:
        for ending in () if live.part_at(path) else ("", *live.SIDE_ENDINGS):
            with suppress(OSError):
                Path(f"{path}{ending}").unlink()


def _sync(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
        if sys.platform == "darwin":  # where fsync leaves the data in the drive's cache
            import fcntl

            with suppress(OSError):  # not every file system offers it
                fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
    finally:
        os.close(descriptor)
