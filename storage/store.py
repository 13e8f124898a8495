"""Everything stored, seen through one transaction."""

from typing import NamedTuple

from sqlalchemy import Connection, select

from hullbook.storage import dialect
from hullbook.storage.attachments import Attachments
from hullbook.storage.facts import StoredFacts
from hullbook.storage.hulls import StoredHulls
from hullbook.storage.log import Log
from hullbook.storage.results import StoredResults
from hullbook.storage.tables import PROGRESS

_PROGRESS = select(PROGRESS.c.position, PROGRESS.c.hash, PROGRESS.c.versions)
_ADVANCE = PROGRESS.update()


class Progress(NamedTuple):
    """The event that the computed tables reflect, and the versions of fold and books that computed them."""

    position: int
    hash: str
    versions: str


class Store:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self.log = Log(connection)
        self.attachments = Attachments(connection)
        self.facts = StoredFacts(connection)
        self.results = StoredResults(connection)
        self.hulls = StoredHulls(connection)

    def progress(self) -> Progress | None:
        row = self._connection.execute(_PROGRESS).first()
        return Progress._make(row) if row else None

    def advance(self, progress: Progress) -> None:
        if not self._connection.execute(_ADVANCE, progress._asdict()).rowcount:
            self._connection.execute(PROGRESS.insert(), {"id": 1, **progress._asdict()})

    def missing_triggers(self) -> list[str]:
        return dialect.missing_triggers(self._connection)

    def install_triggers(self) -> None:
        dialect.install_triggers(self._connection)
