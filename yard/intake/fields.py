"""The columns of the yard's own sheets, and how a cell of each becomes a value."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta, timezone
from enum import Enum
from itertools import islice
from typing import Any, Literal, NamedTuple, get_args, get_origin

from pydantic import BaseModel

from hullbook.core.errors import Refusal, choices, nearest
from hullbook.yard.intake.dates import Written, order_named_in, settled_order, split_moment, time_of_day, written_day
from hullbook.yard.intake.figures import Exact, Mark, decimal_mark, figure, is_missing, split_figure
from hullbook.yard.intake.rows import Row, one_line
from hullbook.yard.intake.tables import SURPLUS, Reader, Table
from hullbook.yard.intake.understood import DateOrder
from hullbook.yard.intake.vocabulary import (
    DATA,
    UNITS,
    Column,
    is_a,
    means,
    measure_of,
    spelt,
    split_unit,
    unit_in,
    words,
)
from hullbook.yard.workbooks import unguarded

MOST_LOG_ROWS = 100_000
_LAST_RESORT = 2  # the rank of a heading that counts only where there is no better

Kind = Literal["name", "text", "number", "numbers", "flag", "date", "time"]


@dataclass(frozen=True)
class Field:
    """`key` ends in the unit, if there is one. A `needed` field must have a column, and a value in every row."""

    key: str
    kind: Kind = "name"
    note: str = ""
    needed: bool = False
    choices: tuple[str, ...] = ()

    @property
    def unit(self) -> str:
        return split_unit(self.key)[1]

    @property
    def heading(self) -> str:
        name = split_unit(self.key)[0].replace("_", " ").capitalize()
        return f"{name} ({spelt(self.unit)})" if self.unit else name

    def role(self, *, alone: bool = False) -> dict[str, Any]:
        """Its entry in a vocabulary: by its own name `alone`, or with the other headings known for it."""
        others = [] if alone else DATA["headings"].get(self.key, [])
        patterns = [words(split_unit(self.key)[0]), *([others] if isinstance(others, str) else others)]
        return {"is": patterns, "measures": measure_of(self.unit)}


class Line(NamedTuple):
    """One row's values by key, without the blank ones."""

    sheet: str
    line: int
    values: dict[str, Any]


def leaves(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from leaves(argument)


def field_of(model: type[BaseModel], key: str, **changes: Any) -> Field:
    """As the model that will hold the value declares it."""
    info = model.model_fields[key]
    types = list(leaves(info.annotation))
    known = [
        *(str(each) for leaf in types if get_origin(leaf) is Literal for each in get_args(leaf)),
        *(str(each.value) for leaf in types if isinstance(leaf, type) and issubclass(leaf, Enum) for each in leaf),
    ]
    kind: Kind = "flag" if bool in types else "text" if info.annotation is str and not info.metadata else "name"
    if float in types or int in types:
        kind = "numbers" if any(get_origin(each) is tuple for each in types) else "number"
    found = Field(key, kind, (info.description or "").replace("`", ""), choices=tuple(known) if kind == "name" else ())
    return replace(found, **changes)


class Cells:
    """Reads one table's rows by their fields. Bad cells go to the reader's notes, and their rows are left out."""

    def __init__(self, reader: Reader, table: Table, fields: Mapping[str, Field]) -> None:
        self._reader, self._notes, self._table, self._fields = reader, reader.notes, table, fields
        self._rows = list(islice(reader.kept(table, table.rows), MOST_LOG_ROWS + 1))
        if len(self._rows) > MOST_LOG_ROWS:
            raise Refusal(f"{reader.file.name} has over {MOST_LOG_ROWS:,} rows. Split it.", field="file")
        self.columns = {
            key: [each for each in table.columns if each.role == key and each.rank < _LAST_RESORT] or table.best(key)
            if field.kind == "numbers"
            else table.best(key)[:1]
            for key, field in fields.items()
            if table.best(key)
        }
        for column in (each for columns in self.columns.values() for each in columns):
            self._notes.use(column)
        numbers = (
            word
            for key, columns in self.columns.items()
            if fields[key].kind in ("number", "numbers")
            for row in self._rows
            for each in columns
            for word in _numbers_in(row.cell(each.index))
        )
        self._mark: Mark | None = reader.options.get("decimal") or decimal_mark(numbers)
        dated = [self.columns[key][0] for key in self.columns if fields[key].kind == "date"]
        self._date_order = self._order(dated)

    def unread(self) -> list[Column]:
        """The columns that hold something and were not understood."""
        used = {each.index for columns in self.columns.values() for each in columns}
        others = (each for each in self._table.columns if each.index not in used and each.heading)
        return [each for each in others if any(row.cell(each.index) for row in self._rows)]

    def note_unread(self, columns: Sequence[Column]) -> None:
        unused = {field.heading: key for key, field in self._fields.items() if key not in self.columns}
        for column in columns:
            match = nearest(column.heading, unused)
            if match and words(match)[:1] == words(column.heading)[:1] and abs(len(match) - len(column.heading)) < 3:
                cure = f'If it is "{match}", give --map "{unused[match]}={column.heading}".'
                self._notes.warnings.append(f'The column "{column.heading}" was not read. {cure}')
        if columns:
            self._notes.assumed.append(f"Columns that were not read: {', '.join(each.heading for each in columns)}.")

    def lines(self) -> Iterator[tuple[Row, Line]]:
        first = [columns[0] for columns in self.columns.values()]
        for row in self._rows:
            is_text = len(row.filled) == 1 and " " in row.filled[0] and len(first) > 1
            if is_text or (len(row.filled[0]) > 3 and is_a("summary", row.filled[0]) and row.filled[0].isalpha()):
                self._notes.skip(row.line, "a remark or a summary")
            elif problem := self._damage(row, first):
                self._notes.bad(row.line, "", problem)
            elif (values := self._values(row)) is not None:
                yield row, Line(self._table.sheet.name, row.line, values)

    def _damage(self, row: Row, columns: Sequence[Column]) -> str | None:
        if any(row.cells[len(self._table.columns) :]):
            return SURPLUS
        return next(filter(None, (self._table.damage(row, each) for each in columns)), None)

    def _values(self, row: Row) -> dict[str, Any] | None:
        values: dict[str, Any] = {}
        is_good = True
        for key, columns in self.columns.items():
            field = self._fields[key]
            try:
                found = [
                    value for each in columns if (value := self._value(field, each, row.cell(each.index))) is not None
                ]
                if not found and (field.needed or key == "date"):
                    raise Refusal("the cell is blank. Fill it in.")
            except Refusal as refusal:
                self._notes.bad(row.line, columns[0].heading, refusal)
                is_good = False
                continue
            if found:
                values[key] = sum(found, ()) if field.kind == "numbers" else found[0]
        return values if is_good else None

    def _value(self, field: Field, column: Column, cell: str) -> Any:
        if self._table.sheet.separator:
            cell = unguarded(cell)
        if not cell or (field.kind != "text" and not cell.strip("-–—")):
            return None
        match field.kind:
            case "text":
                return str(cell)
            case "name":
                return _chosen(one_line(cell), field) if field.choices else one_line(cell)
            case "flag":
                return _chosen(cell, replace(field, choices=("yes", "no"))) == "yes"
            case "date":
                return _moment(cell, self._date_order)
            case "time":
                return _moment(f"2000-01-01 {split_moment(cell)[1] or cell}", "ymd")
            case "number":
                return None if is_missing(cell) else self._number(cell, field, column.unit)
        listed = [] if is_missing(cell) else _numbers_in(cell)
        unit = unit_in(listed.pop()) if len(listed) > 1 and unit_in(listed[-1]) else None
        if self._mark == "point" and any("," in each for each in listed):
            raise Refusal(f'"{cell}" has a comma, where the file has decimal points. Put spaces between the values.')
        return tuple(self._number(each, field, unit or column.unit) for each in listed) or None

    def _number(self, cell: str, field: Field, unit: str) -> float:
        text, own = split_figure(cell)
        number, unit = figure(text, self._mark), own or unit
        if unit in ("", field.unit) or not field.unit:
            return number
        if (unit, field.unit) == ("°f", "°c"):
            return round((number - 32) / 1.8, 3)
        factors = UNITS.get(measure_of(field.unit) or "", {})
        if unit not in factors or measure_of(unit) == "other":
            raise Refusal(f"it is in {spelt(unit)}, which is no unit for it. Give it in {spelt(field.unit)}.")
        return round(number * factors[unit] / factors[field.unit], 9)

    def _order(self, columns: Sequence[Column]) -> DateOrder:
        """One order serves all the columns of dates, so a day above 12 in any settles it."""
        texts = {each: dict.fromkeys(split_moment(row.cell(each.index))[0] for row in self._rows) for each in columns}
        days = {column: list(filter(None, map(written_day, each))) for column, each in texts.items()}
        given = self._reader.options.get("date_order") or order_named_in(" ".join(each.heading for each in columns))
        order = settled_order([day for each in days.values() for day in each], given, self._notes, in_sequence=False)
        for column, each in days.items():
            self._note_mixed(column, each, order)
        return order

    def _note_mixed(self, column: Column, days: Sequence[Written], order: DateOrder) -> None:
        # A spreadsheet set to another country converts just the dates that it can misread, and leaves the rest as text.
        left = [read.day for each in days if each.open and (read := each.read(order))]
        converted = [each.parts for each in days if not each.open]
        if left and min(left) > 12 and converted and all(day <= 12 for _, _, day in converted):
            self._notes.warnings.append(
                f'"{column.heading}" mixes two spellings of dates, as when a spreadsheet swaps day and month. Check '
                f"those like {'-'.join(f'{each:02}' for each in converted[0])}."
            )


def _numbers_in(cell: str) -> list[str]:
    return (
        [cell] if isinstance(cell, Exact) else [each for each in re.split(r",\s+|[\s;/x×|]+|(?<![eE])\+", cell) if each]
    )


def _chosen(text: str, field: Field) -> str:
    found = next((each for each in field.choices if words(each) == words(text) or means(text, each)), None)
    if found is None:
        raise Refusal(f'"{text[:40]}" is not known. {choices(text, field.choices)}')
    return found


def _moment(cell: str, order: DateOrder) -> date | datetime:
    written, clock = split_moment(cell)
    day, of_day = (found := written_day(written)) and found.read(order), time_of_day(clock)
    if not day or (clock and not of_day):
        shown = cell.removeprefix("2000-01-01 ")[:40]
        raise Refusal(f'"{shown}" is not a date or time. Write it as 2026-03-31 or 2026-03-31 14:30.')
    if not of_day:
        return day
    zone = None if of_day.offset is None else timezone(timedelta(seconds=of_day.offset))
    return datetime.combine(day, time.min, zone) + timedelta(seconds=of_day.seconds)
