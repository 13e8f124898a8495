"""Correcting and retracting. Nothing is edited: a later event takes the earlier one out of force."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

from hullbook.core.clock import When, happened_at
from hullbook.core.errors import Refusal
from hullbook.core.log import payloads
from hullbook.core.log.acts import FindingJudged
from hullbook.core.log.authority import NO_EFFECT, void_because
from hullbook.core.log.envelope import Event
from hullbook.core.log.payloads import (
    Amendment,
    CouponTested,
    EventCorrected,
    EventRetracted,
    Measurement,
    SpecimenSetAside,
    ThicknessGauged,
)
from hullbook.core.log.trials import TrialRun
from hullbook.core.numbers import counted, show
from hullbook.core.text import normal, valid_reason
from hullbook.yard import evidence, findings, trials
from hullbook.yard.changes import Recorded
from hullbook.yard.history import amendments_of, entries, revision_named
from hullbook.yard.recording import record
from hullbook.yard.session import Session

_NO_USE = (EventRetracted.TYPE, FindingJudged.TYPE)  # neither needs its hull or its design to be there


@dataclass(frozen=True)
class Correction:
    """What to put right. None keeps what was recorded. `details` are those of `evidence.described`."""

    values: evidence.Values | None
    material: str | None
    property: str | None
    member: str | None
    note: str | None
    on: When | None
    details: Mapping[str, str | None] = field(default_factory=dict)


def retract(session: Session, position: int, reason: str) -> Recorded:
    event = _in_force(session, position)
    if users := _relying_on(session, event):
        listed = ", ".join(map(str, users[:10]))
        raise Refusal(f"Other records rest on event {position}. Retract these first: {listed}.", field="event")
    if isinstance(event.payload, payloads.HullStarted):
        for finding in (each for each in findings.register(session, [event.subject.name]) if not each.is_settled):
            raise Refusal(
                f"{finding.hull} has the finding {finding.id}, which a surveyor must settle first.", field="event"
            )
    recorded = record(session, event.subject, EventRetracted(event=position, reason=valid_reason(reason)))
    return replace(recorded, summary=f"{recorded.summary}. {event.payload}")


def correct(session: Session, position: int, reason: str, fix: Correction, confirm: bool) -> Recorded:
    event = _in_force(session, position)
    if not isinstance(event.payload, Measurement):
        raise Refusal(f"Event {position} is no test result. Retract it, and record it again.", field="event")
    new = _corrected(session, event.subject.name, event.payload, fix, confirm)
    happened = event.happened if fix.on is None else happened_at(fix.on, session.zone, session.now)
    if (new.model_dump(), happened) == (event.payload.model_dump(), event.happened):
        raise Refusal(f"That leaves event {position} as it is. Give what was wrong, such as --values or --on.")
    return _put_in_place(session, event, new, happened, reason)


def set_aside(session: Session, position: int, specimen: str | int, reason: str) -> Recorded:
    """A correction that takes one specimen, named by its label or else its number from 1, out of the count."""
    event = _in_force(session, position)
    if not isinstance(old := event.payload, CouponTested):
        raise Refusal(f"Event {position} is no set of coupons. See `hullbook history`.", field="event")
    labels, wanted = old.labels or ("",) * len(old.values), normal(str(specimen))
    places = [place for place, label in enumerate(labels) if label and label == wanted]
    places = places or [place for place in range(len(labels)) if str(place + 1) == wanted]
    if len(places) != 1:
        listed = "; ".join(
            f"{number}: {show(value, 8)}{f' ({label})' if label else ''}"
            for number, (label, value) in enumerate(zip(labels, old.values, strict=True), 1)
        )
        has = counted(len(places), "specimen") if places else "no specimen"
        raise Refusal(f'Event {position} has {has} "{wanted}". Give a label or number: {listed}.', field="specimen")
    if len(old.values) == 1:
        raise Refusal(f"That is the last specimen. Use `hullbook retract {position}` instead.", field="specimen")
    (place,) = places
    aside = SpecimenSetAside(label=labels[place], value=old.values[place], reason=valid_reason(reason))
    rest = {name: each[:place] + each[place + 1 :] for name, each in (("values", old.values), ("labels", old.labels))}
    new = old.model_copy(update={**rest, "set_aside": (*old.set_aside, aside)})
    return _put_in_place(session, event, new, event.happened, reason)


def _put_in_place(session: Session, event: Event, new: Measurement, happened: datetime, reason: str) -> Recorded:
    correction = EventCorrected(
        event=event.position,
        reason=valid_reason(reason),
        happened=happened,
        type=new.TYPE,
        version=new.VERSION,
        payload=new.to_json(),
    )
    return record(session, event.subject, correction)


def _corrected(session: Session, hull: str, old: Measurement, fix: Correction, confirm: bool) -> Measurement:
    design = session.design_of(hull)
    values, note = old.values if fix.values is None else fix.values, old.note if fix.note is None else fix.note
    confirm = confirm or (fix.values is None and fix.property is None)  # those values were accepted once
    kept = dict[str, object]()
    new: Measurement
    if not isinstance(old, CouponTested) and (fix.material is not None or fix.property is not None):
        what = "gauging" if isinstance(old, ThicknessGauged) else "test on the hull"
        raise Refusal(f"A {what} has no material or property. Correct its --member, --values, --note or --on.")
    if isinstance(old, ThicknessGauged):
        new = evidence.gauging(design, old.member if fix.member is None else fix.member, values, note, confirm)
    elif isinstance(old, TrialRun):
        part = old.part if fix.member is None else fix.member
        new = trials.trial_run(session, hull, old.trial, part, values, note, confirm)
    else:
        assert isinstance(old, CouponTested)
        if fix.member is not None:
            raise Refusal("Coupons have no member. Correct their --material, --property, --values, --note or --on.")
        material = old.material if fix.material is None else fix.material
        new = evidence.coupons(
            design, material, old.property if fix.property is None else fix.property, values, note, confirm
        )
        kept["labels"] = old.labels if len(old.labels) == len(new.values) else ()
    put_right = {name: getattr(new, name) for name in new.model_fields_set}
    return evidence.described(old.model_copy(update=put_right | kept), **fix.details)


def _in_force(session: Session, position: int) -> Event:
    """The record at `position`, if it can still be amended."""
    event = session.envelope(position).open().in_effect()
    if void_because(session.store.facts, position):
        raise Refusal(NO_EFFECT, field="event")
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
        if each.position > event.position and (each.retest or not each.standing) and each.type not in _NO_USE
    ]
