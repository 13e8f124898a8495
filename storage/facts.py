"""The folded facts, as stored."""

from sqlalchemy import Connection, bindparam, select

from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Candidate, Key
from hullbook.storage.tables import FACTS

_KEY = [FACTS.c[name] for name in Key._fields]
_CANDIDATE = [FACTS.c[name] for name in Candidate._fields]
_STANDING = (
    select(*_CANDIDATE)
    .where(*(part == bindparam(part.name) for part in _KEY))
    .order_by(FACTS.c.rank, FACTS.c.tie)
    .limit(1)
)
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
        query = select(*_KEY).distinct().filter_by(subject_kind=subject.kind, subject=subject.name, kind=kind)
        return sorted(map(Key._make, self._connection.execute(query)))

    def add(self, key: Key, candidate: Candidate) -> None:
        self._known[key] = min(candidate, self.fact(key) or candidate)
        self._connection.execute(_ADD, key._asdict() | candidate._asdict())

    def keys_from(self, position: int) -> list[Key]:
        return [Key._make(row) for row in self._connection.execute(select(*_KEY).filter_by(position=position))]

    def withdraw(self, position: int) -> None:
        self._connection.execute(FACTS.delete().filter_by(position=position))
        self._known = {key: known for key, known in self._known.items() if not known or known.position != position}

    def candidates(self, kind: str) -> list[tuple[Key, Candidate]]:
        """Every candidate of one kind across the yard, standing or not."""
        rows = self._connection.execute(select(*_KEY, *_CANDIDATE).filter_by(kind=kind).order_by(FACTS.c.position))
        return [(Key._make(row[: len(_KEY)]), Candidate._make(row[len(_KEY) :])) for row in rows]

    def clear(self) -> None:
        self._connection.execute(FACTS.delete())
        self._known.clear()
