"""Recording a spell of gluing."""

from collections.abc import Sequence

from hullbook.core.clock import When
from hullbook.core.design.materials import WOODS
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.log.envelope import Subject
from hullbook.core.log.gluing import Glued
from hullbook.core.numbers import show
from hullbook.core.text import normal, valid_name, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.laminating import fields
from hullbook.yard.laminating.lay_ups import known_batches, new_name, require_believable
from hullbook.yard.recording import record
from hullbook.yard.session import Session

# These catch a slip of unit, and are no rule values.
_USUAL = {"moisture_percent": (4, 40), "surface_c": (0, 45), "pressure_mpa": (0.01, 5)}


def glue(
    session: Session,
    hull: str,
    job: str,
    *,
    members: Sequence[str],
    room: str,
    start: When,
    end: When,
    batches: Sequence[str],
    moisture_percent: fields.Numbers,
    surface_c: fields.Numbers,
    pressure_mpa: fields.Numbers | None,
    note: str,
    confirm: bool,
) -> Recorded:
    design, subject = session.design_of(hull), Subject("hull", hull)
    wooden = [name for name, each in design.members.items() if design.materials[each.material].kind in WOODS]
    names = tuple(dict.fromkeys(map(normal, members)))
    if stray := [name for name in names if name not in wooden]:
        raise Refusal(f'The design has no wooden member "{stray[0]}". {choices(stray[0], wooden)}', field="member")
    if not names or not batches:
        raise Refusal("Give at least one --member and one --batch of glue.", field="batch" if names else "member")
    first, last = fields.spell(session, start, end)
    glued = Glued(
        moulding=new_name(session, subject, job),
        members=names,
        room=valid_name(room, "room"),
        start=first,
        end=last,
        batches=known_batches(session, batches, confirm),
        moisture_percent=_readings(moisture_percent, "moisture_percent", confirm),
        surface_c=_readings(surface_c, "surface_c", confirm),
        pressure_mpa=() if pressure_mpa is None else _readings(pressure_mpa, "pressure_mpa", confirm),
        note=valid_note(note),
    )
    require_believable(glued.hours, confirm)
    return record(session, subject, glued, last)


def _readings(given: fields.Numbers, field: str, confirm: bool) -> tuple[float, ...]:
    values, (low, high), option = fields.numbers(given, field), _USUAL[field], f"--{field.replace('_', '-')}"
    if field != "surface_c" and min(values) <= 0:
        raise Refusal(f"{option} must be more than 0. Check it.", field=field)
    if not confirm and (odd := [each for each in values if not low <= each <= high]):
        doubt = f"{option} of {show(odd[0])} is far from the usual {low} to {high}. Check the unit."
        raise NeedsConfirmation(doubt, field=field)
    return values
