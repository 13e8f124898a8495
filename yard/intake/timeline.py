"""Turns a logger's column of times into one clock that runs forwards."""

from array import array
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

from hullbook.core.errors import Refusal
from hullbook.yard.intake.dates import (
    EPOCH,
    Written,
    repaired,
    settled_order,
    split_moment,
    time_of_day,
    written_day,
)
from hullbook.yard.intake.understood import DateOrder, Notes, lines_in_words

_DAY = 86_400
_MOST_DAYS = 40_000


class Timeline:
    """Times are seconds from 1970 on the logger's own clock. `offset` is the first that a time itself states."""

    def __init__(self, notes: Notes) -> None:
        self._notes = notes
        self._places: dict[str, int] = {}
        self._written: list[Written] = []
        self._days, self._seconds = array("i"), array("i")
        self.lines = array("i")
        self.offset: int | None = None
        self.timeless = 0

    def add(self, line: int, moment: str, time: str | None, suffix: str = "") -> None:
        """`time` is the cell of a column of its own, if there is one. `suffix` is AM, PM or an offset from others."""
        day, clock = split_moment(moment)
        if time is not None:
            clock = time if time_of_day(time) else split_moment(time)[1] or time
        place = self._places.get(day)
        if place is None and (written := written_day(day)) and len(self._written) < _MOST_DAYS:
            place = self._places[day] = len(self._written)
            self._written.append(written)
        # A spreadsheet shows midnight as a bare date.
        of_day = time_of_day((clock or ("0:00" if time is None else "")) + suffix)
        if place is None or of_day is None:
            shown = f"{moment} {time or ''}".strip()[:40]
            raise Refusal(f'"{shown}" is not a date and time. Write it as 2026-03-31 14:30, or take the row out.')
        seconds, offset = of_day
        if offset is not None:
            self.offset = offset if self.offset is None else self.offset
            seconds += self.offset - offset
        self.timeless += not clock
        self._days.append(place)
        self._seconds.append(seconds)
        self.lines.append(line)

    def times(self, order: DateOrder | None, repair: bool | None) -> "array[int]":
        order = settled_order(self._written, order, self._notes, in_sequence=True)
        days = [each.read(order) for each in self._written]
        # One reading a month also looks like swapped dates, but a logger takes several a day.
        frequent = len(self._days) >= 3 * len(days) or any(each.open for each in self._written)
        if repair is not False and frequent and (true := repaired(self._written, order)):
            self._note_damage(days, true, repair)
            days = true
        if None in days:
            texts = list(self._places)
            for line, place in zip(self.lines, self._days, strict=True):
                if days[place] is None:
                    self._notes.bad(line, "", f'"{texts[place]}" is no date. Put it right, or give --date-order.')
        self._notes.refuse_bad_rows()
        starts = [(each - EPOCH.date()).days * _DAY for each in days if each]
        return array("q", (starts[place] + seconds for place, seconds in zip(self._days, self._seconds, strict=True)))

    def _note_damage(self, written: Sequence[date | None], true: Sequence[date | None], repair: bool | None) -> None:
        damaged = {place for place, each in enumerate(written) if each != true[place]}
        lines = [line for line, place in zip(self.lines, self._days, strict=True) if place in damaged]
        first = min(damaged)
        cause = (
            f"A spreadsheet has damaged the dates on {lines_in_words(lines, 5)}: {list(self._places)[first]} stands "
            f"for {true[first]}."
        )
        if repair:
            self._notes.assumed.append(f"{cause} They were repaired.")
        else:
            self._notes.unsettled.append(
                f"{cause} Add --repair-dates to read them so, or --no-repair-dates to take them as written."
            )


def in_utc(times: Sequence[int], zone: ZoneInfo) -> "array[int]":
    """For a clock that follows summer time. The repeated hour is the later one once the clock has stepped back."""
    offsets: dict[int, tuple[int, int]] = {}
    result = array("q")
    for time in times:
        if (both := offsets.get(time // 900)) is None:
            early, late = (offset_at(time, zone, fold) for fold in (0, 1))
            both = offsets[time // 900] = early, late
        stepped_back = bool(result) and time - both[0] <= result[-1] and both[1] < both[0]
        result.append(time - both[stepped_back])
    return result


def offset_at(time: int, zone: ZoneInfo, fold: int = 0) -> int:
    offset = (EPOCH + timedelta(seconds=time)).replace(tzinfo=zone, fold=fold).utcoffset()
    return round(offset.total_seconds()) if offset else 0


def runs_backwards(times: Sequence[int]) -> bool:
    """Whether the whole file has the newest reading first."""
    return len(times) > 1 and times[0] > times[-1] and all(a >= b for a, b in pairwise(times))


def steps_back(times: Sequence[int], lines: Sequence[int]) -> str | None:
    """A sentence on where time runs backwards, if it does."""
    back = [index for index, (a, b) in enumerate(pairwise(times), 1) if b < a]
    if not back:
        return None
    before, after = (EPOCH + timedelta(seconds=times[back[0] - each]) for each in (1, 0))
    where = lines_in_words((lines[each] for each in back), 10)
    return (
        f"Time runs backwards on {where}: {after} follows {before}. If the logger's clock follows summer time, give "
        "its zone with --timezone. If the rows are only out of order, add --sort."
    )
