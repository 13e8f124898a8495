"""When a record happened, given that any station's clock may be wrong."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from hullbook.core.errors import Refusal
from hullbook.core.log.acts import Issued
from hullbook.core.log.candidates import candidates
from hullbook.core.log.envelope import Event
from hullbook.core.log.facts import Candidate
from hullbook.core.log.payloads import TYPES, Payload
from hullbook.yard.session import Session


def after_its_rivals(session: Session, event: Event) -> Event:
    """An act follows those that it answers, even one that a wrong clock has dated far in the future.

    It takes that date if it has none of its own. No other record does, so one slip does not date all that comes later.
    """
    if not session.is_behind:
        return event
    if (last := max(_rivals(session, event), key=_time, default=None)) is None:
        return event
    if event.happened == session.now:
        return replace(event, happened=_time(last))
    raise Refusal(
        f"This would not count, since event {last.position} is dated {_time(last):%Y-%m-%d}, which is still to come. "
        "Check this machine's clock. If it is right, leave out --on, or retract that event first.",
        field="on",
    )


def _rivals(session: Session, event: Event) -> Iterator[Candidate]:
    """Future records that would outrank it by their date alone, or that tell the story of the same part or series."""
    facts = session.facts
    if event.subject.kind == "series" and _decides(type(event.payload)):
        decisions = session.store.log.of_types([name for name, kind in TYPES.items() if _decides(kind)], event.subject)
        in_force = (facts.at(each.position) for each in decisions)
        yield from (each for each in in_force if each and _time(each) > session.now)
    for key, rank in candidates(event):
        if key.is_listed and key.subject_kind == "hull" and key.is_grouped:
            story = (facts.fact(each) for each in facts.keys(event.subject, key.kind))
            yield from (each for each in story if each and _time(each) > session.now)
        elif (standing := facts.fact(key)) and _time(standing) > session.now:
            then = dict(candidates(replace(event, happened=_time(standing))))[key]
            if then < standing[:2] < rank:
                yield standing


def _decides(kind: type[Payload]) -> bool:
    return (kind.SIGNED or kind.BINDING) and not issubclass(kind, Issued)


def _time(candidate: Candidate) -> datetime:
    return datetime.fromisoformat(candidate.happened)
