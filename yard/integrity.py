"""Looks for damage to the log."""

import re
from collections.abc import Iterator

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Envelope, Head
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
    head, events = Head(), 0
    for envelope in session.store.log.read():
        if problem := envelope.break_after(head):
            problems.append((head.position + 1, problem))
        else:
            problems += _attachment_problems(session, envelope)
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
    )


def _attachment_problems(session: Session, envelope: Envelope) -> Iterator[Problem]:
    if '"sha256":' not in envelope.payload:
        return
    for attachment in envelope.open().in_effect().payload.attachments:
        if session.store.attachments.intact(attachment.sha256) is None:
            yield envelope.position, f"The file {attachment.name} of event {envelope.position} is missing or altered."
