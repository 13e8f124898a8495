"""A room's readings, matched by time to a spell of work. Any rule about a room may use this.

A reading speaks for half an hour either side of it. Time that no reading speaks for is a gap, and never a pass.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise
from typing import Literal, NamedTuple

from hullbook.core.engine.facts import Facts, shared
from hullbook.core.engine.outcome import Outcome, at_least, at_most
from hullbook.core.engine.quantity import Missing, Number, Quantity, Unknown, named
from hullbook.core.engine.verdict import Verdict
from hullbook.core.evidence.doubts import out_of_date
from hullbook.core.log.climate import DAY, readings_on
from hullbook.core.numbers import counted, reaches
from hullbook.core.supervision.common import quoted

Channel = Literal["temperature", "humidity"]

HOUR = 3600
REACH = 1830  # seconds: half an hour, and a little for a logger that runs slow
UNITS: dict[Channel, str] = {"temperature": "°C", "humidity": "%"}
_LONGEST_DAYS = 5 * 366


class Point(NamedTuple):
    """`doubt` says why the reading fills no gap, if its logger was out of calibration."""

    second: int
    value: float
    event: int
    room: str
    doubt: str = ""


class Span(NamedTuple):
    """The time between two readings, which was no lower and no higher than they were."""

    start: int
    end: int
    low: float
    high: float


class Gap(NamedTuple):
    start: int
    end: int
    room: str
    doubt: str = ""


@dataclass(frozen=True)
class Climate:
    """What one channel did over a spell, which may have been spent in several rooms."""

    facts: Facts
    channel: Channel
    points: Sequence[Point] = ()
    spans: Sequence[Span] = ()
    gaps: Sequence[Gap] = ()

    def then(self, later: "Climate") -> "Climate":
        joined = [*self.points, *later.points], [*self.spans, *later.spans], [*self.gaps, *later.gaps]
        return Climate(self.facts, self.channel, *joined)

    def never_below(self, limit: Number) -> Outcome:
        return self.unless_gaps(at_least(self.lowest(), limit), min(self.points, key=_by_value, default=None))

    def never_above(self, limit: Number) -> Outcome:
        return self.unless_gaps(at_most(self.highest(), limit), max(self.points, key=_by_value, default=None))

    def lowest(self) -> Quantity:
        """Of the readings that there are. Pass whatever is made of it through `unless_gaps`."""
        return self._extreme(min(self.points, key=_by_value, default=None), "lowest", "min")

    def highest(self) -> Quantity:
        return self._extreme(max(self.points, key=_by_value, default=None), "highest", "max")

    def hours_above(self, limit: float) -> float:
        return sum(each.end - each.start for each in self.spans if not reaches(limit, each.high)) / HOUR

    def unless_gaps(self, outcome: Outcome, worst: Point | None = None) -> Outcome:
        """A breach stands whatever is missing. Anything else waits for the missing readings."""
        if outcome.verdict is Verdict.FAIL:
            where = f"In {worst.room} at {self._clock(worst.second)}." if worst else ""
            return outcome.because(where).because(self.lacking())
        if self.gaps:
            return Outcome(Verdict.PENDING, None, outcome.relation, outcome.required, self.lacking())
        return outcome

    def lacking(self) -> str:
        """The first gap and how to fill it; blank if there is none."""
        if not self.gaps:
            return ""
        first, *others = self.gaps
        more = f", and {counted(len(others), 'more gap')}" if others else ""
        cure = first.doubt or f"Run: hullbook import climate FILE --room {quoted(first.room)}"
        return f"{first.room} has no readings from {self._clock(first.start)} to {self._clock(first.end)}{more}. {cure}"

    def _clock(self, second: int) -> str:
        return f"{self.facts.records.local(second):%Y-%m-%d %H:%M}"

    def _extreme(self, point: Point | None, word: str, suffix: str) -> Quantity:
        if point is None:
            return Unknown(self.lacking())
        symbol = f"{'T' if self.channel == 'temperature' else 'RH'}_{suffix}"
        source = f"event {point.event}, {point.room} at {self._clock(point.second)}"
        return named(symbol, point.value, UNITS[self.channel], f"{word} {self.channel}", source=source)


def _by_value(point: Point) -> float:
    return point.value


def second_of(moment: datetime) -> int:
    return round(moment.timestamp())


def climate_of(facts: Facts, room: str, start: datetime, end: datetime, channel: Channel = "temperature") -> Climate:
    """Such as `climate_of(facts, room, start, end).never_below(15)`. It depends on those days' readings alone."""
    return climate_between(facts, room, second_of(start), second_of(end), channel)


@shared
def climate_between(facts: Facts, room: str, start: int, end: int, channel: Channel) -> Climate:
    if end - start > _LONGEST_DAYS * DAY:
        raise Missing(f"The readings of {room} would have to cover {(end - start) // DAY} days. Check the dates.")
    records, near, blocks = facts.records, list[Point](), []
    for day in range((start - REACH) // DAY, (end + REACH) // DAY + 1):
        for block in records.every(readings_on(room, day)):
            logged = block.record
            values = logged.temperatures_c if channel == "temperature" else logged.rh
            taken = [
                (second, value)
                for second, value in zip(logged.seconds(), values, strict=False)
                if value is not None and start - REACH <= second <= end + REACH
            ]
            if taken:
                blocks.append(block)
                near += _vouched(facts, taken, block.position, room, logged.instrument)
    points = _speaking_for(sorted(near), start, end)
    used = {(each.event, each.second // DAY) for each in points}
    records.cite(*(each for each in blocks if (each.position, each.record.first // DAY) in used))
    trusted = [each for each in points if not each.doubt]
    gaps = [
        Gap(first, last, room, next((each.doubt for each in points if each.doubt and first <= each.second <= last), ""))
        for first, last in gaps_between([each.second for each in trusted], start, end)
    ]
    return Climate(facts, channel, points, list(_spans(trusted, start, end)), gaps)


def _vouched(facts: Facts, taken: Iterable[tuple[int, float]], event: int, room: str, logger: str) -> list[Point]:
    if not logger:
        return [Point(second, value, event, room) for second, value in taken]
    dated = [(second, value, facts.records.local(second).date()) for second, value in taken]
    lapses = {day: out_of_date(facts.records, "instrument", logger, day) for day in {each[2] for each in dated}}
    return [Point(second, value, event, room, lapses[day]) for second, value, day in dated]


def _speaking_for(near: Sequence[Point], start: int, end: int) -> list[Point]:
    """The readings within a spell, and any outside it that are nearer to its start or end than those."""
    inside = [each.second for each in near if start <= each.second <= end]
    before = max((each.second for each in near if each.second < start), default=start)
    after = min((each.second for each in near if each.second > end), default=end)
    first = before if not inside or start - before < inside[0] - start else start
    last = after if not inside or after - end < end - inside[-1] else end
    return [each for each in near if first <= each.second <= last]


def gaps_between(seconds: Sequence[int], start: int, end: int) -> Iterator[tuple[int, int]]:
    """Each stretch without a reading that is too long for the readings around it to speak for."""
    if not seconds:
        yield start, end
        return
    if seconds[0] - start > REACH:
        yield start, min(seconds[0], end)
    yield from ((max(one, start), min(two, end)) for one, two in pairwise(seconds) if two - one > 2 * REACH)
    if end - seconds[-1] > REACH:
        yield max(seconds[-1], start), end


def _spans(points: Sequence[Point], start: int, end: int) -> Iterator[Span]:
    if not points:
        return
    at: dict[int, list[float]] = {}  # two loggers may share a second
    for each in points:
        at.setdefault(each.second, []).append(each.value)
    first, last = points[0].second, points[-1].second
    if 0 < first - start <= REACH:
        yield Span(start, min(first, end), min(at[first]), max(at[first]))
    for one, two in pairwise(at):
        if two - one <= 2 * REACH:
            yield Span(max(one, start), min(two, end), min(at[one] + at[two]), max(at[one] + at[two]))
    if 0 < end - last <= REACH:
        yield Span(max(last, start), end, min(at[last]), max(at[last]))
