"""Temperature and humidity from a logger."""

import math
import re
from array import array
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from itertools import chain, pairwise
from typing import Any, NamedTuple, Unpack
from zoneinfo import ZoneInfo

from hullbook.core.clock import time_zone
from hullbook.core.errors import Refusal
from hullbook.core.numbers import counted, show
from hullbook.yard.files import File, FilePath
from hullbook.yard.intake.dates import EPOCH, offset_in, order_named_in
from hullbook.yard.intake.loggers import LoggerRows
from hullbook.yard.intake.tables import Reader
from hullbook.yard.intake.timeline import in_utc, offset_at, runs_backwards, steps_back
from hullbook.yard.intake.understood import TableOptions, Understood, lines_in_words
from hullbook.yard.intake.vocabulary import DATA, mentions

TELLING = frozenset({"temperature", "unit"})

_USUAL_C = (-40, 80)
_LIKELY_FAHRENHEIT = 45
_ZONE_IN_TEXT = re.compile(r"(?:UTC|GMT)\s*[+\-−]\s*[0-9]{1,2}(?::?[0-9]{2})?", re.IGNORECASE)
_ZONE_NAME = re.compile(r"(?<![a-z])[a-z]{3,4}(?![a-z]|\s*[0-9])", re.IGNORECASE)
_PLACE = re.compile(r"\b(?:Africa|America|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/[A-Za-z_/-]+")
_YEAR = 366 * 86_400


class ClimateOptions(TableOptions, total=False):
    """`utc_offset` is that of a clock without summer time, and `timezone` the zone of one with it.

    `repair_dates` settles dates that a spreadsheet damaged, and `sort` rows that are out of order.
    """

    utc_offset: str | None
    timezone: str | None
    repair_dates: bool | None
    sort: bool


@dataclass(frozen=True, kw_only=True)
class ClimateFile(Understood):
    """`first` and `last` are on the logger's clock. `utc_offset` is None where neither file nor caller gives one."""

    kind: str = "climate"
    needs: tuple[str, ...] = ("room",)
    readings: int
    first: datetime
    last: datetime
    utc_offset: str | None
    temperature_min_c: float
    temperature_max_c: float
    rh_min: float | None
    rh_max: float | None
    _offset: int | None = field(repr=False)
    _series: "_Series" = field(repr=False)

    @property
    def summary(self) -> str:
        clock = f"UTC{self.utc_offset}" if self.utc_offset else "the logger's clock"
        return f"{counted(self.readings, 'reading')} from {self.first} to {self.last} ({clock})"

    def preview(self) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
        ranges = (
            ("Temperature °C", self.temperature_min_c, self.temperature_max_c),
            ("Relative humidity %", self.rh_min, self.rh_max),
        )
        rows: list[tuple[str, ...]] = [
            (name, show(low), show(high)) for name, low, high in ranges if low is not None and high is not None
        ]
        return ("Quantity", "Lowest", "Highest"), rows

    def to_json(self) -> dict[str, Any]:
        keys = ("readings", "utc_offset", "temperature_min_c", "temperature_max_c", "rh_min", "rh_max")
        times = {"first": self.first.isoformat(), "last": self.last.isoformat()}
        return {**super().to_json(), **{key: getattr(self, key) for key in keys}, **times}

    def in_order(self, zone: ZoneInfo) -> Iterator[tuple[int, float, float | None, int]]:
        """Unix time, °C, per cent and line of each reading. `zone` is the yard's, for a clock with no known offset."""
        times, temperatures, humidities, lines = self._series
        offset = offset_at(times[0], zone) if self._offset is None else self._offset
        for time, temperature, humidity, line in zip(times, temperatures, humidities, lines, strict=True):
            yield time - offset, temperature, None if math.isnan(humidity) else humidity, line


class _Series(NamedTuple):
    times: "array[int]"
    temperatures: "array[float]"
    humidities: "array[float]"
    lines: "array[int]"

    def in_places(self, order: Sequence[int]) -> "_Series":
        times, lines = (array("q", map(each.__getitem__, order)) for each in (self.times, self.lines))
        cold, wet = (array("d", map(each.__getitem__, order)) for each in (self.temperatures, self.humidities))
        return _Series(times, cold, wet, lines)


def read_climate(file: FilePath | File, **options: Unpack[ClimateOptions]) -> ClimateFile:
    """Reads a logger's export. It needs a temperature and a time; humidity may be missing."""
    reader = Reader(file, DATA["climate"], TELLING, options)
    notes, rows = reader.notes, LoggerRows(reader)
    for table in reader.tables():
        rows.read(table)
    if not rows.temperatures:
        notes.refuse_bad_rows()
        lack = "no readings with a date and time" if rows.context else "no column of temperatures"
        raise Refusal(
            f"{reader.file.name} has {lack}.{reader.seen()} Name the columns with --map temperature=HEADING, and "
            "likewise humidity, date and time.",
            field="file",
        )
    notes.sheet = rows.sheet or ""
    order = options.get("date_order") or order_named_in(" ".join([*rows.headings, *rows.context]))
    times = rows.timeline.times(order, options.get("repair_dates"))
    series = _Series(times, rows.temperatures, rows.humidities, rows.timeline.lines)
    if runs_backwards(times):
        series = series.in_places(range(len(times) - 1, -1, -1))
    first, last = (EPOCH + timedelta(seconds=pick(series.times)) for pick in (min, max))
    offset = _offset(reader, rows, options, series.times[0])
    shown = (
        None if offset is None else f"{'-' if offset < 0 else '+'}{abs(offset) // 3600:02}:{abs(offset) // 60 % 60:02}"
    )
    if zone := options.get("timezone"):
        series, offset = series._replace(times=in_utc(series.times, time_zone(zone))), 0
    if backwards := steps_back(series.times, series.lines):
        if not options.get("sort"):
            notes.unsettled.append(backwards)
        series = series.in_places(sorted(range(len(times)), key=series.times.__getitem__))
    notes.warnings += _doubts(series, rows)
    if last - timedelta(days=1) > datetime.now(UTC).replace(tzinfo=None):
        notes.unsettled.append(
            f"The last reading, {last}, is in the future. Check the logger's clock and --date-order."
        )
    humidities = array("d", (each for each in series.humidities if not math.isnan(each)))
    return ClimateFile(
        **notes.fields(len(times)),
        readings=len(times),
        first=first,
        last=last,
        utc_offset=shown,
        temperature_min_c=min(series.temperatures),
        temperature_max_c=max(series.temperatures),
        rh_min=min(humidities, default=None),
        rh_max=max(humidities, default=None),
        _offset=offset,
        _series=series,
    )


def _offset(reader: Reader, rows: LoggerRows, options: ClimateOptions, start: int) -> int | None:
    given, zone = options.get("utc_offset"), options.get("timezone")
    if zone and (given or rows.timeline.offset is not None):
        raise Refusal("The times have an offset already. Leave --timezone out.", field="timezone")
    if given:
        if (offset := offset_in(given)) is None:
            raise Refusal(f'"{given}" is not an offset. Write it as +01:00 or -08:00.', field="utc_offset")
        return offset
    if zone or rows.timeline.offset is not None:
        return rows.timeline.offset
    named = [
        *(each for text in rows.headings for each in _ZONE_IN_TEXT.findall(text) or _ZONE_NAME.findall(text)),
        *(each for text in rows.context for each in _ZONE_IN_TEXT.findall(text)),
    ]
    told = [text for text in rows.context if mentions("about_time", text)]
    named = named if any(offset_in(each) is not None for each in named) else _ZONE_NAME.findall(" ".join(told))
    offsets = list(dict.fromkeys(offset for each in named if (offset := offset_in(each)) is not None))
    for place in () if offsets else _PLACE.findall(" ".join([*rows.headings, *told]))[:1]:
        with suppress(Refusal):
            offsets = [offset_at(start, time_zone(place))]
            reader.notes.assumed.append(
                f"The offset of {place} at the first reading holds throughout. If the clock follows summer time, give "
                f"--timezone {place}."
            )
    if len(offsets) > 1:
        reader.notes.unsettled.append(
            "The file names more than one offset. Give --utc-offset, or --timezone if its clock follows summer time."
        )
    if not offsets:
        reader.notes.assumed.append(
            "The file states no offset, so the yard's at the first reading holds throughout. If not, give "
            "--utc-offset, or --timezone for a clock that follows summer time."
        )
    return offsets[0] if offsets else None


def _doubts(series: _Series, rows: LoggerRows) -> Iterator[str]:
    times, temperatures, humidities, lines = series
    low, high = _USUAL_C
    tests = (
        (f"The temperature is outside {low} to {high} °C", (not low <= each <= high for each in temperatures)),
        ("The humidity is over 100 %", (each > 100 for each in humidities)),
        ("The humidity is below 0 %, and would be left out,", (each < 0 for each in humidities)),
        (
            "The time of the row before comes again with other values",
            chain([False], (a[0] == b[0] and a[1] != b[1] for a, b in pairwise(zip(times, temperatures, strict=True)))),
        ),
        (
            "The time leaps over a year, as when a clock was not set,",
            chain([False], (b - a > _YEAR for a, b in pairwise(times))),
        ),
    )
    for text, flags in tests:
        if odd := array("i", (line for line, flag in zip(lines, flags, strict=True) if flag)):
            yield f"{text} on {lines_in_words(odd, 5)}."
    if rows.unit_assumed and sum(temperatures) / len(temperatures) > _LIKELY_FAHRENHEIT:
        yield "The temperatures state no unit and are high for °C. If they are °F, give --unit temperature=F."
    if 0 < max((each for each in humidities if each > 0), default=0) <= 1:
        yield "No humidity is above 1 %. If they are fractions, multiply the column by 100."
    if rows.timeline.timeless == len(times):
        yield "No reading has a time of day. If it is in a column of its own, name that with --map time=HEADING."
