"""The folded facts, as stored.

A record is one row, however many candidates it has, and a fact is rewritten only when a new candidate stands. The
price is paid when a standing record is withdrawn: its subject's records are then searched for the next in rank.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple, get_type_hints

from pydantic_core import to_json
from sqlalchemy import ColumnElement, Connection, Table, and_, bindparam, select

from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Candidate, Found, Key, Kind, P, types_behind
from hullbook.storage.damage import damaged, reader
from hullbook.storage.prepared import Prepared
from hullbook.storage.tables import FACTS, RECORDS


def _given(table: Table, *names: str) -> list[ColumnElement[bool]]:
    return [table.c[name] == bindparam(name) for name in names]


_SUBJECT, _KEY = ("subject_kind", "subject"), Key._fields
_LINK = ("position", "piece", *_SUBJECT)
_RECORD = [RECORDS.c[name] for name in Candidate._fields[2:]]
_ROWS = select(RECORDS.c.piece, RECORDS.c.subject_kind, RECORDS.c.subject, RECORDS.c.candidates, *_RECORD)
_STANDING = Prepared(
    select(FACTS.c.rank, FACTS.c.tie, *_RECORD)
    .select_from(FACTS.outerjoin(RECORDS, and_(*(RECORDS.c[name] == FACTS.c[name] for name in _LINK))))
    .where(*_given(FACTS, *_KEY)),
    *_KEY,
)
_NAMES = Prepared(select(FACTS.c.name).where(*_given(FACTS, *_KEY[:3])), *_KEY[:3])
_SUBJECTS = Prepared(select(FACTS.c.subject_kind, FACTS.c.subject).distinct().where(*_given(FACTS, "kind")), "kind")
_AT = Prepared(_ROWS.where(*_given(RECORDS, "position")), "position")
_OF_TYPE = Prepared(_ROWS.where(*_given(RECORDS, *_SUBJECT, "type")), *_SUBJECT, "type")
_RIVALS = Prepared(
    _ROWS.where(*_given(RECORDS, *_SUBJECT), RECORDS.c.candidates.like(bindparam("like"), escape="!")),
    *_SUBJECT,
    "like",
)
_ADD_RECORD, _ADD_FACT = Prepared.insert(RECORDS), Prepared.insert(FACTS)
_DROP_RECORD = Prepared(RECORDS.delete().where(*_given(RECORDS, "position")), "position")
_DROP_FACT = Prepared(FACTS.delete().where(*_given(FACTS, *_KEY)), *_KEY)

_MOST_KNOWN_BYTES, _BYTES_A_KEY, _MOST_UNWRITTEN = 40_000_000, 500, 2000
_LAST_POSITION = 2**31 - 1
_TYPES = tuple(get_type_hints(Candidate).values())
_ranked = reader(list[tuple[str, str, float, int]], finite=False)


class _Piece(NamedTuple):
    """Candidates of one event that share their subject and their value."""

    number: int
    subject: tuple[str, ...]
    first: Candidate
    ranked: list[tuple[str, str, float, int]]


class StoredFacts:
    """A `FactStore` for the length of one transaction. It writes in batches: `flush` before that ends."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._known: dict[Key, Candidate | None] = {}
        self._known_bytes, self._knows_all = 0, False
        self._altered: dict[Key, int] = {}  # known and not yet written, with the piece that stands
        self._outdated: list[Key] = []  # those of them that have a row
        self._unwritten: list[_Piece] = []

    def flush(self) -> None:
        if self._unwritten:
            rows = [
                (each[2], piece, *subject, to_json(sorted(ranked)).decode(), *each[3:])
                for piece, subject, each, ranked in self._unwritten
            ]
            _ADD_RECORD.each(self._connection, rows)
            self._unwritten = []
        if self._altered:
            facts = [
                (key[2], key[0], key[1], key[3], *each[:3], piece)
                for key, piece in self._altered.items()
                if (each := self._known[key])
            ]
            _DROP_FACT.each(self._connection, self._outdated)
            _ADD_FACT.each(self._connection, facts)
            self._altered, self._outdated = {}, []

    def fact(self, key: Key) -> Candidate | None:
        if (found := self._known.get(key)) or self._knows_all or key in self._known:
            return found
        row = _STANDING.first(self._connection, *key)
        found = _candidate(row) if row else None
        self._remember(key, found)
        return found

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        self.flush()
        names = [name for (name,) in _NAMES.rows(self._connection, *subject, kind)]
        if not all(type(name) is str for name in names):
            raise damaged()
        return [Key(*subject, kind, name) for name in sorted(names)]

    def add(self, key: Key, candidate: Candidate) -> bool:
        """An event's candidates are added one after another."""
        piece = self._unwritten[-1] if self._unwritten else None
        if piece is None or piece.first.position != candidate.position:
            if len(self._unwritten) >= _MOST_UNWRITTEN:
                self.flush()
            self._unwritten.append(piece := _Piece(0, key[:2], candidate, []))
        elif piece.first.value is not candidate.value or piece.subject != key[:2]:
            self._unwritten.append(piece := _Piece(piece.number + 1, key[:2], candidate, []))
        piece.ranked.append((key[2], key[3], candidate[0], candidate[1]))
        standing = self.fact(key)
        if stands := standing is None or candidate < standing:
            self._alter(key, candidate, piece.number, stood=standing is not None)
        return stands

    def rivals(self, subject: Subject, kind: str) -> dict[str, list[Candidate]]:
        self.flush()
        found: dict[str, list[Candidate]] = {}
        for name in types_behind(kind):
            for key, candidate, _ in _candidates(_OF_TYPE.rows(self._connection, *subject, name)):
                if key.kind == kind:
                    found.setdefault(key.name, []).append(candidate)
        return found

    def held(self, position: int) -> list[tuple[Key, Candidate]]:
        return [(key, candidate) for key, candidate, _ in self._from(position)]

    def at(self, position: int) -> Candidate | None:
        return next((candidate for _, candidate, _ in self._from(position)), None)

    def keys_from(self, position: int) -> list[Key]:
        return sorted(key for key, _, _ in self._from(position))

    def withdraw(self, position: int) -> None:
        stood = [key for key in self.keys_from(position) if (each := self.fact(key)) and each.position == position]
        _DROP_RECORD.rows(self._connection, _storable(position))
        for key in stood:
            named = to_json(key[2:]).decode()[:-1].replace("!", "!!").replace("%", "!%").replace("_", "!_")
            rivals = _candidates(_RIVALS.rows(self._connection, *key[:2], f"%{named},%"))
            self._alter(key, *min((each[1:] for each in rivals if each[0] == key), default=(None, 0)), stood=True)

    def everywhere(self, kind: Kind[P]) -> list[Found[P]]:
        self.flush()
        types = types_behind(kind.name)
        found = [
            kind.read(key, candidate)
            for subject in _SUBJECTS.rows(self._connection, kind.name)
            for name in types
            for key, candidate, _ in _candidates(_OF_TYPE.rows(self._connection, *subject, name))
            if key.kind == kind.name
        ]
        return sorted(found, key=lambda each: (each.position, each.key))  # not by a server's collation

    def clear(self) -> None:
        self._connection.execute(FACTS.delete())
        self._connection.execute(RECORDS.delete())
        self._known, self._altered, self._outdated, self._unwritten = {}, {}, [], []
        self._known_bytes, self._knows_all = 0, True

    def _from(self, position: int) -> Iterator[tuple[Key, Candidate, int]]:
        self.flush()
        return _candidates(sorted(_AT.rows(self._connection, _storable(position))))

    def _alter(self, key: Key, candidate: Candidate | None, piece: int, *, stood: bool) -> None:
        if stood and key not in self._altered:
            self._outdated.append(key)
        self._altered[key] = piece
        self._remember(key, candidate)

    def _remember(self, key: Key, candidate: Candidate | None) -> None:
        if self._known_bytes > _MOST_KNOWN_BYTES:
            self._known = {each: self._known.get(each) for each in self._altered}
            self._known_bytes, self._knows_all = 0, False
        self._known_bytes += _BYTES_A_KEY + (len(candidate.value) if candidate else 0)
        self._known[key] = candidate


def _candidate(row: tuple[Any, ...]) -> Candidate:
    if tuple(map(type, row)) != _TYPES:
        raise damaged()
    return Candidate._make(row)


def _candidates(rows: list[tuple[Any, ...]]) -> Iterator[tuple[Key, Candidate, int]]:
    for piece, subject_kind, subject, ranked, *record in rows:
        for kind, name, rank, tie in _ranked(ranked):
            yield Key(subject_kind, subject, kind, name), _candidate((rank, tie, *record)), piece


def _storable(position: int) -> int:
    """A payload may cite any number, and one that overflows the column is no event's position."""
    return position if abs(position) <= _LAST_POSITION else 0
