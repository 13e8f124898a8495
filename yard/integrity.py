"""Looks for damage to the log."""

import re
from functools import lru_cache

from hullbook.core.errors import Refusal
from hullbook.core.log.acts import SigningSet
from hullbook.core.log.envelope import YARD, Envelope, Head
from hullbook.core.log.facts import DISOWNED, VOID, FactStore, Kind
from hullbook.core.log.fold import fold
from hullbook.core.log.payloads import TYPES, Amendment, BuiltTo, DesignSubmitted, Payload, Unreadable
from hullbook.storage.archive import files_named
from hullbook.storage.facts import StoredFacts
from hullbook.storage.log import Log
from hullbook.storage.scratch import scratch
from hullbook.yard.session import Session
from hullbook.yard.spellings import Spellings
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
    spellings = Spellings(session.store.log)
    with scratch() as tables:
        facts = StoredFacts(tables)
        facts.clear()
        audit = _AuthorityAudit(session.store.log, facts, *_folded_before(session))
        for envelope in session.store.log.read():
            if problem := envelope.break_after(head):
                problems.append((head.position + 1, problem))
            else:
                problems += [
                    (envelope.position, f"The file {name} of event {envelope.position} is missing or altered.")
                    for sha256, name in files_named(envelope).items()
                    if not is_intact(sha256) and not isinstance(envelope.open_intact().payload, Unreadable)
                ]
                if not problems:
                    audit.take(envelope)
                    spellings.take(envelope)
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
        look_alikes=tuple(spellings.look_alikes()),
    )


def require_sound(session: Session, *, to_sign: bool) -> None:
    """For whatever speaks for a whole hull. A document may show a void event, but nobody signs over one."""
    if not (verification := verify(session)).readable:
        raise Refusal(f"Nothing is drawn from a damaged log. {verification.problems[0]} Run `hullbook verify`.")
    session.sound_until = session.head
    if to_sign and verification.forged:
        raise _not_disowned(verification.forged[0])


def require_no_forgery(session: Session) -> None:
    """Before any act of a surveyor. It is quicker than `verify`, since it reads no files and folds nothing."""
    for envelope in session.store.log.read(after=session.sound_until.position):
        if problem := envelope.break_after(session.sound_until):
            raise Refusal(f"Nothing is signed on a damaged log. {problem} Run `hullbook verify`.")
        session.sound_until = envelope.head()
    if void := undisowned(session.facts, VOID) or undisowned(session.store.facts, VOID):
        raise _not_disowned(void[0])


def undisowned(facts: FactStore, kind: Kind[Payload]) -> list[int]:
    void = sorted(int(key.names[0]) for key in facts.keys(YARD, kind.name))
    return [each for each in void if not facts.fact(DISOWNED.key(YARD, str(each)))]


def _not_disowned(position: int) -> Refusal:
    return Refusal(
        f"Event {position} was written without authority, or its signature is broken, so nothing is signed over it. "
        "Run `hullbook verify`. Once the cause is known, an administrator runs `hullbook disown`."
    )


def _folded_before(session: Session) -> tuple[int, set[int]]:
    """How far this release has folded the log into the computed tables, and the events that it found void there."""
    stored = session.store.progress()
    if stored is None or stored.versions != session.progress.versions:
        return 0, set()
    return stored.position, session.store.void_events()


class _AuthorityAudit:
    """Checks every signature and role by folding the log afresh.

    Events that need no signature, the log's bulk, are folded only when cited, if they follow `last_folded`, or
    if they are `suspect`.
    """

    def __init__(self, log: Log, facts: FactStore, last_folded: int, suspect: set[int]) -> None:
        self._log, self._facts, self._last_folded = log, facts, last_folded
        self._suspect = suspect
        self._cited: set[int] = set()
        self._void: dict[int, str] = {}

    def take(self, envelope: Envelope) -> None:
        if self._is_bulk(envelope) and not self._was_taken(envelope.position):
            return
        event = envelope.open()
        cited = [event.payload.event] if isinstance(event.payload, Amendment) else getattr(event.payload, "reviews", ())
        for position in cited:
            if position < event.position and position not in self._cited:
                self._cited.add(position)
                if (earlier := self._log.at(position)) and self._is_bulk(earlier) and not self._was_taken(position):
                    fold(earlier.open(), self._facts)
        for key in fold(event, self._facts):
            if key.kind == VOID.name and key != key.all_of_kind():
                self._void[event.position] = key.names[-1]
        if isinstance(event.payload, SigningSet):
            self._last_folded = min(self._last_folded, event.position)  # from here on, any event may need a signature

    def _is_bulk(self, envelope: Envelope) -> bool:
        kind = TYPES.get(envelope.type)
        return (
            kind is not None
            and not (envelope.signature or kind.SIGNED or issubclass(kind, (Amendment, BuiltTo, DesignSubmitted)))
            and kind.SUBJECT in (None, envelope.subject_kind)
            and envelope.version <= kind.VERSION
        )

    def _was_taken(self, position: int) -> bool:
        return position > self._last_folded or position in self._suspect

    def forged(self) -> dict[int, str]:
        return {
            position: why for position, why in self._void.items() if not DISOWNED.find(self._facts, YARD, str(position))
        }
