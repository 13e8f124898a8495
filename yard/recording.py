"""The one way into the log: append, fold, recompute, store, report what changed."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from dataclasses import replace
from functools import partial

from hullbook.core.clock import When, happened_at
from hullbook.core.engine.evaluate import Result, checks_of, design_of
from hullbook.core.errors import NeedsKey, Refusal
from hullbook.core.likeness import as_seen
from hullbook.core.log.acts import SurveyorsAct
from hullbook.core.log.authority import (
    duty_for,
    is_by_surveyor,
    is_surveyor,
    key_of,
    objection,
    own_duty,
    own_work,
    role_objection,
    surveyors_recall,
)
from hullbook.core.log.envelope import Envelope, Event, Subject, canonical
from hullbook.core.log.facts import Found, Key
from hullbook.core.log.fold import fold
from hullbook.core.log.names import respelt
from hullbook.core.log.payloads import EventCorrected, Measurement, Payload
from hullbook.core.log.signing import Signer
from hullbook.core.supervision.reviews import Objection
from hullbook.storage.hulls import HullLine
from hullbook.yard.changes import Change, Impact, Recorded, differences, impact_of
from hullbook.yard.integrity import require_no_forgery
from hullbook.yard.past import from_the_log
from hullbook.yard.retries import Try, duplicate
from hullbook.yard.session import Batch, Session
from hullbook.yard.summaries import summary_of
from hullbook.yard.timing import after_its_rivals
from hullbook.yard.views import HullSummary


def record(session: Session, subject: Subject, payload: Payload, on: When | None = None) -> Recorded:
    """Everything here commits together, with the caller's transaction."""
    head, store, payload = session.head, session.store, respelt(session.facts, subject, payload)
    if earlier := session.attempt.stored_already(store.log, subject, payload, on):
        return duplicate(earlier)
    happened = happened_at(on, session.zone, session.now)
    text = canonical(payload.to_json())
    event = Event(head.position + 1, subject, session.user, happened, session.now, payload, text=text)
    with from_the_log(session) if _is_solemn(session, event) else nullcontext():
        event, envelope = _sealed(session, after_its_rivals(session, event))
    if session.replayed:
        session.replayed("").take(event)
    store.log.append(envelope)
    session.head = envelope.head()
    session.attempt.appended.append(Try(envelope, on))
    if (batch := session.batch) and isinstance(payload, SurveyorsAct):
        store.catch_up()
    elif batch:
        batch.changed |= fold(event, store.facts)
        batch.subjects.add(subject)
        store.put_off = store.put_off or partial(_catch_up, session, batch)
        return Recorded(event=event.position, summary="", recomputed=0, changed=(), moved=(), hulls=())
    answer = apply(session, event)
    store.advance(session.progress)
    if batch:
        batch.answers.append(answer)
    return answer


def _is_solemn(session: Session, event: Event) -> bool:
    """Whether it takes a surveyor's or an administrator's signature."""
    return own_duty(event.payload, session.facts).signed or surveyors_recall(event, session.facts) is not None


def _sealed(session: Session, event: Event) -> tuple[Event, Envelope]:
    if session.replayed and event.subject.kind == "hull":
        session.replayed(event.subject.name)
    envelope = session.attempt.seal(event, session.head, _signer_for(session, event))
    if envelope.signature:
        event = replace(event, signature=envelope.signature, message=envelope.message)
    if cause := objection(event, session.facts):
        raise Refusal(cause)
    return event, envelope


def _catch_up(session: Session, batch: Batch) -> None:
    recomputed, impact = _rerun(session, batch.changed, batch.subjects, lines_hold=False)
    batch.answers.append(Recorded(event=session.head.position, summary="", recomputed=recomputed, **vars(impact)))
    batch.changed, batch.subjects = set(), set()
    session.store.advance(session.progress)


def apply(session: Session, event: Event) -> Recorded:
    """Brings the computed tables up to the next event of the log. The caller then advances the store."""
    changed = fold(event, session.store.facts)
    # A test result moves a hull's line only through a verdict, so the usual record need not count them again.
    recomputed, impact = _rerun(session, changed, {event.subject}, lines_hold=isinstance(event.payload, Measurement))
    return Recorded(event=event.position, summary=str(event.payload), recomputed=recomputed, **vars(impact))


def _rerun(session: Session, changed: set[Key], subjects: set[Subject], *, lines_hold: bool) -> tuple[int, Impact]:
    """Runs the checks that looked for the `changed` facts. `subjects` are those of the events behind them."""
    store = session.store
    stale = store.results.readers(changed)
    concerned = {each.name for each in subjects if each.kind == "hull"}
    own: dict[str, set[Key]] = defaultdict(set)
    for key in changed:
        if key.subject_kind == "hull":
            own[key.subject].add(key)
    recomputed, changes, summaries = 0, list[Change](), list[HullSummary]()
    for hull in sorted({*stale, *concerned}):
        found: list[Change] = []
        if hull in stale or hull in own:
            before, after = _recompute(session, hull, stale.get(hull, {}), own[hull])
            store.results.replace(hull, before, after)
            recomputed += len(after)
            found = list(differences(hull, checks_of(before.values()), checks_of(after.values())))
            changes += found
        if lines_hold and all(each.before is each.after for each in found) and (line := store.hulls.get(hull)):
            summaries.append(HullSummary(**line._asdict()))
        elif (found or hull in concerned) and (summary := summarise(session, hull)):
            summaries.append(summary)
    return recomputed, impact_of(changes, summaries)


def _signer_for(session: Session, event: Event) -> Signer | None:
    """Refuses a user who may not record this."""
    facts, user, payload = session.facts, session.user, event.payload
    _require_role(session, payload)
    if (recall := surveyors_recall(event, facts)) and not is_surveyor(user, facts):
        raise Refusal(
            f"Event {recall.position} was recorded by the surveyor {recall.author}, and only a surveyor can undo it.",
            field="user",
        )
    if not (recall or duty_for(payload, facts).signed):
        return None
    if isinstance(payload, SurveyorsAct):
        require_no_forgery(session)
    if (key := key_of(user, payload, facts)) is None:
        raise Refusal(
            f"{user} has no key in force. Make one with `hullbook key new`, and have an administrator run "
            "`hullbook person replace-key`."
        )
    if session.signer is None:
        raise NeedsKey(f"This must be signed. Unlock the key of {user} first.")
    if session.signer.public_key != key:
        raise Refusal(
            f"That is not the key that {user} holds in this yard. Name the right one with --key.", field="key"
        )
    return session.signer


def require_role(session: Session, kind: type[Payload]) -> None:
    """For an act with many conditions, so that the wrong person hears that first."""
    _require_role(session, kind.model_construct())


def _require_role(session: Session, payload: Payload) -> None:
    if found := role_objection(session.user, payload, session.facts):
        raise Refusal(found, field="user")


def makes_needless(session: Session, earlier: Found[Payload]) -> bool:
    """Whether it spares this user a record that says the same. The yard's recall does not spare a surveyor theirs."""
    facts = session.facts
    return not (earlier.record.RECALL and is_surveyor(session.user, facts)) or is_by_surveyor(earlier.position, facts)


def require_not_own(session: Session, positions: Iterable[int]) -> None:
    """Nobody approves their own work, even once somebody else has corrected it."""
    for position in positions:
        event = session.envelope(position).open()
        if as_seen(event.author) == as_seen(session.user):
            raise Refusal(own_work(session.user, position))
        if isinstance(event.payload, EventCorrected):
            require_not_own(session, [event.payload.event])


def _recompute(
    session: Session, hull: str, stale: Mapping[str, Result], changed: set[Key]
) -> tuple[Mapping[str, Result], Mapping[str, Result]]:
    """The results to take out, and those to put in their place."""

    def reviewed() -> list[Objection]:
        return replace(session, replayed=None).objections([hull]).get(hull, [])

    design = design_of(session.store.facts, hull)
    evaluation = design and session.engine.hull(design, session.store.facts, hull)
    if evaluation and (after := evaluation.rerun(stale.values(), changed, reviewed)) is not None:
        return stale, after
    return session.store.results.of_hull(hull), evaluation.run_all() if evaluation else {}


def summarise(session: Session, hull: str) -> HullSummary | None:
    """Brings the hull's line in the yard's list up to date with its stored results."""
    store = session.store
    if (design := design_of(store.facts, hull)) is None:
        store.hulls.drop(hull)
        return None
    summary = summary_of(store.facts, hull, design, store.results.recount(hull))
    store.hulls.put(HullLine(**vars(summary)))
    return summary
