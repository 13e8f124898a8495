"""The folded facts, as stored."""

from typing import Any

from sqlalchemy import Connection, bindparam, select

from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Candidate, Found, Key, Kind, P
from hullbook.storage.tables import FACTS

_KEY = [FACTS.c[name] for name in Key._fields]
_CANDIDATE = [FACTS.c[name] for name in Candidate._fields]
_STANDING = (
    select(*_CANDIDATE)
    .where(*(part == bindparam(part.name) for part in _KEY))
    .order_by(FACTS.c.rank, FACTS.c.tie, FACTS.c.position)
    .limit(1)
)
_KEYS = select(*_KEY).distinct().where(*(part == bindparam(part.name) for part in _KEY[:3]))
_ADD = FACTS.insert()
_AT = select(*_CANDIDATE).where(FACTS.c.position == bindparam("position")).limit(1)
_KEYS_FROM = select(*_KEY).where(FACTS.c.position == bindparam("position"))
_MOST_KNOWN, _MOST_UNWRITTEN = 20_000, 500
_LAST_POSITION = 2**31 - 1


class StoredFacts:
    """A `FactStore` for the length of one transaction. Candidates are written in batches: `flush` before it ends."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._known: dict[Key, Candidate | None] = {}  # holds the key of every unwritten candidate
        self._unwritten: list[dict[str, Any]] = []
        self._knows_all = False

    def flush(self) -> None:
        if self._unwritten:
            self._connection.execute(_ADD, self._unwritten)
            self._unwritten = []

    def fact(self, key: Key) -> Candidate | None:
        if key not in self._known:
            if len(self._known) >= _MOST_KNOWN:
                self.flush()
                self._known, self._knows_all = {}, False
            row = None if self._knows_all else self._connection.execute(_STANDING, key._asdict()).first()
            self._known[key] = Candidate._make(row) if row else None
        return self._known[key]

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        self.flush()
        rows = self._connection.execute(_KEYS, {"subject_kind": subject.kind, "subject": subject.name, "kind": kind})
        return sorted(map(Key._make, rows))

    def add(self, key: Key, candidate: Candidate) -> None:
        standing = self.fact(key)
        self._known[key] = min(candidate, standing or candidate)
        self._unwritten.append(key._asdict() | candidate._asdict())
        if len(self._unwritten) >= _MOST_UNWRITTEN:
            self.flush()

    def at(self, position: int) -> Candidate | None:
        self.flush()
        row = self._connection.execute(_AT, {"position": _storable(position)}).first()
        return Candidate._make(row) if row else None

    def keys_from(self, position: int) -> list[Key]:
        self.flush()
        return sorted(map(Key._make, self._connection.execute(_KEYS_FROM, {"position": _storable(position)})))

    def withdraw(self, position: int) -> None:
        keys = self.keys_from(position)
        self._connection.execute(FACTS.delete().filter_by(position=_storable(position)))
        for key in keys:
            self._known.pop(key, None)
        self._knows_all = False

    def everywhere(self, kind: Kind[P]) -> list[Found[P]]:
        """Every candidate of one kind across the yard, standing or not."""
        self.flush()
        rows = self._connection.execute(select(*_KEY, *_CANDIDATE).filter_by(kind=kind.name))
        found = [kind.read(Key._make(row[:4]), Candidate._make(row[4:])) for row in rows]
        return sorted(found, key=lambda each: (each.position, each.key))  # not by a server's collation

    def clear(self) -> None:
        self._connection.execute(FACTS.delete())
        self._known, self._unwritten, self._knows_all = {}, [], True


def _storable(position: int) -> int:
    """A payload may cite any number, and one that overflows the column is no event's position."""
    return position if 0 < position <= _LAST_POSITION else 0
