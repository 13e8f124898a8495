"""The append-only log."""

from collections.abc import Collection, Iterable, Iterator
from datetime import datetime
from itertools import islice

from sqlalchemy import ColumnElement, Connection, bindparam, func, or_, select

from hullbook.core.log.envelope import Envelope, Head, Subject, canonical, time_in, utc_text
from hullbook.storage.prepared import Prepared
from hullbook.storage.tables import EVENTS

_PAGE = 500
_ENVELOPES = select(*(EVENTS.c[name] for name in Envelope._fields)).order_by(EVENTS.c.position)
HEAD = select(EVENTS.c.position, EVENTS.c.hash, EVENTS.c.recorded).order_by(EVENTS.c.position.desc()).limit(1)
_WITH_UUID = Prepared(_ENVELOPES.where(EVENTS.c.uuid == bindparam("uuid")), "uuid")
_AT = Prepared(_ENVELOPES.where(EVENTS.c.position == bindparam("position")), "position")
_AFTER = Prepared(_ENVELOPES.where(EVENTS.c.position > bindparam("after")).limit(_PAGE), "after")
_LATEST = Prepared(select(func.max(EVENTS.c.recorded)).where(EVENTS.c.recorded <= bindparam("until")), "until")
_APPEND = Prepared.insert(EVENTS)


class Log:
    def __init__(self, connection: Connection) -> None:
        self._database = connection
        self._unwritten: list[Envelope] = []

    @property
    def _connection(self) -> Connection:
        self.flush()
        return self._database

    def flush(self) -> None:
        """Whoever appends must flush before committing."""
        if self._unwritten:
            _APPEND.each(self._database, self._unwritten)
            self._unwritten = []

    def head(self) -> Head:
        return Head(*self._connection.execute(HEAD).first() or ())

    def append(self, envelope: Envelope) -> None:
        self._unwritten.append(envelope)
        if len(self._unwritten) >= _PAGE:
            self.flush()

    def extend(self, envelopes: Iterable[Envelope]) -> None:
        """A page to a round trip."""
        rows = iter(envelopes)
        while page := list(islice(rows, _PAGE)):
            _APPEND.each(self._connection, page)

    def with_uuid(self, uuid: str) -> Envelope | None:
        row = _WITH_UUID.first(self._connection, uuid)
        return Envelope._make(row) if row else None

    def at(self, position: int) -> Envelope | None:
        row = _AT.first(self._connection, position) if 0 < position < 2**31 else None
        return Envelope._make(row) if row else None

    def latest_time(self, until: datetime) -> datetime | None:
        """The latest time of recording, up to `until`."""
        (found,) = _LATEST.first(self._connection, utc_text(until)) or (None,)
        return time_in(found)

    def position_at(self, moment: datetime) -> int:
        """The last position recorded by `moment`; 0 if there was none.

        Where a wrong clock has put times out of order, it is the position that the fewest of them speak against.
        """
        position, is_by = EVENTS.c.position, EVENTS.c.recorded <= utc_text(moment)
        last: int = self._connection.scalar(select(func.max(position)).where(is_by)) or 0
        first_later = self._connection.scalar(select(func.min(position)).where(~is_by, position < last))
        if first_later is None:
            return last
        times = select(func.max(position), is_by).where(position.between(first_later, last)).group_by(EVENTS.c.recorded)
        score, best = 0, (0, first_later - 1)
        for end, by_then in sorted(self._connection.execute(times)):
            score += 1 if by_then else -1
            best = max(best, (score, end))
        return int(best[1])

    def read(
        self, *, after: int = 0, until: int | None = None, hull: str | None = None, also: Collection[str] = ()
    ) -> Iterator[Envelope]:
        """In log order. With `hull`: its events, those about no hull, and those of types `also`."""
        if until is None and hull is None:
            return self._all(after)
        conditions = [] if until is None else [EVENTS.c.position <= until]
        if after:
            conditions.append(EVENTS.c.position > after)
        if hull is not None:
            of_hull = (EVENTS.c.subject_kind == "hull") & (EVENTS.c.subject == hull)
            of_none = EVENTS.c.subject_kind < "hull", EVENTS.c.subject_kind > "hull"  # unlike !=, these use the index
            conditions.append(or_(*of_none, of_hull, EVENTS.c.type.in_(also)))
        return self._read(*conditions)

    def of_types(
        self, types: Collection[str], about: Subject | None = None, *, holding: Iterable[str] = ()
    ) -> Iterator[Envelope]:
        """`holding` passes over payloads that lack one of these texts. It may let others through."""
        texts = [EVENTS.c.payload.contains(canonical(each), autoescape=True) for each in holding]
        subject = [EVENTS.c.subject_kind == about.kind, EVENTS.c.subject == about.name] if about else []
        return self._read(EVENTS.c.type.in_(types), *subject, *texts)

    def _all(self, after: int) -> Iterator[Envelope]:
        while rows := _AFTER.rows(self._connection, after):
            yield from map(Envelope._make, rows)
            after = rows[-1][0]

    def _read(self, *conditions: ColumnElement[bool]) -> Iterator[Envelope]:
        """A page at a time, so that memory stays bounded and the caller may write between events."""
        query = page = _ENVELOPES.where(*conditions).limit(_PAGE)
        while True:
            rows = self._connection.execute(page).all()
            yield from map(Envelope._make, rows)
            if len(rows) < _PAGE:
                return
            page = query.where(EVENTS.c.position > rows[-1].position)
