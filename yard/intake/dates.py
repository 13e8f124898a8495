"""Dates and times as files spell them. The order of day and month is settled for a whole column, never for a cell."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from hullbook.core.errors import Refusal
from hullbook.yard.intake.understood import DateOrder, Notes
from hullbook.yard.intake.vocabulary import DATA, words

ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy", "ymd")
EPOCH = datetime.fromisoformat("1970-01-01")

_SERIAL_DAYS = range(20_000, 80_000)  # a spreadsheet's count of days from 1900: 1954 to 2119
_SERIAL_AT_EPOCH = 25_569
_UNIX_SECONDS = range(10**9, 4 * 10**9)
_DAY_THEN_TIME = re.compile(r"(.{5,40}?)(?:,?\s+(?:(?:kl\.?|at|um|à|-)\s+)?|[T_])([0-9]{1,2}[:.h][0-9]{2}.*)").fullmatch
_TIME_THEN_DAY = re.compile(r"([0-9]{1,2}:[0-9:]{2,5}(?:\s?[APap][Mm])?),?\s+(?![APap][Mm])(.{6,30})").fullmatch
_DIGITS = re.compile(r"([0-9]{1,4})([./-]) ?([0-9]{1,2})[./-] ?([0-9]{1,4})\.?").fullmatch
_TIME = re.compile(
    r"([0-9]{1,2})[:.h]([0-9]{2})(?:[:.]([0-9]{2})([.,][0-9]+)?)?\s*(?:([apfe])\.? ?m\.?|uhr|h)?\s*(.*)", re.IGNORECASE
).fullmatch
_OFFSET = re.compile(r"(?:UTC|GMT)?\s*([+\-−])\s*([0-9]{1,2})(?::?([0-5][0-9]))?", re.IGNORECASE).fullmatch


class Written(NamedTuple):
    """A date's three numbers. Unless `open`, they are year, month and day."""

    parts: tuple[int, int, int]
    open: bool = False
    dotted: bool = False
    dashed: bool = False

    def read(self, order: DateOrder) -> date | None:
        places = order if self.open else "ymd"
        year, month, day = (self.parts[places.index(each)] for each in "ymd")
        try:
            found = date(year if year > 99 else year + (1900 if year >= 70 else 2000), month, day)
        except ValueError:
            return None
        return found if 1900 <= found.year < 2200 else None


class TimeOfDay(NamedTuple):
    seconds: int
    offset: int | None


def split_moment(cell: str) -> tuple[str, str]:
    """The date and the time of day, which is blank if there is none."""
    if found := _DAY_THEN_TIME(cell):
        return found[1], found[2]
    if found := _TIME_THEN_DAY(cell):
        return found[2], found[1]
    if re.fullmatch(r"[0-9]{5}(?:[.,][0-9]+)?|[0-9]{10}(?:[0-9]{3}|\.[0-9]+)?", cell):
        number = float(cell[:10] if cell.isdecimal() else cell.replace(",", "."))
        if int(number) in _SERIAL_DAYS or int(number) in _UNIX_SECONDS:
            is_unix = int(number) in _UNIX_SECONDS
            moment = EPOCH + timedelta(seconds=round(number if is_unix else (number - _SERIAL_AT_EPOCH) * 86_400))
            return f"{moment:%Y-%m-%d}", "" if len(cell) == 5 else f"{moment:%H:%M:%S}{'Z' if is_unix else ''}"
    return cell, ""


@lru_cache(maxsize=4096)
def written_day(text: str) -> Written | None:
    if found := _DIGITS(text):
        parts = int(found[1]), int(found[3]), int(found[4])
        return Written(parts, len(found[1]) < 3, found[2] == "." and len(found[4]) == 4, found[2] == "-")
    if re.fullmatch(r"(?:19|20)[0-9]{6}", text):
        return Written((int(text[:4]), int(text[4:6]), int(text[6:])))
    tokens = re.findall(r"[0-9]+|[a-z]{3,}", words(text[:60]))
    numbers = [each for each in tokens if each.isdecimal()]
    # The last name counts, since the French "mardi" and "mars" start alike.
    months = [month for each in tokens for month, name in enumerate(DATA["months"]["names"], 1) if re.match(name, each)]
    if len(numbers) != 2 or not months or max(map(len, numbers)) > 4:
        return None
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return Written((int(year), months[-1], int(day)))


@lru_cache(maxsize=2**13)
def time_of_day(text: str) -> TimeOfDay | None:
    if not (found := _TIME(text)):
        return None
    hour, minute, second = int(found[1]), int(found[2]), int(found[3] or 0)
    offset = offset_in(found[6])
    if (
        minute > 59
        or second > 59
        or (hour, minute) > ((12, 59) if found[5] else (24, 0))
        or (found[6] and offset is None)
    ):
        return None
    if found[5]:  # Swedish has fm and em
        hour = hour % 12 + (12 if found[5].lower() in "pe" else 0)
    # A workbook holds a time as a fraction of a day, and gives 10:00:00 back as 09:59:59.999.
    nearly = found[4] is not None and found[4][1:].startswith("99")
    return TimeOfDay(hour * 3600 + minute * 60 + second + nearly, offset)


def offset_in(text: str) -> int | None:
    """Seconds ahead of UTC, from `+01:00`, `GMT-8`, `Z` or `CEST`."""
    if found := _OFFSET(text := text.strip("() ")):
        seconds = int(found[2]) * 3600 + int(found[3] or 0) * 60
        return None if seconds > 14 * 3600 else seconds if found[1] == "+" else -seconds
    hours = {**DATA["zones"], "z": 0}.get(text.lower())
    return None if hours is None else round(hours * 3600)


def order_named_in(text: str) -> DateOrder | None:
    """From a heading such as `Time (dd/mm/yyyy)`."""
    found = re.search(r"\b(d|m|y)\1{0,3}[./-](d|m)\2?[./-](d|y)\3{0,3}\b", text.lower())
    return next((order for order in ORDERS if found and order == "".join(found.groups())), None)


def settled_order(days: Sequence[Written], given: DateOrder | None, notes: Notes, *, in_sequence: bool) -> DateOrder:
    """The one order in which the column's distinct dates make sense. If there are two, it is refused."""
    undecided = [each for each in days if each.open]
    if given or not undecided:
        return given or "ymd"
    valid = Counter({order: sum(each.read(order) is not None for each in undecided) for order in ORDERS})
    orders = [order for order in ORDERS if valid[order] == max(valid.values())]
    readings = {order: [each.read(order) for each in undecided] for order in orders}
    if not max(valid.values()) or len({tuple(each) for each in readings.values()}) == 1:
        return orders[0]
    if "dmy" in orders and "mdy" in orders and readings["dmy"] != readings["mdy"]:
        if all(each.dotted for each in undecided):
            notes.assumed.append("Dates with full stops were read as day.month.year. If not, give --date-order mdy.")
            return "dmy"
        a, b, year = next(each for each in undecided if each.read("dmy") != each.read("mdy")).parts
        raise Refusal(
            f"{notes.file.name}: the date {a:02}/{b:02}/{year:02} is ambiguous. No day is above 12, so the day or the "
            "month could come first. Say which with --date-order dmy or mdy.",
            field="date_order",
        )
    if in_sequence and "ymd" in orders and roughness(readings["ymd"]) < roughness(readings[orders[0]]):
        notes.assumed.append("Dates were read as year/month/day, in which they run on. If not, give --date-order.")
        return "ymd"
    if "ymd" in orders and roughness(readings["ymd"]) == roughness(readings[orders[0]]):
        # With dashes the year comes first about as often as last.
        (notes.warnings if undecided[0].dashed else notes.assumed).append(
            "The dates' last number was read as the year. If it is the day, give --date-order ymd."
        )
    return orders[0]


def roughness(days: Sequence[date | None]) -> int:
    """The days that a sequence of dates travels, forwards and backwards."""
    return sum(abs((b - a).days) for a, b in pairwise(filter(None, days)))


def repaired(days: Sequence[Written], order: DateOrder) -> list[date | None] | None:
    """The true dates, if a spreadsheet has taken some of a logger's for others. None if nothing points to that.

    A spreadsheet converts only the dates that fit its own country's order, and leaves the rest as text.
    """
    as_written = [each.read(order) for each in days]

    def swapped(each: Written) -> date | None:
        year, month, day = each.parts
        return Written((year, day, month)).read(order)

    def as_text(each: Written) -> date | None:
        return Written((each.parts[0] % 100, *each.parts[1:]), open=True).read(order)

    def as_year_first(each: Written) -> date | None:
        return Written((each.parts[2], each.parts[1], each.parts[0] % 100)).read(order)

    tries = [
        [plain if each.open else repair(each) or plain for each, plain in zip(days, as_written, strict=True)]
        for repair in (swapped, as_text, as_year_first)
    ]
    best = min(tries, key=roughness)
    runs_on = roughness(best) <= 2 * len(days)
    return best if runs_on and roughness(best) * 3 < roughness(as_written) - 14 else None
