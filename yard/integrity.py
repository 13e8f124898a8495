"""Looks for damage to the log."""

import re
from functools import lru_cache

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import YARD, Envelope, Head
from hullbook.core.log.facts import DISOWNED, VOID, FactStore
from hullbook.core.log.fold import fold
from hullbook.core.log.payloads import TYPES, Amendment
from hullbook.storage.archive import files_named
from hullbook.storage.facts import StoredFacts
from hullbook.storage.log import Log
from hullbook.storage.scratch import scratch
from hullbook.yard.session import Session
from hullbook.yard.views import Verification

_MOST_PROBLEMS = 20

Problem = tuple[int | None, str]


def verify(session: Session, known_head: str | None = None) -> Verification:
    """`known_head` is a hash noted earlier. The log must still hold it, though it may have grown since."""
    wanted = None if known_head is None else "".join(known_head.split()).lower()
    if wanted is not None and not re.fullmatch("[0-9a-f]{16,64}", wanted):
        raise Refusal(
            f'"{known_head}" is not a head hash. Give all 64 hexadecimal digits, or the first 16.', field="head"
        )

    problems: list[Problem] = []
    head, events, stored = Head(), 0, session.store.progress()
    is_intact = lru_cache(4096)(lambda sha256: session.store.attachments.intact(sha256) is not None)
    with scratch() as tables:
        facts = StoredFacts(tables)
        facts.clear()
        audit = _AuthorityAudit(session.store.log, facts, stored.position if stored else 0)
        for envelope in session.store.log.read():
            if problem := envelope.break_after(head):
                problems.append((head.position + 1, problem))
            else:
                problems += [
                    (envelope.position, f"The file {name} of event {envelope.position} is missing or altered.")
                    for sha256, name in files_named(envelope).items()
                    if not is_intact(sha256)
                ]
                if not problems:
                    audit.take(envelope)
            del problems[_MOST_PROBLEMS:]
            if wanted and envelope.true_hash().startswith(wanted):
                wanted = None
            head, events = envelope.head(), events + 1
        forged = audit.forged()

    if wanted:
        problems.append(
            (
                head.position + 1,
                "No event has the given head hash: the log was cut short or rewritten, or is another yard's.",
            )
        )
    if stored and stored.position > head.position:
        problems.append(
            (
                head.position + 1,
                f"The log ends at event {head.position}, but results were stored for event {stored.position}.",
            )
        )
    elif stored and stored.position == head.position and stored.hash != head.hash:
        problems.append((head.position, f"Event {head.position} is not the one that results were stored for."))
    readable = not problems
    problems += [
        (position, f"Event {position} was written without authority, and has no effect. {why}")
        for position, why in forged.items()
    ]
    if missing := session.store.missing_triggers():
        problems.append(
            (
                None,
                f"Append-only triggers are missing or altered: {', '.join(missing)}. "
                "`hullbook rebuild`, run by the database's owner, restores them.",
            )
        )
    return Verification(
        events=events,
        head=str(head.hash),
        first_bad=min((position for position, _ in problems if position), default=None),
        problems=tuple(text for _, text in problems[:_MOST_PROBLEMS]),
        forged=tuple(forged),
        readable=readable,
    )


class _AuthorityAudit:
    """Checks every signature and role by folding the log afresh.

    Events that need no signature, the log's bulk, are folded only when cited, or if they follow `last_folded`.
    """

    def __init__(self, log: Log, facts: FactStore, last_folded: int) -> None:
        self._log, self._facts, self._last_folded = log, facts, last_folded
        self._cited: set[int] = set()
        self._void: dict[int, str] = {}

    def take(self, envelope: Envelope) -> None:
        if self._can_wait(envelope):
            return
        event = envelope.open()
        cited = [event.payload.event] if isinstance(event.payload, Amendment) else getattr(event.payload, "reviews", ())
        for position in cited:
            if position < event.position and position not in self._cited:
                self._cited.add(position)
                if (earlier := self._log.at(position)) and self._can_wait(earlier):
                    fold(earlier.open(), self._facts)
        for key in fold(event, self._facts):
            if key.kind == VOID.name and key != key.all_of_kind():
                self._void[event.position] = key.names[-1]

    def _can_wait(self, envelope: Envelope) -> bool:
        kind = TYPES.get(envelope.type)
        return (
            kind is not None
            and not (kind.SIGNED or issubclass(kind, Amendment))
            and kind.SUBJECT in (None, envelope.subject_kind)
            and envelope.version <= kind.VERSION
            and envelope.position <= self._last_folded
        )

    def forged(self) -> dict[int, str]:
        return {
            position: why for position, why in self._void.items() if not DISOWNED.find(self._facts, YARD, str(position))
        }
