"""The findings that nobody raises: the log gives them, and they stand until a surveyor signs for them."""

from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple, Self

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.log.acts import FindingRaised
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import FINDING, FINDING_STEP, VOID, Key, Kind
from hullbook.core.log.hindsight import Hindsight
from hullbook.core.log.payloads import EventCorrected, Payload
from hullbook.core.log.roles import Role
from hullbook.core.supervision.common import for_each
from hullbook.core.supervision.findings import settled

# No event gives these. A result lists its objections among its reads, and so the dependency index finds them.
_OBJECTION = Kind("objection", Payload)
UNDER_REVIEW = Kind("under-review", Payload)


class Cause(IntEnum):
    """The one that tells most comes first."""

    FAILED = 0
    WOULD_FAIL = 1
    CLEARED = 2
    LIFTED = 3
    CHANGED = 4
    ADDED = 5


_WORDS = {
    Cause.FAILED: "Event {record}, which failed {check}, was {amended}",
    Cause.WOULD_FAIL: "Event {record}, which would fail {check}, was {amended}",
    Cause.CLEARED: "Event {record}, with which {check} was not met, was {amended}",
    Cause.LIFTED: "Event {record} lifts {check}, which was not met before it: {said}",
    Cause.CHANGED: "Event {record}, on which the certificate rests, was {amended}",
    Cause.ADDED: "Event {record} was added to the hull's records after its certificate: {said}",
}


class Objection(NamedTuple):
    """A surveyor must sign for `event`, which is `record` or its amendment. That has been so `since` a position.

    `order` is the place of `check` among the hull's. `is_own` if the event is about this hull alone.
    """

    since: int
    cause: Cause
    order: int
    check: str
    event: int
    record: int
    is_own: bool

    @property
    def point(self) -> object:
        """The same rule on one more weld or moulding is nothing new to a surveyor who has seen it once."""
        return self.event, self.record, max(self.cause, Cause.LIFTED), self.check.rpartition("/")[2]

    def mark(self, hull: Subject) -> Key:
        return _OBJECTION.key(hull, *(each if isinstance(each, str) else str(int(each)) for each in self))

    @classmethod
    def among(cls, keys: Iterable[Key]) -> set[Self]:
        return {
            cls(int(since), Cause(int(cause)), int(order), check, int(event), int(record), is_own == "1")
            for key in keys
            if key.kind == _OBJECTION.name
            for since, cause, order, check, event, record, is_own in [key.names]
        }

    def finding(self, hull: str) -> str:
        """One amendment of a record of the yard may open a finding on many hulls, so each bears its hull's name."""
        return f"F{self.event}" if self.is_own else f"F{self.event}@{hull}"

    def text(self, past: Hindsight) -> str:
        amended = said = ""
        if self.cause not in (Cause.LIFTED, Cause.ADDED) and (former := past.former(self.record)):
            how = "corrected" if isinstance(former.amendment, EventCorrected) else "retracted"
            amended = f"{how}: {former.amendment.reason}"
        elif held := past.store.held(self.record):
            said = str(VOID.read(*held[0]).record)
        elif former := past.former(self.record):
            said = str(VOID.read(*next(iter(former.candidates.items()))).record)
        return _WORDS[self.cause].format(record=self.record, check=self.check, amended=amended, said=said)


class Review(NamedTuple):
    """The subject of a finding's check."""

    name: str
    objection: Objection
    text: str


def reviews(objections: Iterable[Objection], past: Hindsight, hull: Subject) -> list[Review]:
    """One for each event that is objected to. It tells the first objection that no surveyor has seen, if any."""

    def is_seen(objection: Objection) -> bool:
        step = FINDING_STEP.find(past.store, hull, f"F{objection.event}")
        return step is not None and objection.since <= step.position

    points = {each.point: each for each in sorted(objections, reverse=True)}.values()
    first = {each.event: each for each in sorted(points, key=lambda each: (is_seen(each), each), reverse=True)}
    return [
        Review(each.finding(hull.name), each, each.text(past))
        for event, each in sorted(first.items())
        if not _was_raised(event, past, hull)
    ]


def _was_raised(event: int, past: Hindsight, hull: Subject) -> bool:
    """Earlier releases wrote such a finding into the log, on each hull concerned, just before the event."""
    while (held := past.store.held(event := event - 1)) and held[0][1].type == FindingRaised.TYPE:
        if (key := FINDING.key(hull, f"F{event}")) in dict(held):
            return FINDING.read(key, held[0][1]).record.review
    return False


def _reviewed(facts: Facts, review: Review) -> Outcome:
    objection = review.objection
    return settled(facts, objection.event, review.name, review.text, needs_repair=False, since=objection.since)


RULE = for_each(FINDING, "Finding is settled", "finding", _reviewed, role=Role.SURVEYOR, waivable=False)
