"""Everything stored, seen through one transaction."""

from collections.abc import Callable
from typing import NamedTuple

from sqlalchemy import Connection, Table, bindparam, select, true

from hullbook.core.log.envelope import Head
from hullbook.storage import triggers
from hullbook.storage.attachments import Attachments
from hullbook.storage.facts import StoredFacts
from hullbook.storage.hulls import StoredHulls
from hullbook.storage.log import HEAD, Log
from hullbook.storage.prepared import Prepared
from hullbook.storage.results import StoredResults
from hullbook.storage.schema import VERSION
from hullbook.storage.tables import DEPENDENCIES, FACTS, PROGRESS, RECORDS

_FIELDS = ("position", "hash", "versions")
_PROGRESS = select(*(PROGRESS.c[name] for name in _FIELDS))
_ADVANCE = Prepared(PROGRESS.update().values({name: bindparam(name) for name in _FIELDS}), *_FIELDS)
_HEAD = HEAD.subquery()
_STATE = Prepared(
    select(VERSION.c.version_num, *_HEAD.c, *_PROGRESS.selected_columns).select_from(
        VERSION.outerjoin(_HEAD, true()).outerjoin(PROGRESS, true())
    )
)


class Progress(NamedTuple):
    """The event that the computed tables reflect, and the versions of fold and books that computed them."""

    position: int
    hash: str
    versions: str


class Store:
    """With `computed`, all but the log and its attachments is kept in that other database."""

    def __init__(self, connection: Connection, computed: Connection | None = None) -> None:
        self._connection, self._computed = connection, computed or connection
        self._progress: list[Progress | None] = []  # empty until read
        self.log = Log(connection)
        self.attachments = Attachments(connection)
        self.facts = StoredFacts(self._computed)
        self._results, self._hulls = StoredResults(self._computed), StoredHulls(self._computed)
        self.put_off: Callable[[], None] | None = None
        """Work on the results that has been put off. It is done before anyone sees them."""

    @property
    def results(self) -> StoredResults:
        self.catch_up()
        return self._results

    @property
    def hulls(self) -> StoredHulls:
        self.catch_up()
        return self._hulls

    def catch_up(self) -> None:
        if work := self.put_off:
            self.put_off = None
            work()

    def computing_in(self, computed: Connection) -> "Store":
        return Store(self._connection, computed)

    def state(self) -> tuple[str | None, Head]:
        """The format and the head. Every transaction needs these and the progress, so they share a round trip."""
        if (row := _STATE.first(self._connection)) is None:
            return None, Head()
        if self._computed is self._connection:
            self._progress = [None if row[4] is None else Progress._make(row[4:])]
        return row[0], Head() if row[1] is None else Head._make(row[1:4])

    def progress(self) -> Progress | None:
        if not self._progress:
            row = self._computed.execute(_PROGRESS).first()
            self._progress = [Progress._make(row) if row else None]
        return self._progress[0]

    def advance(self, progress: Progress) -> None:
        """Ends every change to the computed tables."""
        self.log.flush()
        self.facts.flush()
        if self.progress():
            _ADVANCE.rows(self._computed, *progress)
        else:
            self._computed.execute(PROGRESS.insert(), {"id": 1, **progress._asdict()})
        self._progress = [progress]

    def tables_unlike(self, other: "Store") -> list[str]:
        """Which of the tables that feed later checks hold other rows there."""
        return [table.name for table in (FACTS, RECORDS, DEPENDENCIES) if self._digest(table) != other._digest(table)]

    def _digest(self, table: Table) -> int:
        """Whatever the order of the rows. It holds within one process only."""
        with self._computed.execute(select(table).execution_options(yield_per=500)) as rows:
            # Adding 0.0 spells -0.0 as SQLite does.
            return sum(hash(repr([each + 0.0 if isinstance(each, float) else each for each in row])) for row in rows)

    def missing_triggers(self) -> list[str]:
        return triggers.missing(self._connection)

    def install_triggers(self) -> None:
        """Does nothing for a user who may not, or for a store that only reads its log."""
        if self._computed is self._connection and triggers.is_owner(self._connection):
            triggers.install(self._connection)
