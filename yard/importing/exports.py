"""The yard's logs as tables that an import reads again."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import FactStore, Found
from hullbook.core.log.laminating import BATCH
from hullbook.core.log.welding import WELD, WeldInspected, WeldMade, WeldRepaired
from hullbook.yard.importing.batches import cells_of
from hullbook.yard.importing.thickness import gaugings
from hullbook.yard.intake.fields import Field
from hullbook.yard.intake.logs import COMPANIONS, WELD_LOG, as_text, log_fields
from hullbook.yard.intake.templates import sheet_of
from hullbook.yard.session import Session
from hullbook.yard.workbooks import Table, Value

_WELDING = {"welds": WeldMade, "repairs": WeldRepaired, "inspections": WeldInspected}
_EVENT = Field("event", "number", "Its position in the log")


def log_tables(session: Session, kind: str, hull: str | None, *, companions: bool) -> list[Table]:
    """The records in force, of one hull or of all."""
    if hull is not None:
        if kind == "batches":
            raise Refusal("Batches belong to the yard, not to a hull. Leave the hull out.", field="hull")
        session.design_of(hull)
    kinds = (kind, *(COMPANIONS.get(kind, ()) if companions else ()))
    return [_table(session.store.facts, session.zone, each, None if hull is None else [hull]) for each in kinds]


def weld_logs(facts: FactStore, zone: ZoneInfo, hulls: Collection[str]) -> list[Table]:
    """The sheets that let the weld register's workbook be imported. Its own leave out most of what a weld needs."""
    welds, *others = (_table(facts, zone, each, hulls) for each in _WELDING)
    return [replace(welds, name=WELD_LOG), *others]


def _table(facts: FactStore, zone: ZoneInfo, kind: str, hulls: Collection[str] | None) -> Table:
    fields, rows = (*log_fields(kind), _EVENT), []
    for found, cells in sorted(_records(facts, kind), key=lambda each: each[0].order):
        if hulls is None or found.key.subject in hulls:
            placed = {**cells, "hull": found.key.subject, "date": found.happened, "event": found.position}
            rows.append([_cell(placed[each.key], zone) for each in fields])
    return sheet_of(kind, fields, rows)


def _records(facts: FactStore, kind: str) -> Iterator[tuple[Found[Any], dict[str, Any]]]:
    if kind == "batches":
        yield from ((each, cells_of(facts, each)) for each in BATCH.every(facts, YARD))
    elif kind == "thickness":
        yield from ((each, dict(each.record, readings_mm=each.record.values)) for each in gaugings(facts))
    else:
        yield from ((each, dict(each.record)) for each in facts.everywhere(WELD) if type(each.record) is _WELDING[kind])


def _cell(value: Any, zone: ZoneInfo) -> Value:
    if isinstance(value, datetime):
        local = value.astimezone(zone).replace(microsecond=0)
        # Without its offset the time is a date cell, which a spreadsheet can sort. Only the repeated hour needs it.
        is_plain = local.replace(fold=0).utcoffset() == local.replace(fold=1).utcoffset()
        return local.replace(tzinfo=None) if is_plain else local
    return as_text(value) if isinstance(value, tuple) else value or None if isinstance(value, bool) else value
