"""The yard's logs as tables that an import reads again."""

from collections.abc import Iterator
from typing import Any

from hullbook.core.log.facts import Found
from hullbook.core.log.welding import WELD, WeldInspected, WeldMade, WeldRepaired
from hullbook.yard.importing.thickness import gaugings
from hullbook.yard.intake.fields import Field
from hullbook.yard.intake.logs import COMPANIONS, as_text, log_fields
from hullbook.yard.intake.templates import sheet_of
from hullbook.yard.session import Session
from hullbook.yard.workbooks import Table, Value

_WELDING = {"welds": WeldMade, "repairs": WeldRepaired, "inspections": WeldInspected}
_EVENT = Field("event", "number", "Its position in the log")


def log_tables(session: Session, kind: str, hull: str | None, *, companions: bool) -> list[Table]:
    """The records in force, of one hull or of all."""
    if hull is not None:
        session.design_of(hull)
    tables = []
    for each in (kind, *(COMPANIONS.get(kind, ()) if companions else ())):
        fields = (*log_fields(each), _EVENT)
        found = sorted(
            (one for one in _records(session, each) if hull in (None, one.key.subject)), key=lambda one: one.order
        )
        tables.append(sheet_of(each, fields, [[_cell(session, one, field) for field in fields] for one in found]))
    return tables


def _records(session: Session, kind: str) -> Iterator[Found[Any]]:
    if kind == "thickness":
        yield from gaugings(session)
    else:
        yield from (each for each in session.store.facts.everywhere(WELD) if type(each.record) is _WELDING[kind])


def _cell(session: Session, found: Found[Any], field: Field) -> Value:
    local = found.happened.astimezone(session.zone).replace(microsecond=0)
    # Without its offset the time is a date cell, which a spreadsheet can sort. Only the repeated hour needs it.
    is_plain = local.replace(fold=0).utcoffset() == local.replace(fold=1).utcoffset()
    own: dict[str, Any] = {
        "hull": found.key.subject,
        "date": local.replace(tzinfo=None) if is_plain else local,
        "event": found.position,
        "readings_mm": getattr(found.record, "values", None),
    }
    value = own[field.key] if field.key in own else getattr(found.record, field.key)
    return as_text(value) if isinstance(value, tuple) else value or None if isinstance(value, bool) else value
