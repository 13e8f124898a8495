"""Looks for damage to the log."""

import re
from collections.abc import Iterator

from hullbook.core.errors import Refusal
from hullbook.core.log.authority import void_because
from hullbook.core.log.envelope import YARD, Envelope, Head
from hullbook.core.log.facts import DISOWNED
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import Amendment, CouponTested, ThicknessGauged
from hullbook.yard.session import Session
from hullbook.yard.views import Verification

_MOST_PROBLEMS = 20
_RESULTS = (CouponTested.TYPE, ThicknessGauged.TYPE)

Problem = tuple[int | None, str]


def verify(session: Session, known_head: str | None = None) -> Verification:
    """`known_head` is a hash noted earlier. The log must still hold it, though it may have grown since."""
    wanted = None if known_head is None else "".join(known_head.split()).lower()
    if wanted is not None and not re.fullmatch("[0-9a-f]{16,64}", wanted):
        raise Refusal(
            f'"{known_head}" is not a head hash. Give all 64 hexadecimal digits, or the first 16.', field="head"
        )

    problems: list[Problem] = []
    head, events, audit = Head(), 0, _AuthorityAudit(session)
    for envelope in session.store.log.read():
        if problem := envelope.break_after(head):
            problems.append((head.position + 1, problem))
        else:
            problems += _attachment_problems(session, envelope)
            audit.take(envelope, trusted=not problems)
        if wanted and envelope.true_hash().startswith(wanted):
            wanted = None
        head, events = envelope.head(), events + 1

    stored = session.store.progress()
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
    readable, forged = not problems, audit.forged()
    problems += [
        (position, f"Event {position} was written without authority, and has no effect. {why}")
        for position, why in forged.items()
    ]
    if missing := session.store.missing_triggers():
        problems.append(
            (
                None,
                f"Append-only triggers are missing or altered: {', '.join(missing)}. `hullbook rebuild` restores them.",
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
    """Folds the log afresh, trusting nothing stored. Test results, its bulk, are folded only when cited."""

    def __init__(self, session: Session) -> None:
        self._log, self._facts = session.store.log, MemoryFacts()
        self._void: dict[int, str] = {}

    def take(self, envelope: Envelope, *, trusted: bool) -> None:
        if not trusted or envelope.type in _RESULTS:
            return
        event = envelope.open()
        cited = [event.payload.event] if isinstance(event.payload, Amendment) else getattr(event.payload, "reviews", ())
        for position in cited:
            earlier = self._log.at(position) if position < event.position else None
            if earlier and earlier.type in _RESULTS and self._facts.at(position) is None:
                fold(earlier.open(), self._facts)
        fold(event, self._facts)
        if why := void_because(self._facts, event.position):
            self._void[event.position] = why

    def forged(self) -> dict[int, str]:
        return {
            position: why for position, why in self._void.items() if not DISOWNED.find(self._facts, YARD, str(position))
        }


def _attachment_problems(session: Session, envelope: Envelope) -> Iterator[Problem]:
    if '"sha256":' not in envelope.payload:
        return
    for attachment in envelope.open().in_effect().payload.attachments:
        if session.store.attachments.intact(attachment.sha256) is None:
            yield envelope.position, f"The file {attachment.name} of event {envelope.position} is missing or altered."
