"""Recording welds, their repairs and their inspections. A caller may record many in one transaction."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import takewhile
from typing import Any

from hullbook.core.clock import When, happened_at
from hullbook.core.design.materials import METALS
from hullbook.core.errors import Refusal, choices
from hullbook.core.likeness import as_seen
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Found
from hullbook.core.log.names import respelt
from hullbook.core.log.payloads import Payload
from hullbook.core.log.welding import WELD, WELD_RECORDS, AboutWeld, WeldInspected, WeldMade, WeldRepaired
from hullbook.core.systems.welds import FILLETED, Weld, WeldDetails
from hullbook.core.text import valid_name
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.recording import makes_needless, record
from hullbook.yard.session import Session
from hullbook.yard.welding.fields import built, is_blank, word

Fields = Mapping[str, Any]
"""The fields of the event, as numbers or as text. Blank ones are left out."""


def log_weld(
    session: Session, hull: str, weld: str, fields: Fields, on: When | None = None, files: Sequence[File] = ()
) -> Recorded:
    """The schedule supplies whatever is left out, except the throat."""
    design = session.design_of(hull)
    given = {key: value for key, value in fields.items() if not is_blank(value)}
    weld = weld_named(session, hull, weld)
    scheduled = next((each for each in design.welds if each.name == weld), None)
    made = built(WeldMade, {**(_as_drawn(scheduled, given) if scheduled else {}), **given, "weld": weld})
    metal = [name for name, each in design.members.items() if design.materials[each.material].kind in METALS]
    if made.member not in metal:
        cure = choices(made.member, metal) if metal else "Its design has no steel or aluminium."
        raise Refusal(f'{hull} has no metal member "{made.member}". {cure}', field="member")
    when = happened_at(on, session.zone, session.now)
    earlier = [each for each in _records(session, hull, made.weld) if each.happened == when]
    return record_once(session, Subject("hull", hull), made, earlier, when, files)


def log_repair(
    session: Session, hull: str, weld: str, fields: Fields, on: When | None = None, files: Sequence[File] = ()
) -> Recorded:
    repair = built(WeldRepaired, {"reason": "", **fields, "weld": weld_named(session, hull, weld)})
    made = _first_made(session, hull, repair.weld).record
    if made.procedure and not repair.procedure and repair.process == made.process:
        repair = repair.model_copy(update={"procedure": made.procedure})
    try:
        repair.check_against(made.joint)
    except ValueError as error:
        raise Refusal(f"Weld {repair.weld}: {error}.") from None
    return _follow(session, hull, repair, on, files)


def log_inspection(
    session: Session, hull: str, weld: str, fields: Fields, on: When | None = None, files: Sequence[File] = ()
) -> Recorded:
    """An inspection, or a test of the weld's coupons."""
    inspection = built(WeldInspected, {**fields, "weld": weld_named(session, hull, weld)})
    joint = _first_made(session, hull, inspection.weld).record.joint
    if inspection.throat_mm and joint not in FILLETED:
        raise Refusal(
            f"Weld {inspection.weld} is a {joint} weld, which has no throat. Leave it out.", field="throat_mm"
        )
    return _follow(session, hull, inspection, on, files)


def weld_named(session: Session, hull: str, name: str) -> str:
    """As the hull's records spell it, or else its schedule."""
    weld = session.named("weld", valid_name(name, "weld"), hull)
    if session.facts.fact(WELD.key(Subject("hull", hull), weld)):
        return weld
    scheduled = [each.name for each in session.design_of(hull).welds if as_seen(each.name) == as_seen(weld)]
    return weld if weld in scheduled or not scheduled else scheduled[0]


def record_once(
    session: Session,
    subject: Subject,
    payload: Payload,
    earlier: Sequence[Found[Payload]],
    on: When | None,
    files: Sequence[File],
) -> Recorded:
    """A record that only repeats one of the `earlier` adds nothing."""
    payload = respelt(session.facts, subject, payload)
    for each in (each for each in earlier if makes_needless(session, each)):
        is_same = each.record.model_dump(exclude={"attachments"}) == payload.model_dump(exclude={"attachments"})
        if is_same and {file.name for file in files} <= {file.name for file in each.record.attachments}:
            return Recorded(
                event=each.position, summary=str(payload), recomputed=0, duplicate=True, changed=(), moved=(), hulls=()
            )
    attached = payload.model_copy(update={"attachments": session.attach(*files)}) if files else payload
    return record(session, subject, attached, on)


def _as_drawn(weld: Weld, given: Fields) -> dict[str, Any]:
    """Copied into the record, so that a later revision cannot alter what was made."""
    keys = set(WeldDetails.model_fields) - {"throat_mm"}
    if word(given.get("joint", weld.joint)) != weld.joint:
        keys = {"member", "plates_mm"}
    elif word(given.get("pattern", weld.pattern)) != word(weld.pattern):
        keys -= {"length_mm", "pitch_mm", "end_length_mm", "scallop_length_mm"}
    return weld.model_dump(include=keys)


def _records(session: Session, hull: str, weld: str) -> list[Found[AboutWeld]]:
    return WELD_RECORDS.within(weld).every(session.facts, Subject("hull", hull))


def _first_made(session: Session, hull: str, weld: str) -> Found[Any]:
    session.design_of(hull)
    if made := next((each for each in _records(session, hull, weld) if isinstance(each.record, WeldMade)), None):
        return made
    known = [key.name for key in session.facts.keys(Subject("hull", hull), WELD.name) if key.name != weld]
    cure = choices(weld, known) if known else ""
    raise Refusal(
        f'{hull} has no weld "{weld}" on record. Log it first with `hullbook log weld`. {cure}'.strip(), field="weld"
    )


def _follow(session: Session, hull: str, payload: AboutWeld, on: When | None, files: Sequence[File]) -> Recorded:
    records, start = _records(session, hull, payload.weld), happened_at(on, session.zone, session.now)
    end: datetime = start if on is None else session.end_of_work(on)
    # A bare date follows whatever else the weld had that day.
    when = max([start, *(each.happened for each in records if each.happened <= end)])
    if when < (made := _first_made(session, hull, payload.weld)).happened and on is not None:
        welded = made.happened.astimezone(session.zone)
        raise Refusal(f"Weld {payload.weld} was made at {welded:%Y-%m-%d %H:%M}. Give a later time.", field="on")
    before = [each for each in reversed(records) if start <= each.happened <= when]
    # A second rejection with a repair in between is no repeat.
    alike = list(takewhile(lambda each: type(each.record) is type(payload), before))
    return record_once(session, Subject("hull", hull), payload, alike, when, files)
