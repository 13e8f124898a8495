"""Correcting and retracting. Nothing is edited: a later event takes the earlier one out of force."""

from dataclasses import dataclass, replace

from hullbook.core.clock import When, happened_at
from hullbook.core.errors import Refusal
from hullbook.core.log import payloads
from hullbook.core.log.acts import FindingRaised
from hullbook.core.log.envelope import Event, Subject
from hullbook.core.log.payloads import (
    Amendment,
    CouponTested,
    EventCorrected,
    EventRetracted,
    Measurement,
    ThicknessGauged,
)
from hullbook.core.text import valid_reason
from hullbook.yard import evidence
from hullbook.yard.changes import Recorded, together
from hullbook.yard.failed_evidence import failures_of
from hullbook.yard.history import amendments_of, entries, revision_named
from hullbook.yard.recording import record
from hullbook.yard.session import Session


@dataclass(frozen=True)
class Correction:
    """What to put right. None keeps what was recorded."""

    values: evidence.Values | None
    material: str | None
    property: str | None
    member: str | None
    note: str | None
    on: When | None


def retract(session: Session, position: int, reason: str) -> Recorded:
    event = _in_force(session, position)
    if users := _relying_on(session, event):
        listed = ", ".join(map(str, users[:10]))
        raise Refusal(f"Other records rest on event {position}. Retract these first: {listed}.", field="event")
    retraction = EventRetracted(event=position, reason=valid_reason(reason))
    review = _review(session, event, "retracted", retraction.reason)
    recorded = record(session, event.subject, retraction)
    return together([*review, replace(recorded, summary=f"{recorded.summary}. {event.payload}")])


def correct(session: Session, position: int, reason: str, fix: Correction, confirm: bool) -> Recorded:
    event = _in_force(session, position)
    if not isinstance(event.payload, CouponTested | ThicknessGauged):
        raise Refusal(f"Event {position} is no test result. Retract it, and record it again.", field="event")
    new = _corrected(session, event.subject.name, event.payload, fix, confirm)
    happened = event.happened if fix.on is None else happened_at(fix.on, session.zone, session.now)
    if (new.model_dump(), happened) == (event.payload.model_dump(), event.happened):
        raise Refusal(f"That leaves event {position} as it is. Give what was wrong, such as --values or --on.")
    correction = EventCorrected(
        event=position,
        reason=valid_reason(reason),
        happened=happened,
        type=new.TYPE,
        version=new.VERSION,
        payload=new.to_json(),
    )
    only_the_note = (new.model_dump(exclude={"note"}), happened) == (
        event.payload.model_dump(exclude={"note"}),
        event.happened,
    )
    review = [] if only_the_note else _review(session, event, "corrected", correction.reason)
    return together([*review, record(session, event.subject, correction)])


def _review(session: Session, event: Event, fate: str, reason: str) -> list[Recorded]:
    """Opens a finding if `event` is failed evidence. It comes first, so that no position shows the hull as clear."""
    opened = []
    for hull, check in failures_of(session, event).items():
        text = f"Event {event.position}, which failed {check}, was {fate}: {reason}"
        recorded = record(session, Subject("hull", hull), FindingRaised(text=text, review=True))
        opened.append(replace(recorded, summary=f"Finding F{recorded.event} opened for a surveyor"))
    return opened


def _corrected(
    session: Session, hull: str, old: CouponTested | ThicknessGauged, fix: Correction, confirm: bool
) -> Measurement:
    design = session.design_of(hull)
    values, note = old.values if fix.values is None else fix.values, old.note if fix.note is None else fix.note
    confirm = confirm or (fix.values is None and fix.property is None)  # those values were accepted once
    kept: dict[str, object] = {"attachments": old.attachments}
    new: Measurement
    if isinstance(old, ThicknessGauged):
        if fix.material is not None or fix.property is not None:
            raise Refusal("A gauging has no material or property. Correct its --member, --values, --note or --on.")
        new = evidence.gauging(design, old.member if fix.member is None else fix.member, values, note, confirm)
    else:
        if fix.member is not None:
            raise Refusal("Coupons have no member. Correct their --material, --property, --values, --note or --on.")
        material = old.material if fix.material is None else fix.material
        new = evidence.coupons(
            design, material, old.property if fix.property is None else fix.property, values, note, confirm
        )
        kept["labels"] = old.labels if len(old.labels) == len(new.values) else ()
    return new.model_copy(update=kept)


def _in_force(session: Session, position: int) -> Event:
    """The record at `position`, if it can still be amended."""
    event = session.envelope(position).open().in_effect()
    if isinstance(event.payload, payloads.YardFounded):
        raise Refusal("The log's first event cannot be taken back. Start another database instead.", field="event")
    if isinstance(event.payload, Amendment):
        raise Refusal(
            f"Event {position} is a retraction, which is final. Record the result again instead.", field="event"
        )
    if later := amendments_of(session, event.subject).get(position):
        if isinstance(later.payload, EventCorrected):
            raise Refusal(f"Event {position} was replaced by event {later.position}. Amend that one.", field="event")
        raise Refusal(f"Event {position} was retracted already, by event {later.position}.", field="event")
    return event


def _relying_on(session: Session, event: Event) -> list[int]:
    """The records in force that would lose their design or their hull."""
    log, payload = session.store.log, event.payload
    if isinstance(payload, payloads.DesignSubmitted):
        series, revision = event.subject.name, payload.design.revision
        every = entries(session, log.read())
        hulls = {each.subject for each in every if each.subject_kind == "hull" and each.payload.get("series") == series}
        names = {"series": {series}, "hull": hulls, "yard": set()}
        later = [
            each for each in every if each.subject in names[each.subject_kind] and revision_named(each) == revision
        ]
    elif isinstance(payload, payloads.HullStarted):
        hull = event.subject.name
        later = [
            each
            for each in entries(session, log.read(hull=hull))
            if each.subject_kind == "hull" or each.payload.get("hull") == hull
        ]
    else:
        return []
    return [
        each.position
        for each in later
        if each.position > event.position and (each.retest or not each.standing) and each.type != EventRetracted.TYPE
    ]
