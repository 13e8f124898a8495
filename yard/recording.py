"""The one way into the log: append, fold, recompute, store, report what changed."""

from collections.abc import Mapping
from datetime import datetime

from hullbook.core.clock import When, happened_at
from hullbook.core.engine.evaluate import Result, checks_of, design_of
from hullbook.core.log.envelope import Event, Subject, seal
from hullbook.core.log.facts import BUILT_TO, Key
from hullbook.core.log.fold import fold
from hullbook.core.log.payloads import Payload
from hullbook.storage.hulls import HullLine
from hullbook.yard.changes import Change, Recorded, differences, impact_of
from hullbook.yard.session import Session
from hullbook.yard.views import HullSummary


def record(session: Session, subject: Subject, payload: Payload, on: When | None = None) -> Recorded:
    """Everything here commits together, with the caller's transaction."""
    head, store = session.head, session.store
    # Recorded times never run backwards, even if the clock does, so that a time always maps to one position.
    recorded = max(session.now, datetime.fromisoformat(head.recorded)) if head.position else session.now
    happened = happened_at(on, session.zone, session.now)
    event = Event(head.position + 1, subject, session.user, happened, recorded, payload)
    envelope = seal(event, head)
    store.log.append(envelope)
    session.head = envelope.head()

    changed = fold(event, store.facts)
    stale = store.results.readers(changed)
    hulls = sorted({*stale, *([subject.name] if subject.kind == "hull" else [])})
    recomputed, changes, summaries = 0, list[Change](), list[HullSummary]()
    for hull in hulls:
        before, after = _recompute(session, hull, stale.get(hull, {}), changed)
        store.results.replace(hull, before, after)
        recomputed += len(after)
        changes += differences(hull, checks_of(before.values()), checks_of(after.values()))
        if summary := summarise(session, hull):
            summaries.append(summary)
    store.advance(session.progress)
    return Recorded(
        event=event.position, summary=str(payload), recomputed=recomputed, **vars(impact_of(changes, summaries))
    )


def _recompute(
    session: Session, hull: str, stale: Mapping[str, Result], changed: set[Key]
) -> tuple[Mapping[str, Result], Mapping[str, Result]]:
    """The results to take out, and those to put in their place."""
    design = design_of(session.store.facts, hull)
    evaluation = design and session.engine.hull(design, session.store.facts, hull)
    if evaluation and BUILT_TO.key(Subject("hull", hull)) not in changed:
        return stale, evaluation.rerun(stale.values(), changed)
    return session.store.results.of_hull(hull), evaluation.run_all() if evaluation else {}


def summarise(session: Session, hull: str) -> HullSummary | None:
    """Brings the hull's line in the yard's list up to date with its stored results."""
    store = session.store
    if (design := design_of(store.facts, hull)) is None:
        store.hulls.drop(hull)
        return None
    line = HullLine(hull, design.series, design.revision, store.results.counts(hull))
    store.hulls.put(line)
    return HullSummary(**line._asdict())
