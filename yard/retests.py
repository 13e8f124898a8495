"""Accepting a retest in the place of an earlier result."""

from hullbook.core.clock import When, happened_at
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import RetestAccepted
from hullbook.core.log.envelope import Event
from hullbook.core.log.payloads import Measurement
from hullbook.yard.changes import Recorded
from hullbook.yard.history import entry_at
from hullbook.yard.recording import record, require_not_own, require_role
from hullbook.yard.session import Session


def accept(session: Session, retest: int, replaces: int, reason: str, on: When | None) -> Recorded:
    require_role(session, RetestAccepted)
    session.hull(session.envelope(retest).subject)
    new, old = _result(session, retest), _result(session, replaces)
    # A set that names no direction may be replaced by one that does.
    alike = {"material", "property", "member", "trial", "part"} | (
        {"direction"} if getattr(old.payload, "direction", "") else set()
    )
    if (new.subject, new.payload.model_dump(include=alike)) != (old.subject, old.payload.model_dump(include=alike)):
        raise Refusal(
            f"Events {retest} and {replaces} are not tests of the same thing on the same hull. Check both positions."
        )
    if (new.happened, new.position) <= (old.happened, old.position):
        raise Refusal(
            f"Event {retest} was not done after event {replaces}, so it is no retest of it. Check which is which."
        )
    session.require_after(on, [retest])
    require_not_own(session, [retest, replaces])
    accepted = RetestAccepted(replaced=replaces, retest=retest, reason=reason, reviews=(retest, replaces))
    return record(session, new.subject, accepted, on and max(new.happened, happened_at(on, session.zone, session.now)))


def _result(session: Session, position: int) -> Event:
    event = session.envelope(position).open().in_effect()
    if not isinstance(event.payload, Measurement):
        raise Refusal(f"Event {position} is no test result. See `hullbook history`.", field="event")
    if standing := entry_at(session, position).standing:
        raise Refusal(f"Event {position} is not in force: {standing}. See `hullbook history`.", field="event")
    return event
