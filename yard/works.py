"""The term of a works approval (GL 2003, A.B.5): two years at first, then four."""

from collections.abc import Sequence
from datetime import date, timedelta

from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import WORKS, FactStore
from hullbook.yard.registers import WorksApproval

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
    """The last day that an approval may run to. One that follows another without a gap is an extension."""
    extends = any(each.valid_from < first_day <= each.valid_until + _DAY for each in earlier)
    month = date(first_day.year + (4 if extends else 2), first_day.month, 1)
    return month + (first_day.day - 2) * _DAY  # counted from the month's first day, which 29 February also has
