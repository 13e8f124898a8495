"""The folded facts, as stored."""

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


class StoredFacts:
    """A `FactStore` for the length of one transaction."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._known: dict[Key, Candidate | None] = {}

    def fact(self, key: Key) -> Candidate | None:
        if key not in self._known:
            row = self._connection.execute(_STANDING, key._asdict()).first()
            self._known[key] = Candidate._make(row) if row else None
        return self._known[key]

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        rows = self._connection.execute(_KEYS, {"subject_kind": subject.kind, "subject": subject.name, "kind": kind})
        return sorted(map(Key._make, rows))

    def add(self, key: Key, candidate: Candidate) -> None:
        self._known[key] = min(candidate, self.fact(key) or candidate)
        self._connection.execute(_ADD, key._asdict() | candidate._asdict())

    def at(self, position: int) -> Candidate | None:
        row = self._connection.execute(select(*_CANDIDATE).filter_by(position=position).limit(1)).first()
        return Candidate._make(row) if row else None

    def keys_from(self, position: int) -> list[Key]:
        return [Key._make(row) for row in self._connection.execute(select(*_KEY).filter_by(position=position))]

    def withdraw(self, position: int) -> None:
        self._connection.execute(FACTS.delete().filter_by(position=position))
        self._known = {key: known for key, known in self._known.items() if not known or known.position != position}

    def everywhere(self, kind: Kind[P]) -> list[Found[P]]:
        """Every candidate of one kind across the yard, standing or not."""
        query = select(*_KEY, *_CANDIDATE).filter_by(kind=kind.name).order_by(FACTS.c.position)
        return [kind.read(Key._make(row[:4]), Candidate._make(row[4:])) for row in self._connection.execute(query)]

    def clear(self) -> None:
        self._connection.execute(FACTS.delete())
        self._known.clear()
