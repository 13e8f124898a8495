"""Works approval and prototype tests."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.records import Records
from hullbook.core.engine.rule import Rule
from hullbook.core.log import facts as kinds
from hullbook.core.log.facts import Found
from hullbook.core.log.stages import HULL_STAGES
from hullbook.core.supervision.common import finished_before, quoted, start, submission, supervising


def _works_approved(facts: Facts) -> Outcome:
    records = facts.records
    if not (approvals := records.every(kinds.WORKS)):
        raise Missing("The works are not approved yet. A surveyor runs: hullbook works approve")
    work: list[Found[Any]] = [
        start(facts),
        *filter(None, (records.find(kinds.REACHED, stage) for stage in HULL_STAGES)),
    ]
    uncovered = []
    for day in sorted({records.day(each.happened) for each in work}):
        covering = [each for each in approvals if each.record.valid_from <= day <= each.record.valid_until]
        records.cite(*covering[-1:])
        uncovered += [] if covering else [str(day)]
    if uncovered:
        records.cite(*work)
        return holds(False, f"No works approval covers the work of {', '.join(uncovered)}.")
    return holds(True, "The works were approved on the day of the start and of each stage.")


def works_approval(clause: str) -> Rule:
    """The hull was started, and reached each stage, on days that a works approval covers."""
    return supervising(clause, "Works are approved", "series/works-approval", _works_approved, waivable=True)


class Setback(NamedTuple):
    """Something that calls for the prototype tests again."""

    day: date
    cause: str
    is_interruption: bool


def setbacks(records: Records, interruption_days: int) -> Iterator[Setback]:
    for change in records.every(kinds.PRODUCTION_CHANGE):
        day = records.day(change.happened)
        yield Setback(day, f"Production changed on {day} (event {change.position})", False)
    for last, day in pairwise(records.day(each.happened) for each in records.every(kinds.SERIES_HULL)):
        if (day - last).days > interruption_days:
            yield Setback(day, f"No hull was started in the {(day - last).days} days before {day}", True)


def _touches(facts: Facts, setback: Setback) -> bool:
    if setback.is_interruption:
        return setback.day <= facts.records.day(start(facts).happened)
    return not finished_before(facts, setback.day)


def _same_design(facts: Facts, revision: str) -> bool:
    """Whether no significant revision lies between that one and the hull's, in the order submitted."""
    first, last = sorted(submission(facts, each).position for each in (revision, facts.design.revision))
    return not any(first < each.record.submission <= last for each in facts.records.every(kinds.SIGNIFICANT))


def _prototype_passed(facts: Facts) -> Outcome:
    records, design = facts.records, facts.design
    if (terms := records.find(kinds.TERMS)) is None:
        raise Missing(
            f"The scope of supervision is not set. A surveyor runs: hullbook series set {quoted(design.series)}"
        )
    cure = "Once a hull has passed its final survey, a surveyor runs: hullbook series prototype HULL"
    if not (passes := records.every(kinds.PROTOTYPE)):
        raise Missing(f"The series has no tested prototype yet. {cure}")
    if not (passes := [each for each in passes if _same_design(facts, each.record.revision)]):
        raise Missing(f"A significant change lies between revision {design.revision} and the prototype's. {cure}")
    touching = (each for each in setbacks(records, terms.record.interruption_days) if _touches(facts, each))
    since, cause, _ = max(touching, default=Setback(date.min, "", False))
    if not (passes := [each for each in passes if records.day(each.happened) >= since]):
        raise Missing(f"{cause}, so the prototype tests are due again. {cure}")
    records.cite(passes[0])
    return holds(True, f"Passed on {passes[0].record.hull}, {records.by_whom(passes[0])}.")


def prototype_tests(clause: str) -> Rule:
    """The series has a tested prototype that still stands for this hull."""
    return supervising(clause, "Prototype has passed its tests", "series/prototype", _prototype_passed)
