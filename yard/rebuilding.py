"""Computes every stored result afresh from the log."""

from hullbook.core.engine.evaluate import checks_of, design_of
from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Head
from hullbook.core.log.facts import STARTED
from hullbook.core.log.fold import fold
from hullbook.yard.changes import Change, Rebuilt, verdict_changes
from hullbook.yard.recording import summarise
from hullbook.yard.session import Session


def is_current(session: Session) -> bool:
    """False if the books or the fold have changed, or if something else has appended to the log."""
    stored, head = session.store.progress(), session.head
    if stored == session.progress:
        return True
    if stored and stored.position and stored[:2] != head[:2]:
        reflected = session.store.log.at(stored.position)
        if reflected is None or reflected.hash != stored.hash:
            raise Refusal(
                f"Results were stored for event {stored.position}, which the log no longer holds. "
                "Run `hullbook verify` and restore from a backup, or accept the log as it is with `hullbook rebuild`."
            )
    return False


def rebuild(session: Session) -> Rebuilt:
    """A damaged log is refused, so that an altered event never turns into a verdict."""
    store, head = session.store, Head()
    store.facts.clear()
    for envelope in store.log.read():
        if problem := envelope.break_after(head):
            raise Refusal(f"{problem} Results cannot be computed from a damaged log; restore it from a backup.")
        fold(envelope.open(), store.facts)
        head = envelope.head()

    store.hulls.clear()
    store.results.clear_index()
    recomputed, changed = 0, list[Change]()
    for hull in sorted({*store.results.hulls(), *(each.key.subject for each in store.facts.everywhere(STARTED))}):
        design = design_of(store.facts, hull)
        results = session.engine.hull(design, store.facts, hull).run_all() if design else {}
        changed += verdict_changes(hull, store.results.verdicts(hull), checks_of(results.values()))
        store.results.drop(hull)
        store.results.replace(hull, {}, results)
        summarise(session, hull)
        recomputed += len(results)
    store.install_triggers()
    store.advance(session.progress)
    return Rebuilt(events=head.position, recomputed=recomputed, changed=tuple(changed))
