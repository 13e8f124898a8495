"""The term of a works approval (GL 2003, A.B.5): two years at first, then four."""

from collections.abc import Sequence
from datetime import date, timedelta

from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import WORKS, FactStore
from hullbook.yard.registers import WorksApproval

NOTICE = timedelta(days=90)
_DAY = timedelta(days=1)


def approvals(facts: FactStore) -> list[WorksApproval]:
    listed = [
        WorksApproval(
            event=each.position,
            by=each.author,
            **each.record.model_dump(include={"valid_from", "valid_until", "supervisor", "deputy"}),
        )
        for each in WORKS.every(facts, YARD)
    ]
    return sorted(listed, key=lambda each: (each.valid_from, each.event))


def longest_term(earlier: Sequence[WorksApproval], first_day: date) -> date:
    """The last day that an approval may run to.

    One that follows another without a gap, or within its notice, is an extension. One in the midst of another only
    restates it, as for a new supervisor.
    """
    running = max((each.valid_until for each in earlier if each.valid_from <= first_day), default=date.min)
    if first_day + NOTICE < running:
        return running
    extends = first_day - _DAY <= running
    month = date(first_day.year + (4 if extends else 2), first_day.month, 1)
    return month + (first_day.day - 2) * _DAY  # counted from the month's first day, which 29 February also has
