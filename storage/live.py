"""The SQLite files that this process has open, known under any name.

On POSIX, closing any descriptor of a file drops all of the process's locks on it, SQLite's included. The next
program to leave the database then takes itself for the last, and deletes the write-ahead log from under this one.
"""

import os
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from threading import RLock
from typing import NamedTuple
from weakref import WeakSet

Identity = tuple[int, int]

SIDE_ENDINGS = ("-wal", "-shm", "-journal")
LOCK = RLock()
"""No database becomes live, or ceases to be, while a thread holds this."""

_CLAIMS: "WeakSet[Claim]" = WeakSet()


class Claim:
    """Makes a database live until it is released or collected."""

    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.realpath(path))  # SQLite puts its side files beside the target of a link
        self.opened: dict[str, Identity | None] = {}
        """By ending, the files that are open. They stay live when they are renamed or deleted."""
        with LOCK:
            _CLAIMS.add(self)

    def release(self) -> None:
        with LOCK:
            _CLAIMS.discard(self)


class Part(NamedTuple):
    """One of a live database's files. `ending` is blank for the main one."""

    database: Path
    ending: str


def identity(file: str | os.PathLike[str] | int) -> Identity | None:
    try:
        status = os.stat(file)  # noqa: PTH116 - it may be a descriptor
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def part_at(file: Path | int) -> Part | None:
    """What a path or a descriptor is to a live database. The file is not opened, and need not exist yet."""
    with LOCK:
        claims = list(_CLAIMS)
    found = identity(file)
    for claim, ending in _parts(claims):
        own = f"{claim.path}{ending}"
        if found in (identity(own), claim.opened.get(ending)) if found else _is_named(file, Path(own)):
            return Part(claim.path, ending)
    return None


def _parts(claims: Iterable[Claim]) -> list[tuple[Claim, str]]:
    return [(claim, ending) for claim in claims for ending in ("", *SIDE_ENDINGS)]


def _is_named(file: Path | int, own: Path) -> bool:
    if isinstance(file, int) or "\0" in str(file):
        return False
    real = Path(os.path.realpath(file))
    folder = identity(own.parent)
    return _folded(real.name) == _folded(own.name) and folder is not None and identity(real.parent) == folder


def _folded(name: str) -> str:
    """As the most lenient file systems compare names."""
    return unicodedata.normalize("NFC", name).casefold().rstrip(". ")
