"""Finds the columns of a logger's table, and reads its rows into compact arrays."""

import math
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain, islice

from hullbook.core.errors import Refusal
from hullbook.yard.intake.dates import offset_in, split_moment, time_of_day, written_day
from hullbook.yard.intake.figures import Mark, decimal_mark, figure, is_figure, is_missing, split_figure
from hullbook.yard.intake.rows import Row
from hullbook.yard.intake.tables import Reader, Table
from hullbook.yard.intake.timeline import Timeline
from hullbook.yard.intake.vocabulary import DATA, UNITS, Column, degrees_in, is_a, measure_of, mentions, unit_in, words

_SAMPLE_ROWS = 200
_MOST_CONTEXT = 400
_MOST_LOGGERS = 50


class LoggerRows:
    """A humidity that is missing is NaN. `context` is the text around the tables, `headings` those of the times."""

    def __init__(self, reader: Reader) -> None:
        self._reader, self._notes = reader, reader.notes
        self.timeline = Timeline(reader.notes)
        self.temperatures, self.humidities = array("d"), array("d")
        self.context: list[str] = []
        self.headings: list[str] = []
        self.sheet: str | None = None
        self.unit_assumed = False
        self._units: dict[int, int] = {}

    def read(self, table: Table) -> None:
        sample = list(islice(table.rows, _SAMPLE_ROWS))
        self._remember(table.above)
        table.columns, self._units = _with_unit_columns(table.columns, sample)
        found = _time_columns(table, sample)
        temperature = self._pick(table, "temperature", sample, found) if found else None
        if found is None or temperature is None:  # a summary of highs and lows, or of alarms
            self._remember([table.header, *sample])
            return
        if self.sheet not in (None, table.sheet.name):
            names = f"{self.sheet}, {table.sheet.name}"
            raise Refusal(
                f"{self._notes.file.name} has readings on several sheets. Choose one with --sheet: {names}.",
                field="sheet",
            )
        self.sheet = table.sheet.name
        humidity = self._pick(table, "humidity", sample, found)
        temperature = self._with_unit(temperature, sample)
        if humidity and humidity.unit and humidity.unit not in UNITS["share"]:
            raise Refusal(
                f'"{humidity.heading}" is in {humidity.unit}. Name the column in % with --map humidity=HEADING.'
            )
        moment, time = found
        self.headings += [each.heading for each in found if each]
        for column, role in ((moment, "date"), (time, "time"), (temperature, "temperature"), (humidity, "humidity")):
            if column:
                self._notes.use(column, role)
        cells = (row.cell(each.index) for row in sample for each in (temperature, humidity) if each)
        # No room has a thousand degrees, so 20,174 is a decimal here.
        mark = self._reader.options.get("decimal") or decimal_mark(cells)
        rows = self._reader.kept(table, chain(sample, table.rows))
        if source := next(iter(table.best("source")), None):
            rows = self._of_one_logger(rows, source)
        self._readings(table, rows, found, _suffixes(table, sample), temperature, humidity, mark)
        if not humidity and (shares := [each.heading for each in table.columns if each.unit in UNITS["share"]]):
            self._notes.assumed.append(f'No humidity was read. If "{shares[0]}" is that, give --map humidity=HEADING.')

    def _of_one_logger(self, rows: Iterable[Row], source: Column) -> Iterator[Row]:
        names, count = dict[str, None](), 0
        for row in rows:
            count += 1
            if len(names) <= _MOST_LOGGERS and (name := row.cell(source.index)):
                names[name] = None
            yield row
        # Lascar heads its count of the rows with the logger's name, which may be "Room".
        if 1 < len(names) <= min(_MOST_LOGGERS, count // 2):
            self._notes.warnings.append(
                f'The rows mix {len(names)} of "{source.heading}". Pick one, as with '
                f'--where "{source.heading}={next(iter(names))}".'
            )

    def _readings(
        self,
        table: Table,
        rows: Iterable[Row],
        when: tuple[Column, Column | None],
        suffixes: Sequence[int],
        temperature: Column,
        humidity: Column | None,
        mark: Mark | None,
    ) -> None:
        (moment, time), day = when, ""
        unit_at = self._units.get(temperature.index)
        for row in rows:
            stamp, cell, heading = row.cell(moment.index), row.cell(temperature.index), temperature.heading
            clock = row.cell(time.index) if time else None
            if not stamp and day and clock and time_of_day(clock):  # a sheet kept by hand gives each date once
                stamp = day
            if unit_at is not None and is_figure(cell):
                cell = f"{cell} {row.cell(unit_at)}".strip()
            if not stamp[:1].isdecimal() and _is_no_reading(row, stamp, cell):
                self._notes.skip(row.line, "text, not a reading")
                self._remember([row])
                continue
            day = stamp
            try:
                if problem := table.damage(row, temperature):
                    raise Refusal(problem)
                if (degrees := _number(cell, temperature.unit, mark)) is None:
                    self._notes.skip(row.line, "no temperature")
                    continue
                heading = humidity.heading if humidity else ""
                damp = _number(row.cell(humidity.index), "%", mark) if humidity else None
                heading = moment.heading
                suffix = "".join([f" {row.cell(each)}" for each in suffixes]) if suffixes else ""
                self.timeline.add(row.line, stamp, clock, suffix)
            except Refusal as refusal:
                self._notes.bad(row.line, heading, refusal)
                continue
            self.temperatures.append(degrees)
            self.humidities.append(math.nan if damp is None else damp)

    def _remember(self, rows: Sequence[Row]) -> None:
        self.context += [" ".join(row.filled)[:200] for row in rows[: max(0, _MOST_CONTEXT - len(self.context))]]

    def _pick(self, table: Table, role: str, sample: Sequence[Row], taken: Sequence[Column | None]) -> Column | None:
        """Of the columns with numbers in them, one with a unit goes first: a logger named "Temp 1" heads a count."""
        others = [each.index for each in taken if each]
        found = [each for each in table.columns if each.role == role and each.index not in others]
        found = [each for each in found if any(is_figure(row.cell(each.index)) for row in sample)] or found[:1]
        found.sort(key=lambda each: (each.rank >= 0, measure_of(each.unit) not in ("temperature", "share"), each.rank))
        if rivals := [each for each in found[1:] if each.unit == found[0].unit and _is_rival(each, found[0])]:
            self._notes.warnings.append(
                f'The {role} was read from "{found[0].heading}", not "{rivals[0].heading}". To choose, give '
                f"--map {role}=HEADING."
            )
        return found[0] if found else None

    def _with_unit(self, column: Column, sample: Sequence[Row]) -> Column:
        if column.unit in UNITS["temperature"]:
            return column
        if column.unit:
            raise Refusal(f'"{column.heading}" is in {column.unit}. If it is °C or °F, give --unit temperature=C or F.')
        in_cells = {split_figure(row.cell(column.index))[1] for row in sample} & set(UNITS["temperature"])
        if len(named := in_cells or degrees_in(" ".join(self.context))) == 1:
            return replace(column, unit=named.pop())
        self.unit_assumed = True
        self._notes.assumed.append(
            f'"{column.heading}" states no unit and was read as °C. If not, give --unit temperature=F.'
        )
        return column


def _is_rival(column: Column, best: Column) -> bool:
    """A column known by its unit alone, such as a computed dew point, does not rival one that is named."""
    return best.rank >= 0 and (column.rank < len(DATA["climate"][column.role]["has"]) or column.rank == best.rank)


def _with_unit_columns(columns: Sequence[Column], sample: Sequence[Row]) -> tuple[list[Column], dict[int, int]]:
    """Gives a column of values the unit that stands in the next column or the one before, and says which that is."""
    found, places = list(columns), {}
    for column in (each for each in columns if each.role == "unit"):
        units = {unit_in(row.cell(column.index)) for row in sample} - {None}
        measures = {measure_of(each or "") for each in units}
        role = (
            {"temperature": "temperature", "share": "humidity"}.get(measures.pop() or "")
            if len(measures) == 1
            else None
        )
        for other in (columns[index] for index in (column.index - 1, column.index + 1) if 0 <= index < len(columns)):
            has_numbers = any(is_figure(row.cell(other.index)) for row in sample)
            if role and other.role in (None, role) and other.index not in places and has_numbers and not other.unit:
                found[other.index] = replace(other, role=role, unit=min(filter(None, units)))
                places[other.index] = column.index
                break
    return found, places


def _suffixes(table: Table, sample: Sequence[Row]) -> list[int]:
    """The columns that finish a time of day: AM or PM, and then an offset."""

    def holds(column: Column, test: Callable[[str], bool]) -> bool:
        cells = [cell for row in sample[:40] if (cell := row.cell(column.index))]
        return sum(map(test, cells)) * 2 > len(cells)

    halves = (each for each in table.columns if holds(each, lambda cell: words(cell).replace(" ", "") in ("am", "pm")))
    zones = (each for each in table.best("zone") if holds(each, lambda cell: offset_in(cell) is not None))
    return [each.index for each in (*halves, *zones)]


def _is_no_reading(row: Row, stamp: str, temperature: str) -> bool:
    if written_day(split_moment(stamp)[0]):
        return False
    return not is_figure(temperature) or any(is_a("summary", each) for each in (row.filled[0], stamp) if each)


@lru_cache(maxsize=2**14, typed=True)
def _number(cell: str, unit: str, mark: Mark | None) -> float | None:
    """In °C, or in per cent."""
    if is_missing(cell) or cell.casefold() == "nan":
        return None
    text, own = split_figure(cell)
    if own and unit and measure_of(own) != measure_of(unit):
        raise Refusal(f'"{cell[:40]}" has the unit of something else. Choose the right rows with --where.')
    number = figure(text, mark or ("comma" if "," in text else None))
    if abs(number) > 1e6:
        raise Refusal(f'"{cell[:40]}" cannot be a reading. Put it right, or take the row out.')
    return round((number - 32) / 1.8, 3) if (own or unit) == "°f" else number


def _time_columns(table: Table, sample: Sequence[Row]) -> tuple[Column, Column | None] | None:
    """The date, and the time of day if it stands apart. Headings vary too much, so the cells decide."""

    def cells(column: Column) -> list[str]:
        return [cell for row in sample[:40] if (cell := row.cell(column.index))]

    def is_date(column: Column, cell: str) -> bool:
        is_number = cell.replace(".", "", 1).replace(",", "", 1).isdecimal()  # a count, unless headed as a time
        return (not is_number or column.role in ("date", "time")) and bool(written_day(split_moment(cell)[0]))

    ranked = sorted(table.columns, key=lambda each: (each.rank >= 0, each.role not in ("date", "time")))
    dated = [each for each in ranked if sum(is_date(each, cell) for cell in cells(each)) * 3 > len(cells(each))]
    if not dated:
        return None
    moment = dated[0]
    if any(split_moment(cell)[1].strip("0:") for cell in cells(moment)):
        return moment, None

    def is_time(column: Column, cell: str) -> bool:
        return (":" in cell or column.role == "time") and bool(time_of_day(cell) or split_moment(cell)[1])

    timed = (each for each in ranked if sum(is_time(each, cell) for cell in cells(each)) * 2 > len(cells(each)))
    return moment, next((each for each in timed if each != moment and not mentions("elapsed", each.heading)), None)
