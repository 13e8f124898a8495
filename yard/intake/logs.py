"""The yard's own logs, with one row a record: their columns, and reading them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from typing import Any, Unpack

from pydantic import BaseModel

from hullbook.core.errors import Refusal, choices
from hullbook.core.laminating.figures import OF_BATCH
from hullbook.core.log.laminating import BatchReceived
from hullbook.core.log.welding import WeldInspected, WeldMade, WeldRepaired
from hullbook.core.numbers import counted, show
from hullbook.yard.files import File, FilePath
from hullbook.yard.intake.fields import Cells, Field, Line, field_of
from hullbook.yard.intake.tables import Reader, Table, load
from hullbook.yard.intake.understood import Notes, TableOptions, Understood
from hullbook.yard.intake.vocabulary import words

_HULL = Field("hull", note="May be left out if --hull is given")
_DATE = Field("date", "date", "When it was done, such as 2026-03-31 or 2026-03-31 14:30, in yard time")
_NOTE = Field("note", "text")
UNPRINTED = (Field("time", "time"), Field("event", "number"))
"""Read where a sheet has them, and left out of a blank one. `event` orders records that share a time."""

_MOST_PREVIEWED = 20


def _fields(model: type[BaseModel], first: str, needed: str) -> tuple[Field, ...]:
    keys = dict.fromkeys([*first.split(), *(key for key in model.model_fields if key not in ("attachments", "note"))])
    return (_HULL, _DATE, *(field_of(model, key, needed=key in needed.split()) for key in keys), _NOTE)


LOGS: Mapping[str, tuple[Field, ...]] = {
    "welds": _fields(
        WeldMade, "weld member welder process joint plates_mm throat_mm procedure position", "weld welder process"
    ),
    "repairs": _fields(WeldRepaired, "weld welder process reason renewed throat_mm", "weld welder process reason"),
    "inspections": _fields(WeldInspected, "weld method result", "weld method"),
    "thickness": (
        _HULL,
        _DATE,
        Field("member", note="A panel of the design", needed=True),
        Field("readings_mm", "numbers", "One reading, or several with spaces between them", needed=True),
        Field("instrument", note="The gauge, whose calibration must then be on record"),
        _NOTE,
    ),
    "batches": (
        Field("batch", note="The maker's number", needed=True),
        replace(_DATE, note="When it came into the store, such as 2026-03-31"),
        field_of(BatchReceived, "kind", needed=True),
        *(field_of(BatchReceived, key) for key in ("product", "supplier", "approval")),
        Field("expires", "date", "The last day of its shelf life"),
        Field("store", note="The room that it is kept in"),
        *(field_of(BatchReceived, key) for key in ("resin_type", "binder")),
        Field("inspection", note="The result of the incoming inspection", choices=("accepted", "rejected")),
        Field("inspected", "date", "When that was. Without it, the inspection counts from the import"),
        Field("report", "text", "The number of the maker's test report"),
        Field("quarantine", "text", "The reason, if it is in quarantine"),
        _NOTE,
        *(Field(name.replace("-", "_"), "number", f"The {each.title}") for name, each in OF_BATCH.items()),
    ),
}
WELD_LOG = "Weld log"
"""The sheet of the weld register's workbook that is read in place of its summary of the welds."""
# A weld's repairs and inspections come with it when they are on sheets of these names.
COMPANIONS = {"welds": ("repairs", "inspections")}


@dataclass(frozen=True, kw_only=True)
class LogFile(Understood):
    """Rows that cannot be read are among the `unsettled`, so that an import can name them with all its own."""

    _lines: tuple[tuple[str, Line], ...] = field(repr=False)
    _bad: tuple[tuple[str, int, str], ...] = field(repr=False)

    @property
    def has_bad_rows(self) -> bool:
        return bool(self._bad)

    @property
    def summary(self) -> str:
        kinds = [kind for kind, _ in self._lines]
        return ", ".join(
            f"{counted(kinds.count(kind), 'row')} of {kind}" for kind in dict.fromkeys([self.kind, *kinds])
        )

    def preview(self) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
        shown = [line for kind, line in self._lines if kind == self.kind][:_MOST_PREVIEWED]
        fields = [each for each in LOGS[self.kind] if any(each.key in line.values for line in shown)][:9]
        rows = [(str(line.line), *(as_text(line.values.get(each.key)) for each in fields)) for line in shown]
        return ("Line", *(each.heading for each in fields)), rows

    def to_json(self) -> dict[str, Any]:
        rows = [
            {"kind": kind, "line": line.line}
            | {key: value.isoformat() if isinstance(value, date) else value for key, value in line.values.items()}
            for kind, line in self._lines
        ]
        return {**super().to_json(), "rows": rows}


def as_text(value: object) -> str:
    if isinstance(value, tuple | list):
        return " ".join(map(as_text, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else show(value, 12) if isinstance(value, float) else str(value)


def log_fields(kind: str) -> tuple[Field, ...]:
    if kind not in LOGS:
        raise Refusal(f'"{kind}" is no kind of log. {choices(kind, LOGS)}', field="kind")
    return LOGS[kind]


def log_reader(file: FilePath | File, kind: str, options: TableOptions) -> Reader:
    fields = (*log_fields(kind), *UNPRINTED)
    telling = frozenset(each.key for each in fields if each.needed)
    # The date comes last, so that "Inspection date" is the row's own date only where it has no other.
    roles = {each.key: each.role() for each in sorted(fields, key=lambda each: each.key == "date")}
    return Reader(file, roles, telling, options, least=2)


def read_log(file: FilePath | File, kind: str, **options: Unpack[TableOptions]) -> LogFile:
    """Reads a log of welds, repairs, inspections, thickness or batches."""
    source = load(file)
    reader = log_reader(source, kind, options)
    notes = reader.notes
    lines = [(kind, line) for line in _lines(reader, kind)]
    for other in () if options.get("sheet") else COMPANIONS.get(kind, ()):
        if name := next((each for each in reader.sheets if words(each) == other), None):
            companion = log_reader(source, other, {**options, "sheet": name, "columns": None, "units": None})
            companion.notes = notes
            lines += [(other, line) for line in _lines(companion, other)]
    bad = notes.take_bad_rows()
    if not lines and not bad:
        raise Refusal(f"{source.name} has no rows of {kind} under its headings. Fill it in.", field="file")
    if any("date" not in line.values for _, line in lines):
        notes.assumed.append("There is no column of dates, so the rows are recorded as of --on, or else of now.")
    if bad:
        listing = Notes(source)
        listing.add_bad_rows(bad)
        notes.unsettled += listing.bad_rows()
    if any("inspection" in line.values and "inspected" not in line.values for _, line in lines):
        notes.assumed.append('An inspection with no date under "Inspected" is recorded as of --on, or else of now.')
    needs = ("hull",) if _HULL in LOGS[kind] and any("hull" not in line.values for _, line in lines) else ()
    return LogFile(**notes.fields(len(lines)), kind=kind, needs=needs, _lines=tuple(lines), _bad=tuple(bad))


def _lines(reader: Reader, kind: str) -> list[Line]:
    fields = {each.key: each for each in (*LOGS[kind], *UNPRINTED)}
    lines, sheets, lacking = list[Line](), list[str](), None
    for table in reader.tables():
        name = table.sheet.name
        own = words(WELD_LOG) if kind == "welds" and WELD_LOG in reader.sheets else kind
        if not reader.options.get("sheet") and words(name) != own and own in map(words, reader.sheets):
            continue
        if missing := _missing(table, fields.values()):
            lacking = lacking or missing
            continue
        cells = Cells(reader, table, fields)
        found = [_timed(line) for _, line in cells.lines()]
        cells.note_unread(cells.unread())
        lines += found
        sheets += [name] * (name not in sheets)
    if len(sheets) > 1:
        names = ", ".join(sheets)
        raise Refusal(
            f"{reader.file.name} has {kind} on several sheets. Choose one with --sheet: {names}.", field="sheet"
        )
    if not sheets:
        missing = lacking or [each for each in fields.values() if each.needed]
        raise Refusal(
            f"{reader.file.name} has no table of {kind}: it needs columns for "
            f"{', '.join(each.heading for each in missing)}.{reader.seen()} Name yours with "
            f"--map {missing[0].key}=HEADING, or start from `hullbook template {kind}` or `hullbook table {kind}`.",
            field="columns",
        )
    if lacking and not reader.sheets[0]:
        reader.notes.warnings.append(f'Another table in the file has no "{lacking[0].heading}", and was not read.')
    return lines


def _missing(table: Table, fields: Iterable[Field]) -> Sequence[Field]:
    return [each for each in fields if each.needed and not table.best(each.key)]


def _timed(line: Line) -> Line:
    """Joins a column of times to that of dates."""
    clock, day = line.values.pop("time", None), line.values.get("date")
    if clock and day:
        line.values["date"] = datetime.combine(day, clock.timetz())
    return line
