"""Computes every stored result afresh from the log."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from threading import RLock

from sqlalchemy import Connection

from hullbook.core.engine.evaluate import checks_of, design_of
from hullbook.core.errors import Refusal
from hullbook.core.log.authority import void_because
from hullbook.core.log.envelope import Event, Head
from hullbook.core.log.facts import NEWER, STARTED
from hullbook.core.log.fold import fold
from hullbook.storage.scratch import scratch
from hullbook.yard.changes import Change, Rebuilt, verdict_changes
from hullbook.yard.integrity import undisowned
from hullbook.yard.recording import apply, summarise
from hullbook.yard.session import Session


def is_current(session: Session) -> bool:
    """False if the books or the fold have changed, or if something else has appended to the log."""
    if session.store.progress() == session.progress:
        session.store.require_filled()
        return True
    require_uncut(session)
    return False


def require_uncut(session: Session) -> None:
    if (stored := session.store.progress()) and _reflected(session) is None:
        raise Refusal(
            f"Results were stored for event {stored.position}, which the log no longer holds. "
            "Run `hullbook verify` and restore from a backup, or accept the log as it is with `hullbook rebuild`."
        )


def require_understood(session: Session) -> None:
    """An event of a later release is refused, never skipped, unless an administrator has disowned it."""
    for position in undisowned(session.store.facts, NEWER)[:1]:
        raise Refusal(
            f"Event {position}: {void_because(session.store.facts, position)} Upgrade to read this log. "
            f"If no Hullbook wrote it, an administrator runs `hullbook disown {position}`."
        )


def _reflected(session: Session) -> Head | None:
    """The event that the stored results reflect, if the log holds it."""
    if not (stored := session.store.progress()) or not stored.position:
        return Head()
    envelope = session.store.log.at(stored.position)
    return envelope.head() if envelope and envelope.hash == stored.hash else None


def _events_after(session: Session, head: Head) -> Iterator[Event]:
    """A damaged log is refused, so that an altered event never turns into a verdict."""
    for envelope in session.store.log.read(after=head.position):
        if problem := envelope.break_after(head):
            raise Refusal(f"{problem} Results cannot be computed from a damaged log; restore it from a backup.")
        yield envelope.open_intact()
        head = envelope.head()


def rebuild(session: Session, *, compare: bool = True, disowning: bool = False) -> Rebuilt:
    """One transaction: readers see the old results until it commits, and writers wait their turn.

    Without `compare`, no changes are listed.
    """
    store = session.store
    store.mend()
    store.facts.clear()
    for event in _events_after(session, Head()):
        fold(event, store.facts)
    if not disowning:
        require_understood(session)

    store.hulls.clear()
    store.results.clear_index()
    recomputed, changed = 0, list[Change]()
    for hull in sorted({*store.results.hulls(), *(each.key.subject for each in store.facts.everywhere(STARTED))}):
        design = design_of(store.facts, hull)
        results = session.engine.hull(design, store.facts, hull).run_all() if design else {}
        if compare:
            changed += verdict_changes(hull, store.results.verdicts(hull), checks_of(results.values()))
        store.results.drop(hull)
        store.results.replace(hull, {}, results)
        summarise(session, hull)
        recomputed += len(results)
    store.install_triggers()
    store.advance(session.progress)
    return Rebuilt(events=session.head.position, recomputed=recomputed, changed=tuple(changed))


class OwnResults:
    """For a user who finds the stored results stale and may not rebuild them: a private set that follows the log."""

    def __init__(self) -> None:
        self.lock = RLock()
        """Take it before the transaction, so that these results are never ahead of the log that it sees."""
        self._stack = ExitStack()
        self._tables: Connection | None = None

    def close(self) -> None:
        with self.lock:
            self._stack.close()
            self._tables = None

    def standing_in(self, session: Session) -> Session:
        self._tables = tables = self._tables or self._stack.enter_context(scratch())
        own = replace(session, store=session.store.computing_in(tables))
        own.head = session.head
        try:
            if (reflected := _reflected(own)) and reflected.position:
                for event in _events_after(own, reflected):
                    apply(own, event)
                require_understood(own)
                own.store.advance(own.progress)
            else:
                rebuild(own, compare=False)
            tables.commit()
        except BaseException:
            tables.rollback()
            raise
        return own
