"""The yard's logs as tables that an import reads again."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import FactStore, Found
from hullbook.core.log.laminating import BATCH
from hullbook.core.log.welding import WELD, WELD_RECORDS, WeldInspected, WeldMade, WeldRepaired
from hullbook.yard.importing.batches import cells_of
from hullbook.yard.importing.thickness import gaugings
from hullbook.yard.intake.fields import Field
from hullbook.yard.intake.logs import COMPANIONS, WELD_LOG, as_text, log_fields
from hullbook.yard.intake.templates import sheet_of
from hullbook.yard.session import Session
from hullbook.yard.workbooks import Table, Value

_Record = tuple[Found[Any], dict[str, Any]]

_WELDING = {"welds": WeldMade, "repairs": WeldRepaired, "inspections": WeldInspected}
_EVENT = Field("event", "number", "Its position in the log")


def log_tables(session: Session, kind: str, hull: str | None, *, companions: bool) -> list[Table]:
    """The records in force, of one hull or of all."""
    log_fields(kind)
    if hull is not None:
        if kind == "batches":
            raise Refusal("Batches belong to the yard, not to a hull. Leave the hull out.", field="hull")
        session.design_of(hull)
    facts, hulls = session.facts, [each.hull for each in session.store.hulls.all() if hull in (None, each.hull)]
    if kind == "batches":
        return [_table(kind, session.zone, ((each, cells_of(facts, each)) for each in BATCH.every(facts, YARD)))]
    if kind == "thickness":
        gauged = (each for each in gaugings(session) if hull in (None, each.key.subject))
        cells = ((each, dict(each.record, readings_mm=each.record.values)) for each in gauged)
        return [_table(kind, session.zone, cells)]
    kinds = (kind, *(COMPANIONS.get(kind, ()) if companions else ()))
    return [_table(each, session.zone, _welding(facts, each, hulls)) for each in kinds]


def weld_logs(facts: FactStore, zone: ZoneInfo, hulls: Collection[str]) -> list[Table]:
    """The sheets that let the weld register's workbook be imported. Its own leave out most of what a weld needs."""
    welds, *others = (_table(each, zone, _welding(facts, each, hulls)) for each in _WELDING)
    return [replace(welds, name=WELD_LOG), *others]


def _welding(facts: FactStore, kind: str, hulls: Collection[str]) -> Iterator[_Record]:
    for subject in (Subject("hull", each) for each in hulls):
        for weld in facts.keys(subject, WELD.name):
            records = WELD_RECORDS.within(weld.name).every(facts, subject)
            yield from ((each, dict(each.record)) for each in records if type(each.record) is _WELDING[kind])


def _table(kind: str, zone: ZoneInfo, records: Iterable[_Record]) -> Table:
    fields, rows = (*log_fields(kind), _EVENT), []
    for found, cells in sorted(records, key=lambda each: each[0].order):
        placed = {**cells, "hull": found.key.subject, "date": found.happened, "event": found.position}
        rows.append([_cell(placed[each.key], zone) for each in fields])
    return sheet_of(kind, fields, rows)


def _cell(value: Any, zone: ZoneInfo) -> Value:
    if isinstance(value, datetime):
        local = value.astimezone(zone).replace(microsecond=0)
        # Without its offset the time is a date cell, which a spreadsheet can sort. Only the repeated hour needs it.
        is_plain = local.replace(fold=0).utcoffset() == local.replace(fold=1).utcoffset()
        return local.replace(tzinfo=None) if is_plain else local
    return as_text(value) if isinstance(value, tuple) else value or None if isinstance(value, bool) else value
