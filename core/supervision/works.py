"""The works were approved when the hull was built."""

from typing import Any

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Rule
from hullbook.core.log import facts as kinds
from hullbook.core.log.facts import Found
from hullbook.core.log.stages import HULL_STAGES
from hullbook.core.supervision.common import start, supervising

APPROVE_WORKS = "hullbook works approve --supervisor NAME --deputy NAME"


def _works_approved(facts: Facts) -> Outcome:
    records = facts.records
    if not (approvals := records.every(kinds.WORKS)):
        raise Missing(f"The works are not approved yet. A surveyor runs: {APPROVE_WORKS}")
    work: list[Found[Any] | None] = [start(facts)]
    work += [records.find(kinds.REACHED, stage) for stage in HULL_STAGES]
    work += [records.find(kinds.FIRST_SURVEY, stage) for stage in HULL_STAGES]
    uncovered = []
    for day in sorted({records.day(each.happened) for each in work if each}):
        covering = [each for each in approvals if each.record.valid_from <= day <= each.record.valid_until]
        records.cite(*covering[-1:])
        uncovered += [] if covering else [str(day)]
    if uncovered:
        records.cite(*filter(None, work))
        return holds(False, f"No works approval covers the work of {', '.join(uncovered)}.")
    return holds(True, "The works were approved on the day of the start, of each stage and of its first survey.")


def works_approval(clause: str) -> Rule:
    """The hull was started, reached each stage and was first surveyed at it on days that a works approval covers."""
    return supervising(clause, "Works are approved", "series/works-approval", _works_approved, waivable=True)
