"""The log, as people read it."""

import json
from collections.abc import Iterable, Mapping

from hullbook.core.errors import Refusal, choices
from hullbook.core.log.acts import ReportIssued, RevisionDecided, WorksApproved
from hullbook.core.log.authority import void_because
from hullbook.core.log.envelope import Envelope, Event, Subject
from hullbook.core.log.facts import RETEST, SET_ASIDE, VOID, FactStore
from hullbook.core.log.payloads import (
    Amendment,
    DesignSubmitted,
    EventCorrected,
    EventRetracted,
    HullStarted,
    RevisionAdopted,
)
from hullbook.yard.files import File
from hullbook.yard.session import Session
from hullbook.yard.views import Entry

_AMENDMENTS = (EventCorrected.TYPE, EventRetracted.TYPE)


def history(
    session: Session, hull: str | None, until: int | None = None, facts: FactStore | None = None
) -> list[Entry]:
    """Every event; or a hull's own, with those of its series and the works that bear on it.

    With `until`, `facts` must be the facts at that position.
    """
    listed = entries(session, session.store.log.read(hull=hull, until=until), facts)
    if hull is None:
        return listed
    built = [each.payload for each in listed if each.type in (HullStarted.TYPE, RevisionAdopted.TYPE)]
    if not built:
        session.design_of(hull)  # refuses, naming the hulls that there are
    series, revisions = {each["series"] for each in built}, {None, *(each["revision"] for each in built)}
    kept: dict[int, Entry] = {}
    for entry in listed:
        if entry.subject_kind == "hull":
            bears = True
        elif entry.type in _AMENDMENTS:
            bears = entry.payload["event"] in kept
        elif entry.subject_kind == "series" and entry.type != ReportIssued.TYPE:
            about_revision = entry.type in (DesignSubmitted.TYPE, RevisionDecided.TYPE)
            bears = entry.subject in series and (not about_revision or revision_named(entry) in revisions)
        else:
            bears = entry.type == WorksApproved.TYPE
        if bears:
            kept[entry.position] = entry
    return list(kept.values())


def revision_named(entry: Entry) -> str | None:
    revision: str | None = entry.payload.get("design", entry.payload).get("revision")
    return revision


def entries(session: Session, envelopes: Iterable[Envelope], facts: FactStore | None = None) -> list[Entry]:
    """Marks each as corrected or retracted if another of `envelopes` says so."""
    facts, opened = facts or session.store.facts, [(envelope, envelope.open()) for envelope in envelopes]
    amended = _by_target((event for _, event in opened), facts)
    return [_entry(session, envelope, event, amended.get(event.position), facts) for envelope, event in opened]


def entry_at(session: Session, position: int) -> Entry:
    envelope = session.envelope(position)
    event = envelope.open()
    return _entry(session, envelope, event, amendments_of(session, event.subject).get(position), session.store.facts)


def amendments_of(session: Session, subject: Subject) -> Mapping[int, Event]:
    """By the position that each one amends."""
    return _by_target((each.open() for each in session.store.log.of_types(_AMENDMENTS, subject)), session.store.facts)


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


def _by_target(events: Iterable[Event], facts: FactStore) -> dict[int, Event]:
    amendments = ((event.payload.event, event) for event in events if isinstance(event.payload, Amendment))
    return {target: event for target, event in amendments if not void_because(facts, event.position)}


def _entry(session: Session, envelope: Envelope, event: Event, amendment: Event | None, facts: FactStore) -> Entry:
    keys = {key.kind: key for key in facts.keys_from(event.position)}
    accepted = RETEST.find(facts, event.subject, str(event.position)) if SET_ASIDE.name in keys else None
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
        retest=accepted.record.retest if accepted else None,
        signed=bool(envelope.signature) and VOID.name not in keys,
        void=keys[VOID.name].names[-1] if VOID.name in keys else "",
        payload=json.loads(envelope.payload),
        hash=envelope.hash,
    )
