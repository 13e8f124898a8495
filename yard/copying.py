"""Carrying a log between databases. The chain and every file are checked on the way out and on the way in."""

import os
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple, Protocol

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Envelope, Head
from hullbook.storage import archive, door, schema
from hullbook.storage.attachments import Attachments
from hullbook.storage.database import Database
from hullbook.storage.log import Log
from hullbook.yard import rebuilding
from hullbook.yard.safekeeping import Copied
from hullbook.yard.session import Session


class Files(Protocol):
    def intact(self, sha256: str) -> bytes | None: ...


class Source(NamedTuple):
    """A log to be copied, and the head that it must end at."""

    name: str
    head: Head
    envelopes: Iterable[Envelope]
    files: Files

    def events(self) -> Iterator[Envelope]:
        head = Head()
        for envelope in self.envelopes:
            if problem := envelope.break_after(head):
                raise self._damaged(problem)
            yield envelope
            head = envelope.head()
        if head[:2] != self.head[:2] or not head.position:
            raise self._damaged(f"It ends at event {head.position}, not at the head that it names.")

    def content(self, sha256: str) -> bytes:
        if (content := self.files.intact(sha256)) is None:
            raise self._damaged(f"The file with the SHA-256 {sha256} is missing or altered.")
        return content

    def _damaged(self, problem: str) -> Refusal:
        return Refusal(f"{self.name} is damaged, so nothing was copied. {problem} Use an earlier backup or export.")


def export(session: Session, name: str, target: Path) -> Copied:
    store = session.store
    rebuilding.require_uncut(session)
    door.require_replaceable(target)
    if os.path.lexists(target) and not _is_superseded(target, store.log):
        raise Refusal(
            f"{target} exists already, and is not an earlier export of this log. Choose another name.", field="file"
        )
    source = Source(name, session.head, store.log.read(), store.attachments)
    with door.durable_file(target) as new:
        archive.write(new.partial, source.head, source.events(), source.content)
    return Copied(file=target, events=source.head.position, head=source.head.hash)


def _is_superseded(file: Path, log: Log) -> bool:
    """Whether nothing would be lost by replacing it."""
    if not file.is_file():
        return False
    try:
        with closing(archive.Archive(file)) as earlier:
            held = log.at(earlier.head.position)
            return held is not None and held.hash == earlier.head.hash
    except Refusal:
        return not file.stat().st_size


@contextmanager
def opened(file: Path) -> Iterator[Source]:
    """An export, a backup or a live SQLite database. One of an older format is read as it is."""
    try:
        is_database = door.is_database(file)
    except OSError as error:
        raise Refusal(f"{file} cannot be read: {error.strerror}. Check the path.", field="file") from None
    if is_database:
        with closing(Database(file)) as database, database.transaction(write=False) as connection:
            schema.require_known(schema.format_of(connection), database.name)
            log = Log(connection)
            yield Source(str(file), log.head(), log.read(), Attachments(connection))
    else:
        with closing(archive.Archive(file)) as exported:
            yield Source(str(file), exported.head, exported.events(), exported)


def restore(session: Session, source: Source) -> None:
    """Fills an empty database. No verdict is carried over: all are computed from the log."""
    store, copied = session.store, set[str]()

    def with_files() -> Iterator[Envelope]:
        for envelope in source.events():
            for sha256 in archive.files_named(envelope).keys() - copied:
                copied.add(store.attachments.add(source.content(sha256)))
            yield envelope

    store.log.extend(with_files())
    rebuilding.rebuild(session, compare=False)
