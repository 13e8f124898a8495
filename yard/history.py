"""The log, as people read it."""

import json
from collections.abc import Iterable, Mapping

from hullbook.core.errors import Refusal, choices
from hullbook.core.log.envelope import Envelope, Event
from hullbook.core.log.payloads import Amendment, BuiltTo, DesignSubmitted, EventCorrected, EventRetracted
from hullbook.yard.files import File
from hullbook.yard.session import Session
from hullbook.yard.views import Entry

_AMENDMENTS = (EventCorrected.TYPE, EventRetracted.TYPE)


def history(session: Session, hull: str | None, until: int | None = None) -> list[Entry]:
    """Every event; or a hull's own, with the submissions of the revisions that it has been built to."""
    envelopes = list(session.store.log.read(hull=hull, until=until))
    if hull is None:
        return entries(session, envelopes)
    payloads = [envelope.open().payload for envelope in envelopes]
    revisions = {(each.series, each.revision) for each in payloads if isinstance(each, BuiltTo)}
    if not revisions:
        session.design_of(hull)  # refuses, naming the hulls that there are
    return [
        entry
        for entry, payload in zip(entries(session, envelopes), payloads, strict=True)
        if entry.subject_kind == "hull"
        or (isinstance(payload, DesignSubmitted) and (payload.design.series, payload.design.revision) in revisions)
    ]


def entries(session: Session, envelopes: Iterable[Envelope]) -> list[Entry]:
    """Marks each as corrected or retracted if another of `envelopes` says so."""
    opened = [(envelope, envelope.open()) for envelope in envelopes]
    amended = _by_target(event for _, event in opened)
    return [_entry(session, envelope, event, amended.get(event.position)) for envelope, event in opened]


def entry_at(session: Session, position: int) -> Entry:
    envelope = session.envelope(position)
    return _entry(session, envelope, envelope.open(), amendments_of(session, envelope).get(position))


def amendments_of(session: Session, about: Envelope) -> Mapping[int, Event]:
    """By the position that each one amends, the amendments that share a subject with `about`."""
    return _by_target(envelope.open() for envelope in session.store.log.of_types(_AMENDMENTS, about))


def attachment(session: Session, position: int, name: str | None) -> File:
    attached = entry_at(session, position).attachments
    matches = {each.sha256: each for each in attached if name in (None, each.name, each.sha256)}
    if len(matches) != 1:
        names = [each.name for each in attached]
        known = choices(name or "", names if len(set(names)) == len(names) else [each.sha256 for each in attached])
        raise Refusal(
            f"Say which file of event {position} with --name. {known}"
            if attached
            else f"Event {position} has no attachment."
        )
    (wanted,) = matches.values()
    if (content := session.store.attachments.intact(wanted.sha256)) is None:
        raise Refusal(f"The file {wanted.name} of event {position} is missing or altered. Run `hullbook verify`.")
    return File(wanted.name, content)


def _by_target(events: Iterable[Event]) -> dict[int, Event]:
    return {event.payload.event: event for event in events if isinstance(event.payload, Amendment)}


def _entry(session: Session, envelope: Envelope, event: Event, amendment: Event | None) -> Entry:
    record = event.in_effect()
    by = {amendment.payload.TYPE: amendment.position} if amendment else {}
    return Entry(
        position=event.position,
        type=envelope.type,
        subject_kind=event.subject.kind,
        subject=event.subject.name,
        by=event.author,
        happened=record.happened,
        recorded=event.recorded.astimezone(session.zone),
        summary=str(event.payload),
        note=getattr(record.payload, "note", ""),
        reason=getattr(event.payload, "reason", ""),
        values=getattr(record.payload, "values", ()),
        attachments=record.payload.attachments,
        corrected_by=by.get(EventCorrected.TYPE),
        retracted_by=by.get(EventRetracted.TYPE),
        payload=json.loads(envelope.payload),
        hash=envelope.hash,
    )
