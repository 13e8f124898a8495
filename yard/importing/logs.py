"""Records the rows of the yard's own logs, in the order of their dates."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

from hullbook.core.clock import When, happened_at
from hullbook.core.errors import Refusal
from hullbook.core.likeness import as_seen
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Found
from hullbook.core.log.names import is_on_file
from hullbook.core.log.payloads import Payload
from hullbook.core.log.welding import WELD_RECORDS, WeldInspected, WeldMade, WeldRepaired
from hullbook.core.numbers import same
from hullbook.yard.changes import Recorded
from hullbook.yard.importing.run import ImportRun
from hullbook.yard.intake.fields import Line
from hullbook.yard.intake.logs import LOGS, LogFile, as_text
from hullbook.yard.session import Session
from hullbook.yard.welding import welds

_PLACING = ("hull", "date", "event")


@dataclass(frozen=True)
class Row:
    """`on` is None if neither the row nor the caller gives a date. `values` are the record's own."""

    kind: str
    line: Line
    hull: str
    on: When | None
    values: Mapping[str, Any]

    @property
    def place(self) -> str:
        return f"{f'sheet {self.line.sheet}, ' if self.line.sheet else ''}line {self.line.line}"


@dataclass(frozen=True)
class Ledger:
    """How one kind of row is recorded, and known when it comes again.

    A row is about the same thing as an `earlier` record if they agree in `identity`, which may hold "date".
    """

    earlier: Callable[[Session, Row], Sequence[Found[Payload]]]
    identity: tuple[str, ...]
    record: Callable[[ImportRun, Row], Recorded]


def _of_weld(kind: type[Payload], log: Callable[..., Recorded], *identity: str) -> Ledger:
    def earlier(session: Session, row: Row) -> list[Found[Payload]]:
        every = WELD_RECORDS.within(row.values["weld"]).every(session.facts, Subject("hull", row.hull))
        return [each for each in every if type(each.record) is kind]

    def record(run: ImportRun, row: Row) -> Recorded:
        return log(run.session, row.hull, row.values["weld"], row.values, row.on, run.files)

    return Ledger(earlier, identity, record)


LEDGERS = {
    "welds": _of_weld(WeldMade, welds.log_weld),
    "repairs": _of_weld(WeldRepaired, welds.log_repair, "date"),
    "inspections": _of_weld(WeldInspected, welds.log_inspection, "date", "method", "report"),
}


class _Spellings:
    """Gives a name the spelling that the yard has for it, or else the first that the file has."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._known: dict[tuple[str, str, str], str] = {}
        self._new: dict[tuple[str, str, str], str] = {}

    def __call__(self, hull: str, key: str, value: Any) -> Any:
        if key not in ("hull", "member", "weld", "welder", "procedure", "batch"):
            return value
        within = hull if key in ("member", "weld") else ""
        if (within, key, value) not in self._known:
            name = self._spelt(hull, key, value)
            is_new = name == value and not is_on_file(self._session.facts, key, name, Subject("hull", hull))
            first = self._new.setdefault((within, key, as_seen(name)), name) if is_new and key != "member" else name
            self._known[within, key, value] = first
        return self._known[within, key, value]

    def _spelt(self, hull: str, key: str, name: str) -> str:
        if key == "member":
            members = self._session.design_of(hull).members
            return name if name in members else next((each for each in members if as_seen(each) == as_seen(name)), name)
        return welds.weld_named(self._session, hull, name) if key == "weld" else self._session.named(key, name)


def rows_of(run: ImportRun, source: LogFile) -> list[Row]:
    """In the order to record them. At one time a weld goes first, then repairs, so that no rejection seems answered."""
    run.notes.add_bad_rows(source._bad)
    session, given, placed = run.session, run.name("hull"), []
    spelling = _Spellings(session)
    for kind, line in source._lines:
        with run.row(line.sheet, line.line):
            hull, on = line.values.get("hull", given), line.values.get("date", run.target.get("on"))
            hull = spelling("", "hull", hull)
            if given and hull != spelling("", "hull", given):
                raise Refusal(
                    f'The row is for hull "{hull}". Leave --hull out, or choose rows with --where "hull={given}".'
                )
            values = {key: spelling(hull, key, each) for key, each in line.values.items() if key not in _PLACING}
            if note := run.target.get("note"):
                values["note"] = "\n".join(filter(None, [values.get("note"), note]))
            order = happened_at(on, session.zone, session.now), line.values.get("event", 0), list(LOGS).index(kind)
            placed.append((order, Row(kind, line, hull, on, values)))
    return [row for _, row in sorted(placed, key=lambda each: each[0])]


def import_log(run: ImportRun, source: LogFile) -> None:
    rows, session = rows_of(run, source), run.session
    # Each record answers for one row at most, and the rows that agree with theirs are found first.
    taken: set[int] = set()
    open_rows = []
    for row in rows:
        ledger = LEDGERS[row.kind]
        alike = [
            (each, found)
            for each in ledger.earlier(session, row)
            if not (found := dict(differences(session, row.on, row.values, each.happened, dict(each.record)))).keys()
            & ledger.identity
        ]
        twins = [each for each, found in alike if not found]
        if twins:
            twin = next((each for each in twins if each.position not in taken), twins[0])
            taken.add(twin.position)
            run.held(twin.position)
        else:
            open_rows.append((row, alike))
    for done, (row, alike) in enumerate(open_rows):
        run.progress(done, len(open_rows))
        with run.row(row.line.sheet, row.line.line):
            if rival := next(((each, found) for each, found in alike if each.position not in taken), None):
                taken.add(position := rival[0].position)
                match run.conflict(row.place, position, ", ".join(rival[1].values())):
                    case "keep":
                        continue
                    case "correct":
                        run.retract(position)
            run.wrote(LEDGERS[row.kind].record(run, row))


def is_when(session: Session, on: When | None, happened: datetime) -> bool:
    """A bare date is any time that day, and no date at all is any time. A sheet may have dropped the seconds."""
    if on is None:
        return True
    start = happened_at(on, session.zone, session.now)
    if isinstance(on, datetime) or (not isinstance(on, date) and len(on.strip()) > len("2026-03-31")):
        return timedelta(0) <= happened - start < timedelta(seconds=1 if start.second else 60)
    return happened.astimezone(session.zone).date() == session.day(on)


def differences(
    session: Session, on: When | None, values: Mapping[str, Any], happened: datetime, recorded: Mapping[str, Any]
) -> Iterator[tuple[str, str]]:
    """A cell that is blank contradicts nothing, and neither does a note."""
    if not is_when(session, on, happened):
        yield "date", f"the date is {on} here and {happened.astimezone(session.zone):%Y-%m-%d %H:%M} there"
    for key, new in values.items():
        if key != "note" and not _agrees(key, new, old := recorded.get(key)):
            yield key, f'{key} is "{as_text(new)}" here and "{as_text(old)}" there'


def _agrees(key: str, new: Any, old: Any) -> bool:
    if isinstance(new, tuple) and isinstance(old, tuple):
        new = new * 2 if key == "plates_mm" and len(new) == 1 else new
        return len(new) == len(old) and all(_agrees("", a, b) for a, b in zip(new, old, strict=True))
    if isinstance(new, float) and isinstance(old, int | float):
        return same(new, old)
    return as_seen(as_text(new)) == as_seen(as_text(old))
