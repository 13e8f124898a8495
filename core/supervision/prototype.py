"""Whether a series' prototype tests still stand for a hull.

The tests are the prototype's answers at its sea trial and final survey. They are what must be recent enough, and of
the right design, whenever the pass itself was recorded.
"""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import partial
from typing import Any, NamedTuple

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.records import Records
from hullbook.core.engine.rule import Rule
from hullbook.core.log import facts as kinds
from hullbook.core.log.acts import PrototypePassed
from hullbook.core.log.facts import Found
from hullbook.core.supervision.common import finished_before, is_seen, quoted, start, submission, supervising


class Setback(NamedTuple):
    """Something that calls for the prototype tests again. `change` is None for an interruption."""

    day: date
    cause: str
    change: Found[Any] | None

    def precedes(self, test: Found[Any], day: date) -> bool:
        """On the day of a change, a test must follow it both by the clock and in the log."""
        if day != self.day or self.change is None:
            return day >= self.day
        return test.happened >= self.change.happened and test.position > self.change.position


def production_changes(records: Records) -> Iterator[Setback]:
    for change in records.every(kinds.PRODUCTION_CHANGE):
        day = records.day(change.happened)
        yield Setback(day, f"Production changed on {day} (event {change.position})", change)


def last_interruption(records: Records, by: date, longest: int, counts: Callable[[str], bool]) -> Iterator[Setback]:
    """The latest gap of over `longest` days between starts, up to a day. Only a hull that `counts` bridges one."""
    starts = [
        (day, each.key.name) for each in records.every(kinds.SERIES_HULL) if (day := records.day(each.happened)) <= by
    ]
    day = starts[-1][0] if starts else by
    while starts := [each for each in starts if each[0] < day]:
        near = [each for each in starts if (day - each[0]).days <= longest]
        if bridge := next((each for each in near if counts(each[1])), None):
            day = bridge[0]
        elif near:
            yield Setback(day, f"No surveyor has seen a hull that was started in the {longest} days before {day}", None)
            return
        else:
            yield Setback(day, f"No hull was started in the {(day - starts[-1][0]).days} days before {day}", None)
            return


def _same_design(facts: Facts, revision: str) -> bool:
    """Whether no significant revision lies between that one and the hull's, in the order submitted."""
    first, last = sorted(submission(facts, each).position for each in (revision, facts.design.revision))
    return not any(first < each.record.submission <= last for each in facts.records.every(kinds.SIGNIFICANT))


def flaw_in(facts: Facts, passed: PrototypePassed, scope: str, due: Sequence[Setback]) -> str | None:
    """Why a prototype does not stand for this hull, if it does not."""
    records = facts.records
    if scope == "extended" and passed.scope != scope:
        return f"{passed.hull} was tested under basic supervision only"
    for item, position in passed.tests.items():
        test = records.find(kinds.SURVEY, str(position), hull=passed.hull)
        latest = records.find(kinds.ANSWER, item, hull=passed.hull)
        # The very answer that was passed may be a rejection, which was then conceded.
        if not test or not latest or (latest.position != position and latest.record.to(item).answer == "rejected"):
            return f"{item} on the prototype {passed.hull} has since been rejected or retracted"
        if not _same_design(facts, test.record.revision):
            return (
                f"{item} on {passed.hull} was tested under revision {test.record.revision}, a significant change away"
            )
        if late := next((each for each in due if not each.precedes(test, records.day(test.happened))), None):
            return f"{late.cause}, and {item} on {passed.hull} was tested before that"
    return None


def set_terms(series: str) -> str:
    return f"hullbook series set {quoted(series)} --scope basic --interruption-days DAYS"


def _prototype_passed(facts: Facts) -> Outcome:
    records = facts.records
    if (terms := records.find(kinds.TERMS)) is None:
        raise Missing(f"The scope of supervision is not set. A surveyor runs: {set_terms(facts.design.series)}")
    flaw: str | None = "The series has no tested prototype yet"
    for passed in records.every(kinds.PROTOTYPE):
        began, longest = records.day(start(facts).happened), terms.record.interruption_days
        due = [each for each in production_changes(records) if not finished_before(facts, each.day)]
        due += last_interruption(records, began, longest, partial(is_seen, facts))
        if (flaw := flaw_in(facts, passed.record, terms.record.scope, due)) is None:
            records.cite(passed)
            return holds(True, f"Passed on {passed.record.hull}, {records.by_whom(passed)}.")
    raise Missing(f"{flaw}. After a hull's sea trial and final survey, a surveyor runs: hullbook series prototype HULL")


def prototype_tests(clause: str) -> Rule:
    """The series has a tested prototype that still stands for this hull."""
    return supervising(clause, "Prototype has passed its tests", "series/prototype", _prototype_passed)
