"""The log, as people read it."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import replace

from hullbook.core.errors import Refusal, choices
from hullbook.core.log.acts import ReportIssued, RevisionDecided, SurveyorsAct, WorksApproved
from hullbook.core.log.authority import void_because
from hullbook.core.log.candidates import candidates
from hullbook.core.log.envelope import YARD, Envelope, Event, Subject
from hullbook.core.log.facts import RETEST, SET_ASIDE, VOID, Key
from hullbook.core.log.payloads import (
    Amendment,
    BuiltTo,
    DesignSubmitted,
    EventCorrected,
    EventRetracted,
    Unreadable,
)
from hullbook.yard.files import File
from hullbook.yard.session import Session
from hullbook.yard.views import Entry

_AMENDMENTS = (EventCorrected.TYPE, EventRetracted.TYPE)


def history(session: Session, hull: str | None, until: int | None = None) -> list[Entry]:
    """Every event; or a hull's own, with those of its series and the yard that bear on it, in force or not.

    With `until`, the session must answer for that position.
    """
    opened = [(each, each.open()) for each in session.store.log.read(hull=hull, until=until)]
    if hull is None:
        return _entries(session, opened)
    if not (built := [event.payload for _, event in opened if isinstance(event.payload, BuiltTo)]):
        session.design_of(hull)  # refuses, naming the hulls that there are
    series, revisions = {each.series for each in built}, {each.revision for each in built}
    read = {key for result in session.results_of(hull).values() for key in result.reads if key[:2] == YARD}
    kept: dict[int, tuple[Envelope, Event]] = {}
    for envelope, event in opened:
        match event.subject.kind, event.payload:
            case "hull", _:
                bears = True
            case _, Amendment(event=amended):
                bears = amended in kept
            case "series", DesignSubmitted(design=decided) | (RevisionDecided() as decided):
                bears = event.subject.name in series and decided.revision in revisions
            case "series", payload:
                bears = event.subject.name in series and not isinstance(payload, ReportIssued)
            case _, payload:
                bears = isinstance(payload, WorksApproved) or _is_among(event, read)
        if bears:
            kept[event.position] = envelope, event
    return _entries(session, list(kept.values()))


def _is_among(event: Event, read: set[Key]) -> bool:
    """Whether a check has looked for any fact that the event speaks of."""
    keys = (key for piece in event.payload.pieces() for key, _ in candidates(replace(event, payload=piece)))
    return any(key.is_among(read) for key in keys)


def revision_named(entry: Entry) -> str | None:
    revision: str | None = entry.payload.get("design", entry.payload).get("revision")
    return revision


def entries(session: Session, envelopes: Iterable[Envelope]) -> list[Entry]:
    """Marks each as corrected or retracted if another of `envelopes` says so."""
    return _entries(session, [(envelope, envelope.open()) for envelope in envelopes])


def _entries(session: Session, opened: list[tuple[Envelope, Event]]) -> list[Entry]:
    amended = _by_target(session, (event for _, event in opened))
    return [_entry(session, envelope, event, amended) for envelope, event in opened]


def entry_at(session: Session, position: int) -> Entry:
    envelope = session.envelope(position)
    event = envelope.open()
    subjects = {event.subject, *([YARD, _hull_of(event)] if isinstance(event.payload, SurveyorsAct) else ())}
    amended = {target: each for subject in subjects for target, each in amendments_of(session, subject).items()}
    return _entry(session, envelope, event, amended)


def amendments_of(session: Session, subject: Subject) -> Mapping[int, Event]:
    """By the position that each one amends."""
    return _by_target(session, (each.open() for each in session.store.log.of_types(_AMENDMENTS, subject)))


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


def _by_target(session: Session, events: Iterable[Event]) -> dict[int, Event]:
    amendments = ((event.payload.event, event) for event in events if isinstance(event.payload, Amendment))
    return {target: event for target, event in amendments if not void_because(session.facts, event.position)}


def _hull_of(act: Event) -> Subject:
    return Subject("hull", act.subject.name if act.subject.kind == "hull" else getattr(act.payload, "hull", ""))


def _amended_since(act: Event, amended: Mapping[int, Event]) -> tuple[int, ...]:
    """A signature covers the log before it. The act rests on its hull's part of that, and on the events it names."""
    if not isinstance(act.payload, SurveyorsAct):
        return ()
    named, hull = {*act.payload.reviews, *getattr(act.payload, "evidence", ())}, _hull_of(act)
    later = {target: each for target, each in amended.items() if target < act.position < each.position}
    return tuple(sorted(each.position for target, each in later.items() if each.subject == hull or target in named))


def _entry(session: Session, envelope: Envelope, event: Event, amended: Mapping[int, Event]) -> Entry:
    facts, amendment = session.facts, amended.get(event.position)
    keys = {key.kind: key for key in facts.keys_from(event.position)}
    accepted = RETEST.find(facts, event.subject, str(event.position)) if SET_ASIDE.name in keys else None
    record = event.in_effect()
    by = {amendment.payload.TYPE: amendment.position} if amendment else {}
    return Entry(
        position=event.position,
        type=event.payload.TYPE,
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
        payload={} if isinstance(event.payload, Unreadable) else json.loads(envelope.payload),
        hash=envelope.hash,
        amended_since=_amended_since(event, amended),
    )
