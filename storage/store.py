"""Everything stored, seen through one transaction."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, Table, bindparam, func, select, true

from hullbook.core.log.envelope import YARD, Head
from hullbook.core.log.facts import SETTINGS, VOID
from hullbook.storage import damage, triggers
from hullbook.storage.attachments import Attachments
from hullbook.storage.damage import damaged, forgiving, reader
from hullbook.storage.facts import StoredFacts
from hullbook.storage.hulls import StoredHulls
from hullbook.storage.log import HEAD, Log
from hullbook.storage.prepared import Prepared
from hullbook.storage.results import StoredResults
from hullbook.storage.schema import VERSION
from hullbook.storage.tables import CHECKS, DEPENDENCIES, FACTS, HULLS, PROGRESS, RECORDS

_HASH = re.compile("[0-9a-f]{64}")
_FIELDS = ("position", "hash", "versions")
_PROGRESS = select(*(PROGRESS.c[name] for name in _FIELDS))
_ADVANCE = Prepared(PROGRESS.update().values({name: bindparam(name) for name in _FIELDS}), *_FIELDS)
_HEAD = HEAD.subquery()
_LOG_STATE = select(VERSION.c.version_num, *_HEAD.c).select_from(VERSION.outerjoin(_HEAD, true()))
_SAMPLED = (HULLS.c.hull, CHECKS.c.hull, DEPENDENCIES.c.fact)
_STATE = Prepared(
    _LOG_STATE.outerjoin(PROGRESS, true()).add_columns(
        *_PROGRESS.selected_columns, *(select(func.min(column)).scalar_subquery() for column in _SAMPLED)
    )
)
_fact = reader(tuple[str, str, str, str])


class Progress(NamedTuple):
    """The event that the computed tables reflect, and the versions of fold and books that computed them."""

    position: int
    hash: str
    versions: str


def _progress(row: Sequence[Any] | None) -> Progress | None:
    """Junk counts as no progress, and so as results that must be computed again."""
    match tuple(row or ()):
        case int(position), str(digest), str(versions) if position > 0 and _HASH.fullmatch(digest):
            return Progress(position, digest, versions)
    return None


class Store:
    """With `computed`, all but the log and its attachments is kept in that other database."""

    def __init__(self, connection: Connection, computed: Connection | None = None) -> None:
        self._connection, self._computed = connection, computed or connection
        self._progress: list[Progress | None] = []  # empty until read
        self._samples: Sequence[Any] = ()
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

    def state(self, *, wary: bool = False) -> tuple[str | None, Head]:
        """The format and the head. Every transaction needs these and the progress, so they share a round trip.

        A `wary` store asks for the progress apart, and does without it if its table is damaged.
        """
        row = self._connection.execute(_LOG_STATE).first() if wary else _STATE.first(self._connection)
        if row is None:
            return None, Head()
        if wary:
            self._progress = [None]
            with forgiving(self._computed):
                self._progress = [_progress(self._computed.execute(_PROGRESS).first())]
        elif self._computed is self._connection:
            self._progress, self._samples = [_progress(row[4:7])], row[7:]
        return row[0], Head() if row[1] is None else Head._make(row[1:4])

    def progress(self) -> Progress | None:
        if not self._progress:
            self._progress = [_progress(self._computed.execute(_PROGRESS).first())]
        return self._progress[0]

    def require_filled(self) -> None:
        """For results that claim to be current. Without its index, a failed test would change no verdict."""
        if self._samples and not self.facts.fact(SETTINGS.key(YARD)):
            raise damaged()
        if any(each is not None for each in self._samples):  # there is a hull, so each table has rows
            if None in self._samples:
                raise damaged()
            _fact(self._samples[-1])

    def void_events(self) -> set[int]:
        """As the stored facts have it, if they can be read."""
        with forgiving(self._computed):
            return {int(key.names[0]) for key in self.facts.keys(YARD, VOID.name) if key.names[0].isdecimal()}
        return set()

    def misshapen(self) -> list[str]:
        return [table.name for table in damage.misshapen(self._computed)]

    def mend(self) -> None:
        """Makes the computed tables fit to be filled again, whatever has been done to them."""
        if self._computed is self._connection:
            damage.mend(self._connection)
            self._connection.execute(PROGRESS.delete())
            self._progress, self._samples = [None], ()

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
