"""How far a moulding has cured: hours at a temperature, counted from its last ply."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hullbook.core.engine.outcome import Outcome, at_least
from hullbook.core.engine.quantity import Missing, Reading, named
from hullbook.core.laminating.climate import HOUR, Climate, Span, second_of
from hullbook.core.laminating.mouldings import Moulding
from hullbook.core.log.climate import DAY
from hullbook.core.numbers import reaches, show

_STRIDE = 2 * DAY
_LONGEST = 180 * DAY


class Schedule(NamedTuple):
    """So many hours at no less than this temperature."""

    celsius: float
    hours: float

    def __str__(self) -> str:
        time = f"{show(self.hours / 24)} days" if self.hours > 72 else f"{show(self.hours)} h"
        return f"{time} at {show(self.celsius)} °C"


class Cure(NamedTuple):
    """The schedule that is furthest on, with its hours so far. It was `done` at `second`, or is known until then."""

    schedule: Schedule
    hours: float
    second: int
    done: bool


def cure_of(moulding: Moulding, schedules: Sequence[Schedule]) -> Cure:
    """Only recorded hours count. The readings are followed until the cure is done, or until they stop.

    A cure that is recorded as such, and is enough by itself, settles it without the readings of the shop.
    """
    times = ((second_of(each.record.start), second_of(each.record.end)) for each in moulding.cures())
    spells = (moulding.climate(max(start, moulding.end), end) for start, end in times)
    alone = _count(moulding, (span for each in spells for span in each.spans), schedules)
    if alone.done:
        return alone
    throughout = _count(moulding, (span for each in _onward(moulding) for span in each.spans), schedules)
    return max(throughout, alone, key=lambda each: each.hours / each.schedule.hours)


def _onward(moulding: Moulding) -> Iterator[Climate]:
    for start in range(moulding.end, moulding.end + _LONGEST, _STRIDE):
        if not (climate := moulding.climate(start, start + _STRIDE)).spans:
            return
        yield climate


def _count(moulding: Moulding, spans: Iterator[Span], schedules: Sequence[Schedule]) -> Cure:
    seconds, known_until = dict.fromkeys(schedules, 0), moulding.end
    for span in spans:
        known_until, finished = span.end, []
        for each in schedules:
            if reaches(span.low, each.celsius):
                seconds[each] += span.end - span.start
                if (spare := seconds[each] - round(each.hours * HOUR)) >= 0:
                    finished.append(Cure(each, seconds[each] / HOUR, span.end - spare, True))
        if finished:
            return min(finished, key=lambda each: each.second)
    furthest = max(schedules, key=lambda each: seconds[each] / each.hours)
    return Cure(furthest, seconds[furthest] / HOUR, known_until, False)


def cured(moulding: Moulding, schedules: Sequence[Schedule], reading: Reading) -> Outcome:
    """Pending until a schedule is met, since a cure that is short can still be finished."""
    cure = cure_of(moulding, schedules)
    at = f"at {show(cure.schedule.celsius)} °C or more"
    if not cure.done:
        raise Missing(
            f"{show(cure.hours)} h {at} are on record. It needs {' or '.join(map(str, schedules))}. "
            f"Import more readings of {moulding.laid.room}, or run: {moulding.command('cure')}"
        )
    counted = named("t_cure", cure.hours, "h", f"time recorded {at}", reading=reading)
    day = moulding.facts.records.local(cure.second).date()
    return at_least(counted, cure.schedule.hours).because(f"Reached {cure.schedule} on {day}.")
